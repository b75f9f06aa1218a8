import { fitsInside, turned } from '../../model/geometry.js';
import { type Job, mayTurn, type Stock, usableArea } from '../../model/job.js';
import { rowsCutWith, withSetsWhole } from '../../model/matched.js';
import { liesAlone, type Opening, openingsOf } from './limits/fold-limits.js';

/** A stock row and one way to begin it. */
export interface Host extends Opening {
  /** The values of `rotated` with which a row's part, or the set that it leads, can be cut alone from the plate. */
  waysRound(row: number): boolean[];
}

export function hostsOf(job: Job, stock: Stock): Host[] {
  const { parts, rules } = withSetsWhole(job);
  const usable = usableArea(stock, rules);
  const { maxStacks = Infinity } = rules;
  return openingsOf(job, stock).map((opening) => ({
    ...opening,
    waysRound(row) {
      const part = parts[row];
      if (part.match !== undefined && rowsCutWith(job, row).length > maxStacks) return [];
      const ways = fitsInside(part, usable) ? [false] : [];
      if (part.length !== part.width && mayTurn(part, stock, rules) && fitsInside(turned(part), usable))
        ways.push(true);
      return opening.limits ? ways.filter((rotated) => liesAlone(opening, row, part, rotated)) : ways;
    },
  }));
}

export function canBeCut(hosts: readonly Host[], row: number): boolean {
  return hosts.some((host) => host.waysRound(row).length > 0);
}
