import type { Length } from '../../model/length.js';
import type { Pattern } from '../../model/plan.js';
import type { PhaseRow, Phases, PhaseTrim } from './phases.js';
import { record } from './records.js';

/** The function of a trimming cut is this plus its phase. */
const TRIM_FUNCTION = 90;

interface Cut {
  readonly function: number;
  readonly size: Length;
  /** A part's index, an offcut's after an X, or 0. */
  readonly part: number | string;
  readonly isUncut: boolean;
  copies: number;
}

/** What the pattern's material tells the saw, and how a length is written. */
interface Setting {
  readonly kerf: Length;
  readonly trims: readonly PhaseTrim[];
  measured(length: Length): number;
}

/** The CUTS records of the pattern with this `number`. They leave the order of sawing to the saw. */
export function cutRecords(pattern: Pattern, number: number, { rows, trims }: Phases, setting: Setting): string[] {
  const cuts: Cut[] = [];
  for (const row of rows) {
    const { phase, size, leaf, isFirst, isFlush } = row;
    const near = trims[phase - 1]?.near ?? 0;
    if (isFirst && near > (setting.trims[phase - 1]?.near ?? 0)) {
      cuts.push({ function: TRIM_FUNCTION + phase, size: near - setting.kerf, part: 0, isUncut: false, copies: 1 });
    }
    const [part, last] = [partOf(pattern, row), cuts.at(-1)];
    if (leaf?.kind === 'part' && last?.part === part && last.function === phase && last.size === size) last.copies++;
    else cuts.push({ function: phase, size, part, isUncut: isFlush && leaf?.kind === 'offcut', copies: 1 });
  }
  return cuts.map(({ size, part, isUncut, copies, ...cut }, index) =>
    record('CUTS', {
      ...cut,
      pattern: number,
      index: index + 1,
      sequence: 0,
      dimension: setting.measured(size),
      repeat: isUncut ? 0 : copies,
      part,
      produced: part === 0 ? 0 : copies * pattern.count,
    }),
  );
}

function partOf({ placements }: Pattern, { leaf }: PhaseRow): Cut['part'] {
  if (leaf?.kind === 'offcut') return `X${leaf.number}`;
  return leaf?.kind === 'part' ? placements[leaf.placement].part + 1 : 0;
}
