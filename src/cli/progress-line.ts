import type { CostUnit } from '../model/cost.js';
import type { Progress } from '../planner/options.js';
import { showStatus } from './terminal.js';

/** Faster than this, the figures only flicker. */
const REDRAW_MILLISECONDS = 100;

const COST_NAMES: Record<CostUnit, string> = { plates: '', m2: ' m²', price: '', length: '' };

/** `best 12 plates | bound 11 | LP 10.62 (round 48) | 7 s left` */
function progressText({ plates, cost, lowerBound, costUnit, lp, secondsLeft }: Progress, noun: string): string {
  const amount = (value: number): string => `${Number(value.toFixed(2))}${COST_NAMES[costUnit]}`;
  const costIsCount = costUnit === 'plates' && cost === plates;
  return [
    `best ${plates} ${noun}${plates === 1 ? '' : 's'}${costIsCount ? '' : `, cost ${amount(cost)}`}`,
    `bound ${amount(lowerBound)}`,
    lp && `LP ${amount(lp.value)} (round ${lp.rounds})`,
    secondsLeft !== undefined && `${Math.max(0, Math.ceil(secondsLeft))} s left`,
  ]
    .filter(Boolean)
    .join(' | ');
}

/** One line that is rewritten in place. Where standard error is no terminal, there is nothing to show. */
export function progressLine(noun = 'plate'): { show?: (progress: Progress) => void; end(): void } {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return { end() {} };
  let nextDraw = 0;
  return {
    show(progress) {
      if (performance.now() < nextDraw) return;
      nextDraw = performance.now() + REDRAW_MILLISECONDS;
      showStatus(progressText(progress, noun));
    },
    end() {
      nextDraw = Infinity;
      showStatus('');
    },
  };
}
