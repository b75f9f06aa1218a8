import type { Verdict } from '../../check/check-plan.js';
import type { Plan } from '../../model/plan.js';
import { counted, headline, leftOutHeadline, rulesInForce } from '../../write/phrases.js';
import { madeCopies } from '../copies.js';
import { EXIT } from '../exit-status.js';
import { faultList, loadSavedPlan } from '../saved-plan.js';
import { print } from '../terminal.js';

export async function run(path: string): Promise<number> {
  const { file, plan, ...verdict } = await loadSavedPlan(path);
  if (verdict.faults.length > 0) {
    print(faultList(file, verdict.faults));
    return EXIT.faultyPlan;
  }
  const { verifiedOnly: lowerBound } = verdict;
  const shown = lowerBound === undefined ? plan : { ...plan, summary: { ...plan.summary, lowerBound, optimal: false } };
  print(`${file.name} is sound. ${headline(shown)}.\n${verified(plan, verdict)}`);
  return EXIT.done;
}

function verified(plan: Plan, { notes, verifiedOnly }: Verdict): string {
  const leftOut = leftOutHeadline(plan);
  return [
    `Cuts: ${counted(plan.patterns.length, 'pattern')}, sawn from edge to edge, with no overlap`,
    `Rules: ${rulesInForce(plan.job).join(', ')}`,
    `Parts: ${madeCopies(plan)} made, ${leftOut ? `and ${leftOut}, as the plan says` : 'as ordered'}`,
    'Stock: of the right material, and no more than there is',
    `Totals: the cost${verifiedOnly === undefined ? ' and the lower bound were' : ' was'} worked out again`,
    'Not verified: the wording of reasons and warnings, and the multipliers that the cost shares follow',
    ...notes.map((note) => `Note: ${note}`),
  ]
    .map((line) => `  ${line}`)
    .join('\n');
}
