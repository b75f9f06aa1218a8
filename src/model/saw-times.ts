import type { Rules } from './job.js';

/** The seconds that each action takes, and fetching, loading and clearing the saw once. */
export type SawTimes = Required<Pick<Rules, 'cutSeconds' | 'pickupSeconds' | 'fenceSeconds' | 'loadSeconds'>>;

/** Round figures for one person at a panel saw. They are assumptions, which a shop replaces with its own. */
export const USUAL_TIMES: SawTimes = { cutSeconds: 12, pickupSeconds: 10, fenceSeconds: 8, loadSeconds: 60 };

/** No action takes longer than an hour. */
export const MOST_SECONDS = 3600;

export function sawTimesOf(rules: Rules): SawTimes {
  return {
    cutSeconds: rules.cutSeconds ?? USUAL_TIMES.cutSeconds,
    pickupSeconds: rules.pickupSeconds ?? USUAL_TIMES.pickupSeconds,
    fenceSeconds: rules.fenceSeconds ?? USUAL_TIMES.fenceSeconds,
    loadSeconds: rules.loadSeconds ?? USUAL_TIMES.loadSeconds,
  };
}
