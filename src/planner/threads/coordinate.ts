import { lowerLp } from '../problem/findings.js';
import type { LpSolver, PricingChoice, Switch } from '../problem/search.js';
import { closingTime } from './closing-time.js';
import { Crew, type Foreman } from './crew.js';
import { startInlineThread } from './inline-thread.js';
import type { StartThread } from './messages.js';
import { WORK_PER_SECOND } from './messages.js';
import { watchShortages } from './patience.js';
import type { Standing } from './standing.js';

export interface SearchOptions {
  /** Search for this much counted work instead of a time; one unit is `WORK_PER_SECOND` on each thread. */
  readonly effort?: number;
  /** Default 1. */
  readonly threads?: number;
  readonly seed?: number;
  readonly lp?: LpSolver;
  readonly pricing?: PricingChoice;
  readonly without?: readonly Switch[];
  /** Aborting ends the search; the best plan so far is still returned. */
  readonly signal?: AbortSignal;
  /** Without it the searches take turns on the calling thread. */
  readonly startThread?: StartThread;
}

/** Verifying a bound is left to the end, and may take this many times as long as finding it did. */
const VERIFY_FACTOR = 1.5;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * Improves the standings on search threads until all are proven, the effort is spent, the signal aborts, or
 * `performance.now()` reaches `deadline`. Resolves with the causes of any threads' deaths.
 */
export function coordinate(
  standings: readonly Standing[],
  options: SearchOptions,
  deadline: number,
  onNews: (changed: boolean) => void,
): Promise<string[]> {
  const { effort, signal, threads = 1, seed = 0, lp = 'auto', pricing = 'auto', without = [], startThread } = options;
  const verifyMs = (seconds: number): number => 1000 * VERIFY_FACTOR * seconds;
  const msLeft = (): number =>
    deadline - verifyMs(standings.reduce((sum, each) => sum + each.proofSeconds, 0)) - performance.now();
  if (standings.length === 0 || signal?.aborted || msLeft() <= 0) return Promise.resolve([]);
  const work = (effort ?? msLeft() / 1000) * WORK_PER_SECOND;
  const closing = closingTime(standings, msLeft());
  const hasStalled = watchShortages(standings);

  return new Promise((resolve, reject) => {
    const losses: string[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      crew.stop();
      resolve(losses);
    };
    let latest = Infinity;
    const endWithin = (ms: number): void => {
      if (effort !== undefined) return;
      latest = Math.min(latest, performance.now() + Math.min(ms, LONGEST_TIMER_MS));
      clearTimeout(timer);
      timer = setTimeout(end, Math.min(latest - performance.now(), msLeft()));
    };
    const foreman: Foreman = {
      setup: () => ({
        problems: standings.map((standing) => standing.problem),
        solutions: standings.map((standing) => standing.solution),
        bounds: standings.map((standing) => standing.plateBound),
        seed,
        lp,
        pricing,
        without,
        work,
        deadline: Date.now() + msLeft(),
      }),
      hear(news) {
        const standing = standings[news.problem];
        try {
          const { bound } = news;
          const raised =
            bound && verifyMs(bound.seconds - standing.proofSeconds) < msLeft()
              ? standing.raise(bound, bound.seconds)
              : false;
          const improved = news.solution ? standing.improve(news.solution) : false;
          standing.lp = lowerLp(standing.lp, news.lp);
          // A thread that is deep in one long step is not waited for once there is nothing left to prove.
          const isSettled = standings.every((each) => each.isProven);
          if (raised || isSettled) endWithin(isSettled ? closing.longestMs : Infinity);
          onNews(raised || improved);
        } catch (error) {
          reject(error);
          end();
        }
      },
      finishing(done) {
        const ending = effort === undefined ? closing.isDue(msLeft()) : done >= work;
        const spent = effort === undefined ? work - (msLeft() / 1000) * WORK_PER_SECOND : done;
        return standings.flatMap((each, index) => (ending || each.isProven || hasStalled(each, spent) ? index : []));
      },
      endsAt: () => Date.now() + Math.min(latest - performance.now(), msLeft()),
      onIdle: end,
      onLoss: (cause) => losses.push(cause),
    };
    const crew = new Crew(foreman, effort !== undefined);
    signal?.addEventListener('abort', end);
    endWithin(Infinity);
    // Counted work repeats only with the same number of threads, so without real ones they take turns here.
    crew.start(startThread ?? startInlineThread, startThread || effort !== undefined ? threads : 1);
  });
}
