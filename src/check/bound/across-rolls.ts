import { tariffOf } from '../../model/cost.js';
import type { Job } from '../../model/job.js';
import type { Meter } from '../meter.js';
import type { Line } from './by-knapsacks.js';
import { leastCover } from './cover.js';
import type { Host } from './hosts.js';
import { commonDivisor, dividedUp } from './whole.js';

/** Stock as lines across it, and what enough of them cost in ticks, given the worth of one unit of each stock row. */
interface Across {
  readonly line: Line;
  leastCost(needed: bigint, worths: readonly bigint[], meter: Meter): bigint | undefined;
}

/**
 * Pushed together, a section's parts end at a sum of their lengths and of kerfs. So a roll is used in whole steps, the
 * common divisor of those, and one line stands for each step. A plate holds as many lines as its length allows.
 */
export function acrossRolls(job: Job, hosts: readonly Host[]): Across {
  const { kerf } = job.rules;
  const lengths = new Set(hosts.flatMap(({ guests }) => guests.map(({ length }) => length)));
  const step = [...lengths].reduce((divisor, length) => commonDivisor(BigInt(length), divisor), BigInt(kerf));
  const steps = (folded: number): number => Number(BigInt(folded - kerf) / step);
  const { plate, run } = tariffOf(job);
  return {
    line: {
      side: 'width',
      through: ({ length }) => steps(length),
      inStock: (host) => (job.stock[host.row].roll ? 1 : steps(host.plate.length)),
    },
    leastCost(needed, worths, meter) {
      const supplies = job.stock.map(({ roll, length, quantity }, row) => {
        const units =
          roll && length > 0 ? BigInt(length) / step : quantity === undefined ? undefined : BigInt(quantity);
        return { worth: worths[row], cost: BigInt(plate[row]) * (roll ? step : BigInt(run)), quantity: units };
      });
      const cost = leastCover(needed, supplies, meter);
      return cost && dividedUp(cost, BigInt(run));
    },
  };
}
