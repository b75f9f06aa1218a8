import type { Edges, Size } from './geometry.js';
import type { Job, Material, Part, Rules, Stock } from './job.js';
import type { Piece, Plan } from './plan.js';
import type { PlanVersion } from './plan-version.js';
import type { Proof, Scale } from './proof.js';
import type { AreaAccount, BandTotal, KeptOffcut, MaterialTotal, OrderCost, PlateTotal } from './totals.js';

export const PLAN_FORMAT = 'platecut-plan';

/** Figures for scripts. They follow from the rest of the document, so reading ignores them. */
interface DocumentTotals {
  readonly plates: readonly PlateTotal[];
  readonly materials: readonly MaterialTotal[];
  readonly bands: readonly BandTotal[];
  readonly offcuts: readonly KeptOffcut[];
  readonly orders: readonly OrderCost[];
  readonly squareMetres: AreaAccount;
}

/** What `plan.json` holds: a job and its plan side by side, with every length as a plain number in `unit`. */
export interface PlanDocument extends Job, Omit<Plan, 'job'> {
  readonly format: typeof PLAN_FORMAT;
  readonly version: PlanVersion;
  readonly totals: DocumentTotals;
}

type Convert = (length: number) => number;

/** A plan with each of its lengths converted, and its fields in the order of the file. It serves both directions. */
export function convertPlan(plan: Plan, convert: Convert): Plan {
  const { job, summary } = plan;
  return {
    job: convertJob(job, convert),
    patterns: plan.patterns.map(({ stock, count, length, layout, locked, placements, tree }) => ({
      stock,
      count,
      ...(length === undefined ? {} : { length: convert(length) }),
      ...(layout === undefined ? {} : { layout }),
      ...(locked === undefined ? {} : { locked }),
      placements: placements.map((placement) => ({ ...placement, x: convert(placement.x), y: convert(placement.y) })),
      tree: convertPiece(tree, convert),
    })),
    unplaced: plan.unplaced,
    purchases: plan.purchases.map((purchase) => convertTotal(purchase, convert)),
    summary: { ...summary, cutLength: convert(summary.cutLength) },
    shares: plan.shares,
    multipliers: plan.multipliers,
    proofs: plan.proofs.map((proof) => convertProof(proof, convert)),
    warnings: plan.warnings,
  };
}

export function convertJob(job: Job, convert: Convert): Job {
  return {
    ...optional(job, 'title', (title) => title),
    unit: job.unit,
    rules: convertRules(job.rules, convert),
    ...optional(job, 'hasStockFile', (value) => value),
    ...optional(job, 'csvStyle', (value) => value),
    parts: job.parts.map((part) => convertPart(part, convert)),
    stock: job.stock.map((row) => convertStock(row, convert)),
  };
}

export function convertSize<Sized extends Size>(sized: Sized, convert: Convert): Sized {
  return { ...sized, length: convert(sized.length), width: convert(sized.width) };
}

type Thick = Pick<Material, 'thickness' | 'barWidth'>;

export function convertThickness<Owner extends Thick>(thick: Owner, convert: Convert): Owner {
  const { thickness, barWidth } = thick;
  const converted = thickness === undefined ? thick : { ...thick, thickness: convert(thickness) };
  return barWidth === undefined ? converted : { ...converted, barWidth: convert(barWidth) };
}

/** An amount of a material, which on a roll has a length. */
export function convertTotal<Total extends Thick & { readonly length?: number }>(
  total: Total,
  convert: Convert,
): Total {
  return convertThickness(total.length === undefined ? total : { ...total, length: convert(total.length) }, convert);
}

function convertPart({ name, length, width, quantity, ...rest }: Part, convert: Convert): Part {
  return {
    ...convertThickness(convertSize({ name, length, width, quantity, ...rest }, convert), convert),
    ...optional(rest, 'oversize', convert),
    ...optional(rest, 'finished', (size) => convertSize(size, convert)),
    ...optional(rest, 'bands', (bands) =>
      Object.fromEntries(Object.entries(bands).map(([edge, band]) => [edge, band && convertThickness(band, convert)])),
    ),
  };
}

function convertStock(row: Stock, convert: Convert): Stock {
  return {
    ...convertThickness(convertSize(row, convert), convert),
    ...optional(row, 'trim', (trim) => convertEdges(trim, convert)),
    ...optional(row, 'defects', (defects) =>
      defects.map((defect) => convertSize({ ...defect, x: convert(defect.x), y: convert(defect.y) }, convert)),
    ),
  };
}

function convertRules(rules: Rules, convert: Convert): Rules {
  return {
    kerf: convert(rules.kerf),
    trim: convertEdges(rules.trim, convert),
    ...optional(rules, 'stages', (stages) => stages),
    rotate: rules.rotate,
    ...optional(rules, 'firstCut', (direction) => direction),
    ...optional(rules, 'minOffcut', (size) => convertSize(size, convert)),
    ...optional(rules, 'offcutValue', (percent) => percent),
    deductBands: rules.deductBands,
    ...optional(rules, 'bandOverhang', convert),
    ...optional(rules, 'oversize', convert),
    setupCost: rules.setupCost,
    book: rules.book,
    ...optional(rules, 'minStrip', convert),
    ...optional(rules, 'maxStrip', convert),
    ...optional(rules, 'minWaste', convert),
    ...optional(rules, 'maxStacks', (stacks) => stacks),
    ...optional(rules, 'maxCut', convert),
    ...optional(rules, 'maxFence', convert),
    ...optional(rules, 'hourCost', (cost) => cost),
    ...optional(rules, 'cutSeconds', (seconds) => seconds),
    ...optional(rules, 'pickupSeconds', (seconds) => seconds),
    ...optional(rules, 'fenceSeconds', (seconds) => seconds),
    ...optional(rules, 'loadSeconds', (seconds) => seconds),
  };
}

function convertEdges({ left, right, bottom, top }: Edges<number>, convert: Convert): Edges<number> {
  return { left: convert(left), right: convert(right), bottom: convert(bottom), top: convert(top) };
}

function convertPiece(piece: Piece, convert: Convert): Piece {
  const { kind } = piece;
  const [x, y, length, width] = [convert(piece.x), convert(piece.y), convert(piece.length), convert(piece.width)];
  if (kind === 'part') return { kind, placement: piece.placement, x, y, length, width };
  if (kind === 'offcut') return { kind, number: piece.number, x, y, length, width };
  if (kind === 'waste') return { kind, x, y, length, width };
  const pieces = piece.pieces.map((inner) => convertPiece(inner, convert));
  return { kind, along: piece.along, x, y, length, width, pieces };
}

function convertProof(proof: Proof, convert: Convert): Proof {
  if (proof.kind === 'area') return proof;
  if (proof.kind === 'refutation')
    return { ...proof, trials: proof.trials.map((trial) => ({ ...trial, grids: trial.grids.map(convert) })) };
  if (proof.kind === 'lp' || proof.kind === 'knapsack') return { ...proof, grid: convert(proof.grid) };
  const scale = (each: Scale): Scale =>
    each.kind === 'identity' ? each : { kind: each.kind, capacity: convert(each.capacity), size: convert(each.size) };
  return { ...proof, length: scale(proof.length), width: scale(proof.width) };
}

/** The changed field, or nothing where the owner does not have it. */
function optional<Owner, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  change: (value: NonNullable<Owner[Key]>) => Owner[Key],
): Partial<Pick<Owner, Key>> {
  const changed: Partial<Pick<Owner, Key>> = {};
  const value = owner[key];
  if (value !== undefined && value !== null) changed[key] = change(value);
  return changed;
}
