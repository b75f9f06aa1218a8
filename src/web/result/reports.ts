import { formatSize } from '../../model/geometry.js';
import { formatMaterial } from '../../model/material.js';
import { offcutName } from '../../model/offcut-name.js';
import type { Plan } from '../../model/plan.js';
import { bandTotals, keptOffcuts, materialTotals, orderCosts, plateTotals } from '../../model/totals.js';
import {
  amountPhrase,
  bandPhrase,
  counted,
  formatCost,
  formatRun,
  formatYield,
  platePhrase,
} from '../../write/phrases.js';
import { roundShares } from '../../write/round-shares.js';
import { fetchTitle, planNoun } from '../../write/stock-words.js';

export interface Report {
  readonly title: string;
  readonly rows: readonly (readonly [what: string, amount: string])[];
}

/** The lists that a plan has something to say in; the plates to fetch come first. */
export function reportsOf(plan: Plan): Report[] {
  const { job, summary } = plan;
  const { unit } = job;
  const materials = materialTotals(plan);
  const orders = orderCosts(plan);
  const shares = roundShares(
    orders.map(({ cost }) => cost),
    2,
  );
  const reports: Report[] = [
    {
      title: fetchTitle(plan),
      rows: plateTotals(plan).map((total) => [
        platePhrase(job, total.stock, total),
        total.length ? amountPhrase(job, total, total.plates) : `×${total.plates}`,
      ]),
    },
    {
      title: 'By material',
      rows: (materials.length > 1 ? materials : []).map((total) => [
        `${formatMaterial(total, unit) || 'No material named'}: ${counted(total.plates, planNoun(plan, total))}, yield ${formatYield(total.yield)}`,
        summary.costUnit === 'plates' ? '' : formatCost(total.cost, plan),
      ]),
    },
    {
      title: 'Cost by customer order',
      rows: orders.map(({ order, parts }, index) => [
        `${order ?? 'No order named'}, ${counted(parts, 'part')}`,
        formatCost(shares.values[index], plan, shares.digits),
      ]),
    },
    {
      title: 'Edge bands',
      rows: bandTotals(plan).map((band) => [bandPhrase(band, unit), formatRun(band.metres * 1e9, unit)]),
    },
    {
      title: 'Offcuts to keep',
      rows: keptOffcuts(plan).map((offcut) => [
        [`${offcutName(plan.job, offcut.number)}: ${formatSize(offcut, unit)} ${unit}`, formatMaterial(offcut, unit)]
          .filter(Boolean)
          .join(', '),
        `×${offcut.quantity}`,
      ]),
    },
  ];
  return reports.filter(({ rows }) => rows.length > 0);
}
