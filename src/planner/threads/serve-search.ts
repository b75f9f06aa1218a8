import { loadHighs } from '../../master/highs-model.js';
import { Knowledge } from '../problem/knowledge.js';
import { seededRandom } from '../problem/random.js';
import type { Search } from '../problem/search.js';
import { DFHC_ALONE } from '../problem/search.js';
import { improve } from '../strategy/improve.js';
import { finish } from '../strategy/last-touches.js';
import { type News, type Reply, type Request, type Setup, WORK_PER_SECOND } from './messages.js';
import { foreseenWork } from './pace.js';
import { rolesByProblem } from './roles.js';
import { Scheduler } from './scheduler.js';
import { Stakes } from './stakes.js';

const WORK_PER_PAUSE = 1000;

/** Thrown into a search to end it. */
class Ended extends Error {}

/** The inside of a search thread: give the returned function each message from the coordinator. */
export function serveSearch(
  post: (message: unknown) => void,
  options: { highsUrl?: string } = {},
): (message: unknown) => void {
  let thread: SearchThreadState | undefined;
  let queue = Promise.resolve();
  const reply: (message: Reply) => void = post;
  const handle = async (request: Request): Promise<void> => {
    if (request.kind === 'setup') thread = new SearchThreadState(request.setup, options.highsUrl);
    else if (request.kind === 'stop') await thread?.stop();
    else if (thread) reply(await thread.turn(request));
  };
  return (message) => {
    queue = queue
      .then(() => handle(message as Request))
      .catch((error) => reply({ kind: 'failure', cause: String(error) }));
  };
}

class SearchThreadState {
  private readonly scheduler: Scheduler;
  private readonly knowledge: ReadonlyMap<number, Knowledge>;
  private readonly finishing = new Set<number>();
  private stopped = false;
  private endsAt = Infinity;

  constructor(setup: Setup, highsUrl: string | undefined) {
    const { problems, solutions, bounds, pricing } = setup;
    const rolesIn = rolesByProblem(setup);
    this.knowledge = new Map(
      [...rolesIn.keys()].map((at) => [at, new Knowledge(problems[at], solutions[at], bounds[at], rolesIn.size)]),
    );
    const stakes = new Stakes(this.knowledge);
    const scheduler = new Scheduler(setup.deadline, (problem, work) => stakes.charge(problem, work));
    this.scheduler = scheduler;
    const start = Date.now();
    const isTimed = setup.deadline < Infinity;
    const allowance = (): number =>
      isTimed
        ? foreseenWork(scheduler.spent, (Date.now() - start) / 1000, (setup.deadline - start) / 1000)
        : setup.work;
    this.knowledge.forEach((known, index) => {
      const roles = rolesIn.get(index) ?? [];
      for (const role of roles) {
        // Each search counts its own work, though the thread's clock ends them all.
        const budget = {
          spent: 0,
          spend(work: number): boolean {
            budget.spent += work;
            return scheduler.spend(work);
          },
        };
        scheduler.add(index, async (pause) => {
          let [busyMs, resumed] = [0, performance.now()];
          const search: Search = {
            problem: known.problem,
            known,
            random: seededRandom(setup.seed, role, index),
            budget,
            get allowance() {
              return stakes.allowance(index, allowance()) / roles.length;
            },
            isTimed,
            seconds: () => (isTimed ? (busyMs + performance.now() - resumed) / 1000 : budget.spent / WORK_PER_SECOND),
            pause: async () => {
              // A loop that pauses without doing any work must still use up its share.
              budget.spend(WORK_PER_PAUSE);
              if (known.isUrgent) scheduler.hurry();
              busyMs += performance.now() - resumed;
              await pause();
              resumed = performance.now();
            },
            lpSolver: pricing === 'dfhc' ? 'js' : setup.lp,
            pricing,
            highs: () => loadHighs(highsUrl),
            uses: (name) => !setup.without.includes(name) && (pricing === 'auto' || DFHC_ALONE.includes(name)),
          };
          await untilEnded(() => improve(search, role));
          const closing = { msLeft: () => this.endsAt - Date.now(), problems: rolesIn.size, isAlone: roles.length > 1 };
          if (!this.stopped) await untilEnded(() => finish(search, role, closing));
        });
      }
    });
  }

  async turn({ news, work, finishing, endsAt }: Request & { kind: 'turn' }): Promise<Reply> {
    const { scheduler, knowledge } = this;
    this.endsAt = endsAt;
    for (const each of news) knowledge.get(each.problem)?.hear(each);
    for (const problem of finishing) {
      if (!this.finishing.has(problem)) scheduler.interrupt(problem, new Ended());
      this.finishing.add(problem);
    }
    const before = scheduler.spent;
    await scheduler.turn(work);
    const learnt = [...knowledge].map(([problem, known]): News => ({ problem, ...known.takeNews() }));
    const idle = [...knowledge.keys()].every((problem) => !scheduler.isRunning(problem));
    return {
      kind: 'turn',
      news: learnt.filter((each) => Object.keys(each).length > 1),
      work: scheduler.spent - before,
      idle,
    };
  }

  /** Unwinds the searches, so that they free the memory that they hold in WebAssembly. */
  async stop(): Promise<void> {
    this.stopped = true;
    for (const problem of this.knowledge.keys()) {
      while (this.scheduler.isRunning(problem)) {
        for (const each of this.knowledge.keys()) this.scheduler.interrupt(each, new Ended());
        await this.scheduler.turn(0);
      }
    }
  }
}

async function untilEnded(search: () => Promise<void>): Promise<void> {
  try {
    await search();
  } catch (error) {
    if (!(error instanceof Ended)) throw error;
  }
}
