import { readFileSync } from 'node:fs';
import { type Verdict, verdictOn } from '../../src/check/check-plan.js';
import { InputError } from '../../src/model/input-error.js';
import { savedPlanOf } from '../../src/read/plan/read-plan.js';

/** Plans as releases saved them. They must stay sound, so they are never made anew. */
export const RELEASED = ['priced', 'set-ups', 'shortage', 'poor-shortage', 'refuted'] as const;

export function released(name: (typeof RELEASED)[number]): ReturnType<typeof JSON.parse> {
  return JSON.parse(readFileSync(new URL(`released/${name}.json`, import.meta.url), 'utf8'));
}

/** A refusal counts as a fault. Any other error fails the test. */
export function verdictOnDocument(document: unknown): Verdict {
  try {
    const { plan, totals } = savedPlanOf(document);
    return verdictOn(plan, totals);
  } catch (error) {
    if (error instanceof InputError) return { faults: [error.message], notes: [] };
    throw error;
  }
}
