import type { Size } from './geometry.js';
import { grouped } from './grouped.js';
import type { Job, Part } from './job.js';
import { materialKey, normalName } from './material.js';

/** Rows of the order that are cut from one piece, so that the grain runs on. Its size is that of the piece. */
export interface MatchedSet extends Size {
  readonly name: string;
  /** In the order of the file. The first one stands for the set. */
  readonly rows: readonly number[];
  /** The same rows as they lie: the lists end to end along x, and the rows of one list side by side along y. */
  readonly bands: readonly (readonly number[])[];
}

type Order = Pick<Job, 'parts' | 'rules'>;

const known = new WeakMap<Order, ReadonlyMap<number, MatchedSet>>();
const wholeJobs = new WeakMap<Job, Job>();
/** The sets of each list of parts in which they are whole already, and so cannot be measured again. */
const ofWholeParts = new WeakMap<Job['parts'], ReadonlyMap<number, MatchedSet>>();

/** The rows of each set. Two customer orders may use one name without sharing a set. */
export function matchedRows(parts: readonly Part[]): number[][] {
  const matched = [...parts.keys()].filter((row) => parts[row].match !== undefined);
  return grouped(matched, (row) => JSON.stringify([normalName(parts[row].match), normalName(parts[row].order)]));
}

/** By each of their rows. */
export function matchedSets(job: Order): ReadonlyMap<number, MatchedSet> {
  const sets =
    ofWholeParts.get(job.parts) ??
    known.get(job) ??
    new Map(
      matchedRows(job.parts)
        .map((rows) => setOf(job, rows))
        .flatMap((set) => set.rows.map((row) => [row, set] as const)),
    );
  known.set(job, sets);
  return sets;
}

function bandsOf(parts: readonly Part[], rows: readonly number[]): number[][] {
  return grouped(rows, (row) => (parts[row].matchRow === undefined ? row : normalName(parts[row].matchRow)));
}

function setOf({ parts, rules: { kerf } }: Order, rows: readonly number[]): MatchedSet {
  const bands = bandsOf(parts, rows);
  const longest = (sides: readonly number[]): number => sides.reduce((most, side) => Math.max(most, side));
  const joined = (sides: readonly number[]): number => sides.reduce((sum, side) => sum + kerf + side);
  return {
    name: parts[rows[0]].match ?? '',
    rows,
    bands,
    length: joined(bands.map((band) => longest(band.map((row) => parts[row].length)))),
    width: longest(bands.map((band) => joined(band.map((row) => parts[row].width)))),
  };
}

/** The job with each set as one part: its first row takes the size of the whole, and its other rows are not ordered. */
export function withSetsWhole(job: Job): Job {
  const sets = matchedSets(job);
  if (sets.size === 0 || ofWholeParts.has(job.parts)) return job;
  const asWhole = (part: Part, row: number): Part => {
    const set = sets.get(row);
    if (!set) return part;
    if (row !== set.rows[0]) return { ...part, quantity: 0, extra: 0 };
    const priority = set.rows.reduce((most, each) => Math.max(most, job.parts[each].priority ?? 0), -Infinity);
    return { ...part, length: set.length, width: set.width, priority };
  };
  const whole = wholeJobs.get(job) ?? { ...job, parts: job.parts.map(asWhole) };
  wholeJobs.set(job, whole);
  ofWholeParts.set(whole.parts, sets);
  return whole;
}

/** The rows of a row's set, or else the row alone. The first stands for them all. */
export function rowsCutWith(job: Order, row: number): readonly number[] {
  return matchedSets(job).get(row)?.rows ?? [row];
}

/** Why some rows cannot be cut as the sets that they name, as sentences. */
export function matchFaults(parts: readonly Part[]): string[] {
  return matchedRows(parts).flatMap((rows) => {
    const [first, ...others] = rows.map((row) => parts[row]);
    const differs = (what: string, of: (part: Part) => unknown, cure: string): string[] => {
      const other = others.find((part) => of(part) !== of(first));
      if (!other) return [];
      return [`"${first.name}" and "${other.name}" are matched as "${first.match}", but differ in ${what}. ${cure}`];
    };
    return [
      ...differs('quantity', (part) => part.quantity, 'Give each row the number of sets.'),
      ...differs('extra copies', (part) => part.extra ?? 0, 'Give each row the number of extra sets.'),
      ...differs('material or thickness', materialKey, 'A set is cut from one piece.'),
      ...(first.bar && bandsOf(parts, rows).length < rows.length
        ? [`The set "${first.match}" has parts side by side, which a bar cannot give. Leave its match_row empty.`]
        : []),
    ];
  });
}
