import { toLength } from '../model/length.js';
import type { Plan } from '../model/plan.js';
import { areaAccount, bandTotals, keptOffcuts, materialTotals, orderCosts, plateTotals } from '../model/totals.js';
import { agree } from './report.js';

/** Sums over up to millions of terms, of which some are saved with twelve digits. */
const TOLERANCE = 1e-9;
const LENGTHS = new Set(['length', 'width', 'thickness', 'barWidth']);

/** Compares the `totals` of a saved plan with what follows from the rest. A figure that it leaves out claims nothing. */
export function* totalFaults(plan: Plan, saved: unknown): Generator<string> {
  if (saved === undefined) return;
  const totals = {
    plates: plateTotals(plan),
    materials: materialTotals(plan),
    bands: bandTotals(plan),
    offcuts: keptOffcuts(plan),
    orders: orderCosts(plan),
    squareMetres: areaAccount(plan),
  };
  const differences = function* (stated: unknown, actual: unknown, path: string): Generator<string> {
    if (typeof actual === 'object' && actual !== null && typeof stated === 'object' && stated !== null) {
      if (Array.isArray(actual) && Reflect.get(stated, 'length') !== actual.length) return yield path;
      for (const [key, value] of Object.entries(actual)) {
        const given = Reflect.get(stated, key);
        if (given === undefined) continue;
        const inner = LENGTHS.has(key) && typeof given === 'number' ? toLength(given, plan.job.unit) : given;
        yield* differences(inner, value, Array.isArray(actual) ? `${path}[${key}]` : `${path}.${key}`);
      }
    } else if (typeof actual === 'number' && typeof stated === 'number') {
      if (!agree(stated, actual, TOLERANCE)) yield path;
    } else if (stated !== actual) yield path;
  };
  for (const path of differences(saved, totals, 'totals')) yield `${path} does not follow from the rest of the plan.`;
}
