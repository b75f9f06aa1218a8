import type { Job, Part, Rules, Stock } from './job.js';
import type { Plan } from './plan.js';

export const PLAN_VERSIONS = [1, 2] as const;
export type PlanVersion = (typeof PLAN_VERSIONS)[number];
export const NEWEST_VERSION: PlanVersion = 2;

const EITHER_ROW = ['name', 'length', 'width', 'quantity', 'material', 'thickness', 'fields'] as const;

/** All that a reader of version 1 knows of a job. These lists never grow. */
const VERSION_1: { rules: (keyof Rules)[]; part: (keyof Part)[]; stock: (keyof Stock)[] } = {
  rules: ['kerf', 'trim', 'stages', 'rotate', 'firstCut', 'minOffcut', 'deductBands', 'setupCost', 'book'],
  part: [...EITHER_ROW, 'rotate', 'priority', 'extra', 'order', 'bands', 'finished', 'bandsDeducted'],
  stock: [...EITHER_ROW, 'cost', 'offcut', 'trim', 'grain'],
};

/**
 * The oldest version that can hold a plan of this job. An older reader would pass over a rule that it does not know, and
 * call the plan sound, so any newer field of the rules, a part or a stock row makes it version 2, as does a lock.
 */
export function planVersion({
  rules,
  parts,
  stock,
  patterns = [],
}: Pick<Job, 'rules' | 'parts' | 'stock'> & Partial<Pick<Plan, 'patterns'>>): PlanVersion {
  const isOld =
    !patterns.some(({ locked }) => locked) &&
    hasOnly(rules, VERSION_1.rules) &&
    parts.every((part) => hasOnly(part, VERSION_1.part)) &&
    stock.every((row) => hasOnly(row, VERSION_1.stock));
  return isOld ? 1 : 2;
}

function hasOnly<Owner extends object>(owner: Owner, known: readonly (keyof Owner)[]): boolean {
  return (Object.keys(owner) as (keyof Owner)[]).every((key) => owner[key] === undefined || known.includes(key));
}
