import type { Budget } from '../../pattern/budget.js';
import type { Pause } from '../problem/search.js';
import { WORK_PER_SECOND } from './messages.js';

interface Task {
  readonly key: number;
  /** Its work so far, or against the clock its time, over its stake at the time. */
  debt: number;
  resume: () => void;
  interruption?: Error;
}

/** The work that a task does before the next gets a go. */
const SLICE = 2e6;
/** Every task starts this far in debt, so that those with most at stake are well under way before the least begin. */
const HEAD_START = 4 * SLICE;
/** Against the clock a turn also ends after this long, since code that is not yet compiled does little work in much time. */
const LONGEST_TURN_MS = 30;
const WORK_BETWEEN_LOOKS = 50_000;

/** Shares one thread among searches by the work that they report, so that the same work always gives the same result. */
export class Scheduler implements Budget {
  spent = 0;
  private tasks: Task[] = [];
  private sliceEnd = 0;
  private turnEnd = 0;
  private turnDeadline = Infinity;
  private nextLook = 0;
  private late = false;
  private handBack: { resolve: () => void; reject: (error: unknown) => void } | undefined;

  /** `deadline` is a `Date.now()`. `charge` is told of each task's work, and says how much that key should have. */
  constructor(
    private readonly deadline: number,
    private readonly charge: (key: number, work: number) => number,
  ) {}

  spend(work: number): boolean {
    this.spent += work;
    if (this.spent >= this.nextLook) {
      this.nextLook = this.spent + WORK_BETWEEN_LOOKS;
      const now = Date.now();
      this.late ||= now >= this.deadline;
      if (now >= this.turnDeadline) this.hurry();
    }
    return !this.late;
  }

  add(key: number, body: (pause: Pause) => Promise<void>): void {
    const pause: Pause = async () => {
      if (this.late || this.spent >= this.sliceEnd) {
        await new Promise<void>((resolve) => {
          task.resume = resolve;
          this.handBack?.resolve();
        });
      }
      const { interruption } = task;
      task.interruption = undefined;
      if (interruption) throw interruption;
    };
    const start = (): void => {
      body(pause)
        .finally(() => {
          this.tasks = this.tasks.filter((other) => other !== task);
        })
        .then(
          () => this.handBack?.resolve(),
          (error) => this.handBack?.reject(error),
        );
    };
    const task: Task = { key, debt: HEAD_START / this.charge(key, 0), resume: start };
    this.tasks.push(task);
  }

  /** Ends the turn at the next pause. */
  hurry(): void {
    this.turnEnd = this.sliceEnd = 0;
  }

  /** The next pause of each task with this key throws. */
  interrupt(key: number, reason: Error): void {
    for (const task of this.tasks) if (task.key === key) task.interruption = reason;
  }

  isRunning(key: number): boolean {
    return this.tasks.some((task) => task.key === key);
  }

  /** Runs the tasks that have had least for their stakes, until `work` is done. Rejects when a task does. */
  async turn(work: number): Promise<void> {
    this.turnEnd = this.spent + work;
    if (this.deadline < Infinity) this.turnDeadline = Date.now() + LONGEST_TURN_MS;
    do {
      if (this.tasks.length === 0) return;
      const task = this.tasks.reduce((least, other) => (other.debt < least.debt ? other : least));
      const [before, start] = [this.spent, performance.now()];
      this.sliceEnd = Math.min(this.turnEnd, before + SLICE);
      await new Promise<void>((resolve, reject) => {
        this.handBack = { resolve, reject };
        task.resume();
      });
      const work = this.spent - before;
      const taken = this.deadline < Infinity ? ((performance.now() - start) / 1000) * WORK_PER_SECOND : work;
      task.debt += taken / this.charge(task.key, work);
    } while (this.spent < this.turnEnd && !this.late);
  }
}
