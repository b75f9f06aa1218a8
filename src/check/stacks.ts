import type { Plan } from '../model/plan.js';

/** A row's stack is open from the first pattern that holds it to the last. */
export function* stackFaults({ job, patterns }: Pick<Plan, 'job' | 'patterns'>): Generator<string> {
  const { maxStacks } = job.rules;
  if (maxStacks === undefined) return;
  const last = new Map<number, number>();
  for (const [index, { placements }] of patterns.entries()) for (const { part } of placements) last.set(part, index);
  const open = new Set<number>();
  for (const [index, { placements }] of patterns.entries()) {
    for (const { part } of placements) open.add(part);
    if (open.size > maxStacks)
      return yield `Pattern ${index + 1}: ${open.size} stacks are open, and the limit is ${maxStacks}.`;
    for (const { part } of placements) if (last.get(part) === index) open.delete(part);
  }
}
