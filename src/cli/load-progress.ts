import { InputError } from '../model/input-error.js';
import type { Job } from '../model/job.js';
import { firstPlate, layoutsOf } from '../model/layouts.js';
import { normalName } from '../model/material.js';
import type { Plan } from '../model/plan.js';
import { lockedIn, type Sawn } from '../model/rest-of-job.js';
import type { ProgressFlags, Range } from './flags/progress.js';

/** How far a plan is cut and which patterns are locked, from the numbers and names that its paper shows. */
export function progressOf(plan: Plan, { cut = [], spoilt = [], lock }: ProgressFlags): Sawn & { locked: number[] } {
  const layouts = layoutsOf(plan);
  const plates = within('--cut', cut === 'all' ? [[1, plan.summary.plates]] : cut, 'plate', plan.summary.plates);
  const kept = within('--lock', typeof lock === 'object' ? lock : [], 'layout', layouts.length);
  const copies = plan.job.parts.map(() => 0);
  for (const { part, count } of spoilt.map((text) => spoiltPart(plan.job, text))) copies[part] += count;
  return {
    cut: plan.patterns.map(({ count }, index) => overlap(plates, firstPlate(plan, index), count)),
    spoilt: copies,
    locked: lock
      ? layouts.flatMap(({ number, patterns }) => (overlap(kept, number, 1) ? patterns : []))
      : lockedIn(plan),
  };
}

/** The same numbers, each in one range only. */
function within(flag: string, ranges: readonly Range[], noun: string, most: number): Range[] {
  let reached = 0;
  return ranges
    .toSorted((a, b) => a[0] - b[0])
    .map(([first, last]) => {
      if (last > most) throw new InputError(`${flag} names ${noun} ${last}, but the plan has only ${most}.`);
      const range: Range = [Math.max(first, reached + 1), last];
      reached = Math.max(reached, last);
      return range;
    });
}

function overlap(ranges: readonly Range[], start: number, count: number): number {
  const shared = ([first, last]: Range): number => Math.min(last + 1, start + count) - Math.max(first, start);
  return ranges.reduce((sum, range) => sum + Math.max(0, shared(range)), 0);
}

function spoiltPart({ parts }: Job, text: string): { part: number; count: number } {
  const [, given, count] = /^(.*)=\s*(\d{1,9})$/s.exec(text) ?? [text, text, '1'];
  const rows = new Set([...parts.keys()].filter((row) => normalName(parts[row].name) === normalName(given)));
  const number = /^(#?)(\d+)$/.exec(given.trim());
  if (number?.[1]) rows.clear();
  if (number && parts[Number(number[2]) - 1]) rows.add(Number(number[2]) - 1);
  const [part] = rows;
  if (rows.size === 1) return { part, count: Number(count) };
  const numbers = [...rows].map((row) => `#${row + 1}`).join(', ');
  throw new InputError(
    rows.size === 0
      ? `--spoilt names "${given}", but the plan has no such part. Give its name, or its number from 1 to ${parts.length}.`
      : `--spoilt names "${given}", which could be part ${numbers}. Give the number, as in --spoilt "#${part + 1}".`,
  );
}
