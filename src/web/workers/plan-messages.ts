import type { Plan } from '../../model/plan.js';
import type { PlanOptions } from '../../planner/options.js';
import type { JobToPlan } from '../shop/job-to-plan.js';
import type { Failure } from './calls.js';

export type PlanRequest =
  ({ readonly kind: 'plan' } & JobToPlan & Pick<PlanOptions, 'timeLimit' | 'seed'>) | { readonly kind: 'stop' };

export type PlanNews =
  /** A checked plan and its plan.json; the search may still improve on a `better` one. */
  | { readonly kind: 'better' | 'done'; readonly plan: Plan; readonly text: string }
  | { readonly kind: 'failed'; readonly failure: Failure };
