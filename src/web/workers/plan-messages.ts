import type { Job } from '../../model/job.js';
import type { Plan } from '../../model/plan.js';
import type { PlanOptions } from '../../planner/options.js';
import type { Failure } from './calls.js';

export type PlanRequest =
  /** `doubts` are the warnings of the lists, which the plan takes to its paper. */
  | ({ readonly kind: 'plan'; readonly job: Job; readonly doubts: readonly string[] } & Pick<
      PlanOptions,
      'timeLimit' | 'seed' | 'locked'
    >)
  | { readonly kind: 'stop' };

export type PlanNews =
  /** A checked plan and its plan.json; the search may still improve on a `better` one. */
  | { readonly kind: 'better' | 'done'; readonly plan: Plan; readonly text: string }
  | { readonly kind: 'failed'; readonly failure: Failure };
