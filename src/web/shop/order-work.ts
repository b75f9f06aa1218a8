import { grouped } from '../../model/grouped.js';
import type { Material, Part } from '../../model/job.js';
import { layoutsOf } from '../../model/layouts.js';
import { materialKey } from '../../model/material.js';
import type { Plan } from '../../model/plan.js';
import { partKey } from '../../model/rest-of-job.js';
import { type BandTotal, bandsOfCopies, copiesMade } from '../../model/totals.js';
import { sawingTotals } from '../../planner/assemble/sawing-totals.js';
import { total } from './records.js';

/** What one customer order takes of the shop. */
export interface OrderWork {
  /** Absent for the parts that name none. */
  readonly order?: string;
  /** With the quantities that are quoted, and those that cannot be. */
  readonly parts: readonly Part[];
  readonly leftOut: readonly Part[];
  readonly materials: readonly (Material & { readonly cost: number })[];
  readonly bands: readonly BandTotal[];
  readonly sawMinutes: number;
}

/** Of one copy. */
interface Rate {
  readonly cost: number;
  readonly minutes: number;
}

/**
 * The customer orders of a job that was cut by these plans in turn. A copy counts as in the first plan that had it, so
 * neither a spoilt part nor a reused offcut changes what the customer pays.
 */
export function workByOrder(plans: readonly Plan[]): OrderWork[] {
  const rates = new Map<string, Rate>();
  for (const [key, rate] of plans.flatMap(ratesOf)) if (!rates.has(key)) rates.set(key, rate);
  const { job, unplaced } = plans[plans.length - 1];
  const missing = job.parts.map(() => 0);
  for (const { part, quantity } of unplaced) missing[part] += quantity;
  const lines = job.parts.flatMap((part, row) => {
    const ordered = part.earlier?.ordered ?? part.quantity;
    const rate = rates.get(partKey(part)) ?? rates.get(sizeKey(part));
    const copies = rate ? ordered - missing[row] : 0;
    const [cost, minutes] = [copies * (rate?.cost ?? 0), copies * (rate?.minutes ?? 0)];
    return ordered > 0 ? [{ part, copies, left: ordered - copies, cost, minutes }] : [];
  });
  return grouped(lines, ({ part }) => part.order ?? '').map((all) => {
    const made = all.filter(({ copies }) => copies > 0);
    const parts = made.map(({ part, copies }) => ({ ...part, quantity: copies }));
    return {
      order: all[0].part.order || undefined,
      parts,
      leftOut: all.filter(({ left }) => left > 0).map(({ part, left }) => ({ ...part, quantity: left })),
      materials: grouped(made, ({ part }) => materialKey(part)).map((same) => ({
        material: same[0].part.material,
        thickness: same[0].part.thickness,
        cost: total(same.map(({ cost }) => cost)),
      })),
      bands: bandsOfCopies(
        { parts, rules: job.rules },
        parts.map(({ quantity }) => quantity),
      ),
      sawMinutes: total(made.map(({ minutes }) => minutes)),
    };
  });
}

function sizeKey(part: Part): string {
  return partKey({ ...part, name: '', order: undefined });
}

/** By `partKey` and, for a part that is renamed later, by `sizeKey`. A layout's time is shared evenly by its parts. */
function ratesOf(plan: Plan): [string, Rate][] {
  const { job, shares } = plan;
  const minutes = job.parts.map(() => 0);
  for (const layout of layoutsOf(plan)) {
    const patterns = layout.patterns.map((index) => plan.patterns[index]);
    const each = sawingTotals(job, patterns).sawMinutes / (layout.plates * patterns[0].placements.length);
    for (const { placements, count } of patterns) for (const { part } of placements) minutes[part] += count * each;
  }
  const { ordered } = copiesMade(plan);
  const made = [...job.parts.keys()].filter((row) => ordered[row] > 0);
  return [partKey, sizeKey].flatMap((keyOf) =>
    grouped(made, (row) => keyOf(job.parts[row])).map((rows): [string, Rate] => {
      const perCopy = (amounts: readonly number[]): number =>
        total(rows.map((row) => amounts[row])) / total(rows.map((row) => ordered[row]));
      return [keyOf(job.parts[rows[0]]), { cost: perCopy(shares), minutes: perCopy(minutes) }];
    }),
  );
}
