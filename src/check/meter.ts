/** Counts work, in passes of an inner loop: about a nanosecond each. It throws `OutOfWork` once the work is used up. */
export type Meter = (work: number) => void;

export class OutOfWork extends Error {}

/** What one check may spend: a few seconds, and more as the plan itself grows. */
const WORK = { least: 3e9, perPlacement: 1e5, most: 1.2e10 };

/** The one meter of a check on a plan that draws this many parts. */
export function meterFor(placements: number): Meter {
  let left = Math.min(WORK.most, WORK.least + WORK.perPlacement * placements);
  return (work) => {
    left -= work;
    if (left < 0) throw new OutOfWork();
  };
}

/** The result of `task`, or undefined if the work ran out first. */
export function withinWork<Result>(task: () => Result): Result | undefined {
  try {
    return task();
  } catch (error) {
    if (error instanceof OutOfWork) return undefined;
    throw error;
  }
}
