import { createJob } from './create-job.js';
import { InputError } from './input-error.js';
import type { Job, Part } from './job.js';
import { matchedRows } from './matched.js';
import { materialKey, normalName } from './material.js';
import type { Pattern, Plan } from './plan.js';
import { stockAfter } from './stock-after.js';
import { copiesMade } from './totals.js';

/** How far the work on a plan has come. An absent entry is 0. */
export interface Sawn {
  /** Plates that are cut, by pattern. */
  readonly cut: readonly number[];
  /** Copies that were cut and cannot be used, by part. */
  readonly spoilt: readonly number[];
}

type Cutting = Pick<Plan, 'job' | 'patterns'>;

/**
 * The job that remains: the parts that are not cut yet, from the stock as the cut plates have left it. `changes` may
 * give the whole order as it is now, with cut sizes, or other stock. Throws an InputError.
 */
export function restOfJob(plan: Cutting, sawn: Sawn, changes: Partial<Job> = {}): Job {
  const stock = changes.stock ?? stockAfter(cutSoFar(plan, sawn.cut));
  // Even a rack that is used up must say which plates it had, for the reasons why parts are left out.
  const rows = stock.length > 0 ? stock : plan.job.stock.map((row) => ({ ...row, quantity: 0 }));
  return createJob({ ...plan.job, ...changes, parts: partsToCut(plan, sawn, changes.parts), stock: rows });
}

/** Indexes of the patterns that a plan was asked to keep. */
export function lockedIn({ patterns }: Cutting): number[] {
  return [...patterns.keys()].filter((index) => patterns[index].locked);
}

/** The plates of these patterns that have yet to be cut. */
export function lockedToCut({ job, patterns }: Cutting, cut: Sawn['cut'], locked: readonly number[]): Cutting {
  const kept = new Set(locked);
  return {
    job,
    patterns: withCounts(patterns, ({ count }, index) => (kept.has(index) ? count - (cut[index] ?? 0) : 0)),
  };
}

/** The patterns, each as often as it is cut. */
export function cutSoFar({ job, patterns }: Cutting, cut: Sawn['cut']): Cutting {
  return { job, patterns: withCounts(patterns, (_, index) => cut[index] ?? 0) };
}

/** The patterns, each as often as it has yet to be cut. */
export function yetToCut({ job, patterns }: Cutting, cut: Sawn['cut']): Cutting {
  return { job, patterns: withCounts(patterns, ({ count }, index) => count - (cut[index] ?? 0)) };
}

function withCounts(patterns: readonly Pattern[], countOf: (pattern: Pattern, index: number) => number): Pattern[] {
  return patterns.map((each, index) => ({ ...each, count: countOf(each, index) })).filter(({ count }) => count > 0);
}

/** The copies of each part that are cut and sound, those of earlier plans included. Below 0 where too many are spoilt. */
export function soundCopies(plan: Cutting, { cut, spoilt }: Sawn): number[] {
  const { ordered, extra } = copiesMade(cutSoFar(plan, cut));
  return plan.job.parts.map(
    ({ earlier }, part) => (earlier?.cut ?? 0) + ordered[part] + extra[part] - (spoilt[part] ?? 0),
  );
}

/** The whole order of a job, also where it is only the rest of one. */
export function wholeOrder({ parts }: Job): Part[] {
  return parts.flatMap(({ earlier, ...part }) => {
    if (!earlier) return [part];
    if (earlier.ordered === 0) return [];
    const surplus = Math.max(0, earlier.cut - earlier.ordered);
    return [{ ...part, quantity: earlier.ordered, ...(part.extra !== undefined && { extra: part.extra + surplus }) }];
  });
}

/**
 * What has yet to be cut of `order`, which may have changed since the plan was made. Its rows keep their places. Sound
 * copies that it no longer asks for follow in rows of their own, so that a later change can still use them.
 */
export function partsToCut(plan: Cutting, sawn: Sawn, order: readonly Part[] = wholeOrder(plan.job)): Part[] {
  const sound = soundCopies(plan, sawn);
  const overdrawn = sound.findIndex((copies) => copies < 0);
  if (overdrawn >= 0) {
    const { name } = plan.job.parts[overdrawn];
    const spoilt = sawn.spoilt[overdrawn];
    throw new InputError(
      `More copies of "${name}" are spoilt (${spoilt}) than cut (${spoilt + sound[overdrawn]}). Mark their plates as cut first.`,
    );
  }
  const { counted, unused } = countedTowards(order, plan.job.parts, sound);
  // A set that lacks one part is cut again whole, and its other parts match nothing.
  for (const rows of matchedRows(order)) {
    const sets = rows.reduce((least, row) => Math.min(least, counted[row]), Infinity);
    for (const row of rows) counted[row] = sets;
  }
  const surplus = plan.job.parts.flatMap(({ extra: _, ...part }, row) =>
    unused[row] > 0 && part.match === undefined
      ? [{ ...part, quantity: 0, earlier: { ordered: 0, cut: unused[row] } }]
      : [],
  );
  return [...order.map((part, row) => lessCopies(part, counted[row])), ...surplus];
}

function lessCopies(part: Part, cut: number): Part {
  if (cut === 0) return part;
  const { quantity: ordered, extra } = part;
  return {
    ...part,
    quantity: Math.max(0, ordered - cut),
    ...(extra !== undefined && { extra: Math.max(0, extra - Math.max(0, cut - ordered)) }),
    earlier: { ordered, cut },
  };
}

/** Equal for the same row of an order, whatever its quantity. */
export function partKey(part: Part): string {
  const key = [normalName(part.name), normalName(part.order), materialKey(part), part.length, part.width];
  return JSON.stringify(part.match === undefined ? key : [...key, normalName(part.match)]);
}

/** Equal for copies that can stand in for each other. */
function blankKey(part: Part): string {
  if (part.match !== undefined) return partKey(part);
  return JSON.stringify([materialKey(part), part.length, part.width, part.rotate]);
}

/** Copies go to their own row, then to rows that lack copies of their size, as after a renaming, and last as extras. */
function countedTowards(
  order: readonly Part[],
  parts: readonly Part[],
  sound: readonly number[],
): { counted: number[]; unused: number[] } {
  const [counted, unused] = [order.map(() => 0), [...sound]];
  const give = (keyOf: (part: Part) => string, room: (row: number) => number): void => {
    const givers = new Map<string, number[]>();
    for (let row = parts.length - 1; row >= 0; row--) {
      const key = unused[row] > 0 && keyOf(parts[row]);
      if (key && !givers.get(key)?.push(row)) givers.set(key, [row]);
    }
    for (const [row, part] of order.entries()) {
      const rows = givers.get(keyOf(part)) ?? [];
      for (let giver = rows.at(-1); giver !== undefined && room(row) > 0; giver = rows.at(-1)) {
        const copies = Math.min(unused[giver], room(row));
        counted[row] += copies;
        unused[giver] -= copies;
        if (unused[giver] === 0) rows.pop();
      }
    }
  };
  const lacking = (row: number): number => order[row].quantity - counted[row];
  give(partKey, lacking);
  give(blankKey, lacking);
  give(partKey, () => Infinity);
  return { counted, unused };
}
