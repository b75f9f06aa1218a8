import { type Verdict, verdictOn } from '../check/check-plan.js';
import { LIMITS } from '../model/limits.js';
import type { Plan } from '../model/plan.js';
import { readSavedPlan } from '../read/plan/read-plan.js';
import { type InputFile, readInput } from './input-file.js';

export async function loadSavedPlan(path: string): Promise<Verdict & { file: InputFile; plan: Plan }> {
  const file = await readInput(path, LIMITS.planBytes);
  const { plan, totals } = readSavedPlan(file.bytes, file.name);
  return { file, plan, ...verdictOn(plan, totals) };
}

export function faultList({ name }: InputFile, faults: readonly string[]): string {
  return [`${name} fails the check and must not be cut:`, ...faults.map((fault) => `  - ${fault}`)].join('\n');
}
