import { plateTicks, type Tariff, tariffOf } from './cost.js';
import { type Size, squareMetres } from './geometry.js';
import { grouped } from './grouped.js';
import { BAND_EDGES, type Band, type Job, type Material } from './job.js';
import { layoutsOf } from './layouts.js';
import type { Length } from './length.js';
import { materialKey, normalName } from './material.js';
import { leavesOf, type Pattern, type Piece, type Plan, patternMaterial, patternPlate } from './plan.js';
import { bulkOf } from './stock-kinds.js';

/** What the totals need of a plan. */
type Cutting = Pick<Plan, 'job' | 'patterns'>;

/** Copies that a plan cuts, by part. */
export function copiesMade({ job, patterns }: Cutting): { ordered: number[]; extra: number[] } {
  const [ordered, extra] = [job.parts.map(() => 0), job.parts.map(() => 0)];
  for (const { placements, count } of patterns) {
    for (const placement of placements) (placement.extra ? extra : ordered)[placement.part] += count;
  }
  return { ordered, extra };
}

/** The area of a pattern's parts over that of its untrimmed plate. */
export function patternYield(job: Job, pattern: Pick<Pattern, 'stock' | 'length' | 'placements'>): number {
  const parts = pattern.placements.reduce((sum, { part }) => sum + bulkOf(job.parts[part]), 0);
  return Math.min(1, parts / bulkOf(patternPlate(job, pattern)));
}

/** The plates to fetch of one stock row, in one material. `cost` is for all of them, in the plan's cost unit. */
export interface PlateTotal extends Material {
  readonly stock: number;
  readonly plates: number;
  readonly cost: number;
  /** Of a roll: its sections, and the kerfs between them. */
  readonly length?: Length;
}

/** By material in the order of the patterns, then by stock row. */
export function plateTotals({ job, patterns }: Cutting): PlateTotal[] {
  const tariff = tariffOf(job);
  return byMaterial({ job, patterns }).flatMap((alike) =>
    grouped(alike, ({ stock }) => stock)
      .map((same) => {
        const { stock } = same[0];
        const plates = sum(same, ({ count }) => count);
        const length = job.stock[stock].roll && { length: unrolled(same, job.rules.kerf) };
        return { ...patternMaterial(job, same[0]), stock, plates, cost: costOf(tariff, same), ...length };
      })
      .sort((a, b) => a.stock - b.stock),
  );
}

export interface MaterialTotal extends Material {
  readonly patterns: number;
  readonly plates: number;
  /** Copies cut, extras included. */
  readonly parts: number;
  /** Of the plates, without set-ups. */
  readonly cost: number;
  readonly yield: number;
}

export function materialTotals({ job, patterns }: Cutting): MaterialTotal[] {
  const tariff = tariffOf(job);
  const area = (pattern: Pattern): number => pattern.count * bulkOf(patternPlate(job, pattern));
  return byMaterial({ job, patterns }).map((alike) => ({
    ...patternMaterial(job, alike[0]),
    patterns: alike.length,
    plates: sum(alike, ({ count }) => count),
    parts: sum(alike, ({ count, placements }) => count * placements.length),
    cost: costOf(tariff, alike),
    yield: sum(alike, (pattern) => area(pattern) * patternYield(job, pattern)) / sum(alike, area),
  }));
}

export interface BandTotal extends Band {
  /** Along the finished edges of all copies cut, extras included, each with the job's overhang. */
  readonly metres: number;
}

export function bandTotals(plan: Cutting): BandTotal[] {
  const { ordered, extra } = copiesMade(plan);
  return bandsOfCopies(
    plan.job,
    ordered.map((copies, part) => copies + extra[part]),
  );
}

/** The bands of so many copies of each part. */
export function bandsOfCopies({ parts, rules }: Pick<Job, 'parts' | 'rules'>, counts: readonly number[]): BandTotal[] {
  const overhang = rules.bandOverhang ?? 0;
  const edges = parts.flatMap((part, index) => {
    const copies = counts[index];
    if (!part.bands || copies === 0) return [];
    const { length, width } = part.finished ?? part;
    return BAND_EDGES.flatMap((edge) => {
      const band = part.bands?.[edge];
      return band ? [{ band, length: copies * ((edge.startsWith('l') ? length : width) + overhang) }] : [];
    });
  });
  return grouped(edges, ({ band }) => `${band.thickness ?? ''}|${normalName(band.name)}`).map((same) => ({
    ...same[0].band,
    metres: sum(same, ({ length }) => length) / 1e9,
  }));
}

/** A numbered leftover, with its length along the grain. Each plate of its layout yields one. */
export interface KeptOffcut extends Size, Material {
  readonly number: number;
  /** Indexes of its layout's first pattern, and of the stock row that it is cut from. */
  readonly pattern: number;
  readonly stock: number;
  readonly quantity: number;
}

export function keptOffcuts({ job, patterns }: Cutting): KeptOffcut[] {
  return layoutsOf({ patterns }).flatMap(({ patterns: [index], plates }) => {
    const pattern = patterns[index];
    const source = { ...patternMaterial(job, pattern), pattern: index, stock: pattern.stock, quantity: plates };
    return leavesOf(pattern.tree)
      .filter((leaf) => leaf.kind === 'offcut')
      .map(({ number, length, width }) => ({ number, length, width, ...source }));
  });
}

export interface OrderCost {
  /** Absent for the parts that name no customer order. */
  readonly order?: string;
  /** Copies cut, extras included. */
  readonly parts: number;
  readonly cost: number;
}

/** Each customer order's share of the material cost. Empty when no part names an order. */
export function orderCosts(plan: Plan): OrderCost[] {
  const { parts } = plan.job;
  if (!parts.some((part) => part.order)) return [];
  const { ordered, extra } = copiesMade(plan);
  return grouped([...parts.keys()], (row) => parts[row].order ?? '').map((rows) => ({
    order: parts[rows[0]].order || undefined,
    parts: sum(rows, (row) => ordered[row] + extra[row]),
    cost: withoutNoise(sum(rows, (row) => plan.shares[row])),
  }));
}

/** Where the plates' area goes, in m². The other five add up to `plates`. Bars have none. */
export interface AreaAccount {
  readonly plates: number;
  readonly parts: number;
  readonly offcuts: number;
  readonly kerf: number;
  readonly trim: number;
  readonly waste: number;
}

export function areaAccount({ job, patterns }: Cutting): AreaAccount {
  const account = { plates: 0, parts: 0, offcuts: 0, kerf: 0, trim: 0, waste: 0 };
  const enter = (piece: Piece, count: number): void => {
    if (piece.kind !== 'cut') {
      account[piece.kind === 'waste' ? 'waste' : (`${piece.kind}s` as const)] += count * squareMetres(piece);
      return;
    }
    const side = piece.along === 'length' ? 'width' : 'length';
    const sawn = piece[side] - sum(piece.pieces, (each) => each[side]);
    account.kerf += count * squareMetres({ length: piece[piece.along], width: sawn });
    for (const each of piece.pieces) enter(each, count);
  };
  for (const pattern of patterns) {
    const { count, tree } = pattern;
    const plate = squareMetres(patternPlate(job, pattern));
    account.plates += count * plate;
    account.trim += count * (plate - squareMetres(tree));
    enter(tree, count);
  }
  for (const use of Object.keys(account) as (keyof AreaAccount)[]) account[use] = withoutNoise(account[use]);
  return account;
}

/** The length of roll that holds these patterns' sections. */
export function unrolled(patterns: readonly Pick<Pattern, 'count' | 'length'>[], kerf: Length): Length {
  return sum(patterns, ({ count, length = 0 }) => count * (length + kerf)) - kerf;
}

function costOf(tariff: Tariff, patterns: readonly Pattern[]): number {
  return sum(patterns, (pattern) => pattern.count * plateTicks(tariff, pattern)) / tariff.ticks;
}

function byMaterial({ job, patterns }: Cutting): Pattern[][] {
  return grouped(patterns, (pattern) => materialKey(patternMaterial(job, pattern)));
}

function sum<Row>(rows: readonly Row[], amount: (row: Row) => number): number {
  return rows.reduce((total, row) => total + amount(row), 0);
}

/** A sum of short decimals, as the short decimal that it stands for. */
function withoutNoise(value: number): number {
  return Number(value.toPrecision(12));
}
