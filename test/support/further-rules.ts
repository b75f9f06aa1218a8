import { createJob } from '../../src/model/create-job.js';
import { asOrdered } from '../../src/model/cut-size.js';
import type { Job, Part, Stock } from '../../src/model/job.js';
import { dice, mm } from './jobs.js';

/** A job with some of these too: matched sets, defects, and each of the machine's limits. */
export function withFurtherRules(job: Job, seed: number): Job {
  const { between, pick, maybe } = dice(seed ^ 0x5eed);
  const length = (chance: number, values: number[]) => maybe(chance, mm(pick(values)));
  const sets = Array.from({ length: pick([0, 0, 1, 2]) }, (_, set) => {
    const { material, thickness, bar } = pick(job.parts);
    const shared = { material, thickness, match: `set ${set}`, quantity: between(0, 4), extra: maybe(0.3, 2) };
    const [usual, rows] = [{ length: mm(between(8, 30) * 10), width: mm(between(8, 30) * 10) }, between(1, 3)];
    return Array.from(
      { length: between(1, 4) },
      (_, at): Part => ({
        ...shared,
        name: `front ${set}.${at}`,
        length: maybe(0.6, usual.length) ?? mm(between(60, 300)),
        width: bar ? 0 : (maybe(0.7, usual.width) ?? mm(between(60, 300))),
        matchRow: maybe(bar ? 0 : 0.7, `${at % rows}`),
      }),
    );
  });
  const flawed = (row: Stock): Stock => {
    const defect = () => ({
      x: mm(between(0, row.length / mm(1) - 1)),
      y: row.bar ? 0 : mm(between(0, row.width / mm(1) - 1)),
      length: mm(pick([0, 2, 30, 400])),
      width: mm(pick([1, 5, 30, 400])),
    });
    return row.roll ? row : { ...row, defects: maybe(0.35, Array.from({ length: between(1, 4) }, defect)) };
  };
  return createJob({
    ...job,
    parts: [...job.parts, ...sets.flat()],
    stock: job.stock.map(flawed),
    rules: {
      ...job.rules,
      minStrip: length(0.25, [80, 200, 400]),
      maxStrip: length(0.25, [400, 700, 1500]),
      minWaste: length(0.3, [2, 20, 70]),
      maxCut: length(0.25, [1300, 2100, 2790]) ?? job.rules.maxCut,
      maxStacks: maybe(0.3, between(1, 5)),
    },
  });
}

/** The same order on bars or on rolls. */
export function onOtherStock(job: Job, kind: 'bar' | 'roll'): Job {
  const asKind = (row: Stock): Stock =>
    kind === 'bar'
      ? { ...row, bar: true, width: 0 }
      : { ...row, roll: true, length: row.quantity === undefined ? 0 : 4 * row.length, offcut: undefined };
  const parts = job.parts
    .map(asOrdered)
    .map((part) => (kind === 'bar' ? { ...part, width: 0, bands: undefined } : part));
  return createJob({ ...job, parts, stock: job.stock.map(asKind) });
}
