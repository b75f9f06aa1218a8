import type { Job, Material, Stock } from '../model/job.js';
import { rowsCutWith, withSetsWhole } from '../model/matched.js';
import { materialKey, materialOf, serves } from '../model/material.js';
import { groupByMaterial } from '../model/material-groups.js';
import type { Plan, Purchase } from '../model/plan.js';
import type { Evidence } from '../model/proof.js';
import { bulkOf, renewed } from '../model/stock-kinds.js';
import { appraise } from './bound/appraise.js';
import { hostsOf } from './bound/hosts.js';
import { waysToLie } from './fit.js';
import type { Meter } from './meter.js';
import { fitsPlainly } from './plain-fit.js';
import { agree, isCount, partText } from './report.js';

/**
 * The plates to buy are new ones that the missing parts can be cut from, and are neither plainly too few nor plainly too
 * many. The plan holds no patterns for them, so no more can be known.
 */
export function* purchaseFaults({ job: ordered, unplaced, purchases }: Plan, meter: Meter): Generator<string> {
  if (purchases.length === 0) return;
  const job = withSetsWhole({ ...ordered, stock: ordered.stock.map(renewed) });
  const isAmount = ({ stock, quantity, length }: Purchase): boolean =>
    job.stock[stock].roll
      ? quantity === 1 && length !== undefined && length > 0
      : isCount(quantity) && length === undefined;
  if (purchases.some((purchase) => !job.stock[purchase.stock] || !isAmount(purchase)))
    return yield 'The list of plates to buy names a stock row that the job does not have, or no whole number of plates or length of roll.';
  const missing = job.parts.map(() => 0);
  for (const { part, quantity, cause } of unplaced) if (cause === 'shortage') missing[part] += quantity;
  const short = [...missing.keys()].filter((part) => missing[part] > 0 && rowsCutWith(job, part)[0] === part);
  if (short.length === 0) return yield 'The plan lists plates to buy, but nothing is left out for a shortage.';

  const orders = new Map<string, { row: number; plates: number; length: number; copies: number }>();
  for (const purchase of purchases) {
    const key = keyOf(job, purchase.stock, purchase);
    const { plates = 0, length = 0 } = orders.get(key) ?? {};
    orders.set(key, {
      row: purchase.stock,
      plates: plates + purchase.quantity,
      length: length + (purchase.length ?? 0),
      copies: 0,
    });
  }
  const ways = job.stock.map((row) => waysToLie(row, job.rules));
  const plainly = job.stock.map((row) => fitsPlainly(job, { ...row, defects: undefined }));
  for (const parts of groupByMaterial(job.parts, short)) {
    const material = job.parts[parts[0]];
    const offered = [...job.stock.keys()].filter((row) => !job.stock[row].offcut && serves(job.stock[row], material));
    const fits = (part: number, row: number): boolean => ways[row](job.parts[part]).length > 0;
    const bought = offered.flatMap((row) => orders.get(keyOf(job, row, material)) ?? []);
    for (const order of bought) for (const part of parts) if (fits(part, order.row)) order.copies += missing[part];

    const buyable = parts.filter((part) => offered.some((row) => plainly[row](part)));
    const forgotten = buyable.find((part) => !bought.some(({ row }) => fits(part, row)));
    const stock = bought.map(
      ({ row, plates, length }): Stock => ({
        ...job.stock[row],
        quantity: plates,
        length: length || job.stock[row].length,
      }),
    );
    if (forgotten !== undefined) yield `None of the plates to buy holds ${partText(job, forgotten)}, which is short.`;
    else if (buyable.length > 0 && areTooFew({ ...job, stock }, buyable, missing, meter))
      yield `The plates to buy are too few for ${partText(job, buyable[0])} and what else is short of its material.`;
  }
  for (const { row, plates, copies } of orders.values()) {
    if (copies === 0) yield `The plan says to buy stock row ${row + 1}, but no missing part can be cut from that.`;
    else if (plates > copies)
      yield `The plan says to buy ${plates} plates of stock row ${row + 1} for ${copies} parts.`;
  }
}

function keyOf({ stock }: Job, row: number, wanted: Material): string {
  return `${row} ${materialKey(materialOf(wanted, stock[row]))}`;
}

/** By area and, on plates and bars, by the parts that take more than half of a side. */
function areTooFew(job: Job, parts: readonly number[], missing: readonly number[], meter: Meter): boolean {
  if (job.stock.some(({ roll }) => roll)) {
    const needed = parts.reduce((sum, part) => sum + missing[part] * bulkOf(job.parts[part]), 0);
    const bought = job.stock.reduce((sum, row) => sum + (row.quantity ?? 1) * bulkOf(row), 0);
    return bought < needed && !agree(bought, needed, 1e-9);
  }
  const hosts = hostsOf(
    job,
    parts.map((part) => job.parts[part]),
  );
  const [lengths, widths] = (['length', 'width'] as const).map((side) => {
    const capacity = hosts.reduce((most, { plate }) => Math.max(most, plate[side]), 2);
    return [{ kind: 'identity' }, { kind: 'threshold', capacity, size: Math.floor(capacity / 2) }] as const;
  });
  return lengths
    .flatMap((length) => widths.map((width): Evidence => ({ kind: 'dual-feasible', length, width })))
    .some((evidence) => appraise(job, { ...evidence, parts }, missing, meter) === undefined);
}
