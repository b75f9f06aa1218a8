import type { Length } from '../model/length.js';

/** Cuts in a row on one piece at one setting. */
export interface Task<Self> {
  readonly setting: Length;
  /** What follows on the same piece without turning it. */
  readonly next?: Self;
  /** The first tasks of the pieces that this one cuts free. */
  readonly frees: readonly Self[];
}

/** How many waiting tasks are weighed at each choice: more saves few actions, and takes longer. */
const LOOK_AHEAD = 32;

/**
 * Orders the work on a plate for few pick-ups and fence moves.
 *
 * From one task to the next the piece changes, or the setting, or both; only the last case costs two actions. The fewest
 * of those is NP-hard. So a piece is finished while it is in hand, unless another needs this setting and the next one too.
 * Then come the pieces that wait for the present setting, and only then does the fence move for a new piece.
 */
export function inHandiestOrder<Each extends Task<Each>>(first: Each, all: readonly Each[]): Each[] {
  const settings = new Map<Length, { waiting: Set<Each>; left: number }>();
  const at = (setting: Length): { waiting: Set<Each>; left: number } => {
    const entry = settings.get(setting) ?? { waiting: new Set(), left: 0 };
    settings.set(setting, entry);
    return entry;
  };
  for (const { setting } of all) at(setting).left++;
  const bench = new Set<Each>();
  const putDown = (task: Each): void => {
    bench.add(task);
    at(task.setting).waiting.add(task);
  };

  /** Those that end their piece go first, so that the last one's piece can stay in hand. */
  const pickUp = (setting: Length): Each | undefined => {
    const waiting = firstFew(at(setting).waiting);
    const hasTwin = (task: Each): boolean => waiting.some((other) => other !== task && goOnAlike(task, other));
    return waiting.find(({ next }) => !next) ?? waiting.find(hasTwin) ?? waiting[0];
  };
  /** Best is a setting that is never needed again; a mere last cut waits, since the fence may come by for others. */
  const moveFence = (): Each | undefined => {
    const waiting = firstFew(bench);
    const isLastVisit = ({ setting }: Each): boolean => at(setting).waiting.size === at(setting).left;
    const chosen =
      waiting.find(isLastVisit) ?? waiting.find(({ next, frees }) => next || frees.length > 0) ?? waiting[0];
    return chosen && pickUp(chosen.setting);
  };

  const order: Each[] = [];
  for (let task: Each | undefined = first; task; ) {
    const done: Each = task;
    const here = at(done.setting);
    order.push(done);
    bench.delete(done);
    here.waiting.delete(done);
    here.left--;
    for (const freed of done.frees) putDown(freed);
    const twin = done.next && firstFew(here.waiting).find((other) => goOnAlike(done, other));
    if (twin && done.next) putDown(done.next);
    task = done.next && !twin ? done.next : (pickUp(done.setting) ?? moveFence());
  }
  return order;
}

function goOnAlike<Each extends Task<Each>>(one: Each, other: Each): boolean {
  return one.next !== undefined && one.next.setting === other.next?.setting;
}

function firstFew<Each>(tasks: ReadonlySet<Each>): Each[] {
  const few: Each[] = [];
  for (const task of tasks) if (few.push(task) === LOOK_AHEAD) break;
  return few;
}
