import * as z from 'zod';
import { UNITS } from '../../model/length.js';
import { LIMITS } from '../../model/limits.js';
import type { Piece } from '../../model/plan.js';
import { PLAN_FORMAT, type PlanDocument } from '../../model/plan-document.js';
import { PLAN_VERSIONS } from '../../model/plan-version.js';

// Otherwise zod probes for `new Function` while schemas are built, which a content security policy reports.
z.config({ jitless: true });

// The schema holds a plan to its form only. Whether it can be cut is for `checkPlan` to say.

const length = z.number();
const index = z.int().nonnegative();
const direction = z.enum(['length', 'width']);
const size = { length, width: length };
const rectangle = { x: length, y: length, ...size };
const material = {
  material: z.string().optional(),
  thickness: length.optional(),
  bar: z.boolean().optional().describe('A bar, or cut from one. Its width is 0.'),
  barWidth: length.optional(),
};
const edges = z.object({ left: length, right: length, bottom: length, top: length }).meta({ id: 'edges' });
const fields = z
  .array(z.object({ name: z.string(), value: z.string() }))
  .describe('Columns that planning does not use.');
const bandFields = { name: z.string().optional(), thickness: length.optional() };
const band = z.object(bandFields).meta({ id: 'band' }).optional();

/** Strict, because a rule that is misspelt or unknown here would go unchecked. */
const rules = z.strictObject({
  kerf: length,
  trim: edges,
  stages: z.int().optional().describe('Absent is any number.'),
  rotate: z.boolean(),
  firstCut: direction.optional(),
  minOffcut: z.object(size).optional(),
  offcutValue: z.number().optional().describe('In percent of new material. Absent is 100.'),
  deductBands: z.boolean(),
  bandOverhang: length.optional(),
  oversize: length.optional(),
  setupCost: z.number(),
  book: z.int(),
  minStrip: length.optional(),
  maxStrip: length.optional(),
  minWaste: length.optional(),
  maxStacks: z.int().optional(),
  maxCut: length.optional(),
  maxFence: length.optional(),
  hourCost: z.number().optional(),
  cutSeconds: z.number().optional(),
  pickupSeconds: z.number().optional(),
  fenceSeconds: z.number().optional(),
  loadSeconds: z.number().optional(),
});

const part = z.object({
  name: z.string(),
  ...size,
  quantity: z.int(),
  ...material,
  rotate: z.boolean().optional(),
  priority: z.number().optional(),
  extra: z.int().optional(),
  order: z.string().optional(),
  bands: z.object({ l1: band, l2: band, w1: band, w2: band }).optional(),
  oversize: length.optional(),
  finished: z.object(size).optional().describe('The size that was ordered; length and width are the size that is cut.'),
  bandsDeducted: z.boolean().optional(),
  oversized: z.boolean().optional(),
  match: z.string().optional().describe('Rows with one match are cut from one piece, end to end along x.'),
  matchRow: z.string().optional().describe('Matched rows that share this too lie side by side along y.'),
  earlier: z
    .object({ ordered: z.int(), cut: z.int() })
    .optional()
    .describe('In the rest of a job: all that was ordered, and the sound copies that earlier plans cut.'),
  fields: fields.optional(),
});

const stock = z.object({
  name: z.string().optional(),
  ...size,
  ...material,
  cost: z.number().optional(),
  quantity: z.int().optional().describe('Absent is unlimited.'),
  offcut: z.boolean().optional(),
  roll: z.boolean().optional().describe('Its length is what is left, or 0 for no end. Its cost is that of a metre.'),
  trim: edges.optional(),
  grain: z.boolean().optional(),
  defects: z.array(z.object(rectangle)).optional().describe('On each plate of the row.'),
  rotate: z.boolean().optional(),
  fields: fields.optional(),
});

const piece: z.ZodType<Piece> = z
  .discriminatedUnion('kind', [
    z.object({ kind: z.literal('cut'), along: direction, ...rectangle, pieces: z.array(z.lazy(() => piece)) }),
    z.object({ kind: z.literal('part'), placement: index, ...rectangle }),
    z.object({ kind: z.literal('offcut'), number: z.int(), ...rectangle }),
    z.object({ kind: z.literal('waste'), ...rectangle }),
  ])
  .meta({ id: 'piece', description: 'A node of the cut tree. The root is the plate less its trim.' });

const placement = z.object({ part: index, x: length, y: length, rotated: z.boolean(), extra: z.boolean().optional() });
const pattern = z.object({
  stock: index,
  count: z.int(),
  length: length.optional().describe('Of a section of a roll.'),
  layout: z
    .int()
    .optional()
    .describe("From 1. Shared by the patterns in a row that differ only in their parts' names."),
  locked: z.boolean().optional().describe('Kept from an earlier plan. The bound holds for plans that keep it too.'),
  placements: z.array(placement).max(LIMITS.partsOnPlate),
  tree: piece,
});

const summary = z.object({
  plates: z.number(),
  cost: z.number().describe('What was minimised: materialCost + setupCost + sawCost.'),
  lowerBound: z.number().describe('No plan that makes the same parts under these rules costs less.'),
  optimal: z.boolean(),
  costUnit: z.enum(['plates', 'm2', 'price', 'length']),
  materialCost: z.number(),
  setupCost: z.number(),
  yield: z.number(),
  cuts: z.number(),
  cutLength: length,
  sawCycles: z.number(),
  pickups: z.number().optional(),
  fenceMoves: z.number().optional(),
  sawMinutes: z.number().optional(),
  sawCost: z.number().optional(),
  markedCuts: z.number().optional().describe('With maxFence: the cuts that the fence cannot reach.'),
});

const scale = z
  .discriminatedUnion('kind', [
    z.object({ kind: z.literal('identity') }),
    z.object({ kind: z.enum(['threshold', 'steps']), capacity: length, size: length }),
  ])
  .meta({ id: 'scale' });
const proven = { parts: z.array(index) };
const wholes = z.array(index);
const trial = z.object({
  values: wholes,
  worths: wholes,
  grids: z.array(length),
  exhausts: wholes.optional(),
  weighings: z.array(z.object({ modulus: index, weights: wholes })).optional(),
});
const proof = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('area'), ...proven }),
  z.object({ kind: z.literal('refutation'), stock: wholes, cheapest: wholes, trials: z.array(trial), ...proven }),
  z.object({ kind: z.literal('dual-feasible'), length: scale, width: scale, ...proven }),
  z.object({ kind: z.literal('lp'), values: z.array(z.number()), grid: length, staged: z.boolean(), ...proven }),
  z.object({ kind: z.literal('knapsack'), values: z.array(z.number()), grid: length, ...proven }),
]);

const figure = z.number();
const totals = z.object({
  plates: z.array(z.object({ ...material, stock: index, plates: figure, cost: figure, length: length.optional() })),
  materials: z.array(
    z.object({ ...material, patterns: figure, plates: figure, parts: figure, cost: figure, yield: figure }),
  ),
  bands: z.array(z.object({ ...bandFields, metres: figure })),
  offcuts: z.array(z.object({ number: figure, ...size, ...material, pattern: index, stock: index, quantity: figure })),
  orders: z.array(z.object({ order: z.string().optional(), parts: figure, cost: figure })),
  squareMetres: z.object({ plates: figure, parts: figure, offcuts: figure, kerf: figure, trim: figure, waste: figure }),
});

const document = z.object({
  format: z.literal(PLAN_FORMAT),
  version: z.literal(PLAN_VERSIONS).describe('2 when the job has a rule or a kind of stock that version 1 lacks.'),
  title: z.string().optional().describe('Names the job on paper.'),
  unit: z.enum(UNITS).describe('Every length in the document is a number in this unit.'),
  rules,
  hasStockFile: z.boolean().optional(),
  csvStyle: z.object({ delimiter: z.enum([',', ';']), decimalMark: z.enum(['.', ',']) }).optional(),
  parts: z.array(part).max(LIMITS.rows),
  stock: z.array(stock).max(LIMITS.stockRows),
  patterns: z.array(pattern),
  unplaced: z.array(
    z.object({
      part: index,
      quantity: z.int(),
      cause: z.enum(['size', 'trim', 'turning', 'material', 'rule', 'shortage']),
      reason: z.string(),
    }),
  ),
  purchases: z.array(z.object({ stock: index, quantity: z.int(), length: length.optional(), ...material })),
  summary,
  totals: totals.describe('Figures for scripts. They follow from the rest, and are not read back.'),
  shares: z.array(z.number()).describe('What all copies of each part cost.'),
  multipliers: z.array(z.number()).describe('What one copy of each part weighs in the cost shares.'),
  proofs: z.array(proof).describe('Evidence for the lower bound.'),
  warnings: z.array(z.string()),
}) satisfies z.ZodType<PlanDocument>;

/** All of a document that is read back. */
export const savedPlan = document.omit({ totals: true });

/** The content of `docs/plan.schema.json`. Objects stay open, since a version may gain fields. */
export function planJsonSchema(): object {
  return z.toJSONSchema(document.meta({ title: 'Platecut plan, versions 1 and 2' }), { io: 'input' });
}
