import type { Plan } from '../../model/plan.js';
import { counted, headline, leftOutHeadline, rulesInForce } from '../../write/phrases.js';
import { madeCopies } from '../copies.js';
import { EXIT } from '../exit-status.js';
import { faultList, loadSavedPlan } from '../saved-plan.js';
import { print } from '../terminal.js';

export async function run(path: string): Promise<number> {
  const { file, plan, faults } = await loadSavedPlan(path);
  print(faults.length > 0 ? faultList(file, faults) : `${file.name} is sound. ${headline(plan)}.\n${verified(plan)}`);
  return faults.length > 0 ? EXIT.faultyPlan : EXIT.done;
}

function verified(plan: Plan): string {
  const leftOut = leftOutHeadline(plan);
  return [
    `Cuts: ${counted(plan.patterns.length, 'pattern')}, sawn from edge to edge, with no overlap`,
    `Rules: ${rulesInForce(plan.job).join(', ')}`,
    `Parts: ${madeCopies(plan)} made, ${leftOut ? `and ${leftOut}, as the plan says` : 'as ordered'}`,
    'Stock: of the right material, and no more than there is',
    'Totals: the cost and the lower bound were worked out again',
  ]
    .map((line) => `  ${line}`)
    .join('\n');
}
