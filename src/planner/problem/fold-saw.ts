import { tariffOf } from '../../model/cost.js';
import { type Job, type Stock, trimOf, usableArea } from '../../model/job.js';
import type { Length } from '../../model/length.js';
import { sawTimesOf } from '../../model/saw-times.js';
import type { Rim, Saw } from './problem.js';

/** What a leftover as large as the plate is worth, in actions. One that the job keeps is material, and worth a few minutes. */
const LEFTOVER_WORTH = { loose: 1, kept: 40 };

/** Without a cost for time all actions weigh the same; with one they weigh by their times, and one on average. */
export function foldSaw(job: Job, step: Length): Saw {
  const { kerf, book, minOffcut, maxFence = Infinity, hourCost = 0 } = job.rules;
  const { cutSeconds, pickupSeconds, fenceSeconds, loadSeconds } = sawTimesOf(job.rules);
  const common = { book, reach: (maxFence + kerf) / step, leftover: LEFTOVER_WORTH[minOffcut ? 'kept' : 'loose'] };
  const seconds = (cutSeconds + pickupSeconds + fenceSeconds) / 3;
  if (hourCost * seconds === 0) return { ...common, cut: 1, pickup: 1, fenceMove: 1, load: 0, rate: 0 };
  return {
    ...common,
    cut: cutSeconds / seconds,
    pickup: pickupSeconds / seconds,
    fenceMove: fenceSeconds / seconds,
    load: loadSeconds / seconds,
    rate: (hourCost * tariffOf(job).ticks * seconds) / 3600,
  };
}

export function rimOf({ rules }: Job, stock: Stock, step: Length): Rim {
  const { left, right, bottom, top } = trimOf(stock, rules);
  const { length, width } = usableArea(stock, rules);
  return {
    trims: Math.sign(left) + Math.sign(bottom),
    flushX: right === 0 && (length + rules.kerf) % step === 0,
    flushY: stock.bar === true || (top === 0 && (width + rules.kerf) % step === 0),
  };
}
