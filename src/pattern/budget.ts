/**
 * A search's stop rule. Searches report the work that they do, so that a count of work can replace the clock.
 * One unit is about one pass of a tight loop: a few nanoseconds.
 */
export interface Budget {
  /** Records work, and says whether the search may go on. Once false, it stays false. */
  spend(work: number): boolean;
}

/** The time limit where none is given. */
export const DEFAULT_SECONDS = 10;

export const UNLIMITED: Budget = { spend: () => true };

/** Reading the clock costs about as much as a few dozen units, so it is read only this often. */
const WORK_BETWEEN_LOOKS = 50_000;
const WORK_IN_BATCH = 2000;

/** Runs until `performance.now()` reaches `deadline`. */
export function untilTime(deadline: number): Budget {
  let untilLook = 0;
  let open = true;
  return {
    spend(work) {
      untilLook -= work;
      if (untilLook <= 0) {
        untilLook = WORK_BETWEEN_LOOKS;
        open &&= performance.now() < deadline;
      }
      return open;
    },
  };
}

/** At most `limit` units, which are also charged to `parent`. */
export function limitWork(limit: number, parent: Budget = UNLIMITED): Budget {
  let left = limit;
  return {
    spend(work) {
      left -= work;
      return parent.spend(work) && left > 0;
    },
  };
}

/** Passes work on to `parent` now and then, for a search that reports it in very small steps. The last few go uncharged. */
export function inBatches(parent: Budget): Budget {
  let held = 0;
  let open = parent.spend(0);
  return {
    spend(work) {
      held += work;
      if (held >= WORK_IN_BATCH) [open, held] = [parent.spend(held), 0];
      return open;
    },
  };
}
