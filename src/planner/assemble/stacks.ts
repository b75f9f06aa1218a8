import type { Job } from '../../model/job.js';
import { rowsCutWith } from '../../model/matched.js';

/** The room behind the saw, for parts that are added to patterns whose order is settled. */
export interface Stacks {
  /** Whether the plates of a turn may also hold a row, with its set. */
  mayHold(turn: number, row: number): boolean;
  hold(turn: number, row: number): void;
}

const ENDLESS: Stacks = { mayHold: () => true, hold: () => undefined };

/** `rowsByTurn` lists what is cut in each turn at the saw; it is asked only where the job limits the stacks. */
export function stacksFor(job: Job, rowsByTurn: () => readonly (readonly number[])[]): Stacks {
  const { maxStacks } = job.rules;
  if (maxStacks === undefined) return ENDLESS;
  const turns = rowsByTurn();
  const open = turns.map(() => 0);
  const spans = new Map<number, { first: number; last: number }>();

  /** The turns in which a row's stacks would be open and are not yet. */
  const addedTurns = (turn: number, lead: number): number[] => {
    const { first, last } = spans.get(lead) ?? { first: turn + 1, last: turn };
    const [from, to] = turn < first ? [turn, first] : [last + 1, turn + 1];
    return Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index);
  };
  const stacks: Stacks = {
    mayHold(turn, row) {
      const rows = rowsCutWith(job, row);
      return addedTurns(turn, rows[0]).every((each) => open[each] + rows.length <= maxStacks);
    },
    hold(turn, row) {
      const rows = rowsCutWith(job, row);
      for (const each of addedTurns(turn, rows[0])) open[each] += rows.length;
      const { first = turn, last = turn } = spans.get(rows[0]) ?? {};
      spans.set(rows[0], { first: Math.min(first, turn), last: Math.max(last, turn) });
    },
  };
  for (const [turn, rows] of turns.entries()) for (const row of rows) stacks.hold(turn, row);
  return stacks;
}
