import { batch, signal } from '@preact/signals';
import { newJobId } from '../shop/new-job.js';
import { keysOf, patched, patchTo, type Records } from '../shop/records.js';
import { notice } from './notice.js';

interface Step {
  /** The patch that takes the step back. */
  readonly back: Records;
  /** The job that was open on the other side of the step. */
  readonly jobId: string;
  /** Names a step whose undoing might go unseen. */
  readonly name?: string;
}

interface Change {
  readonly name?: string;
  /** Changes in a row at the same place, such as the keystrokes in one cell, are undone together. */
  readonly place?: string;
  /** The job to open with it. */
  readonly open?: string;
}

const MOST_UNDO_STEPS = 100;

export const records = signal<Records>({});
/** The job that this tab shows. It has no record until it is first changed. */
export const openJobId = signal(newJobId());

export const past = signal<readonly Step[]>([]);
export const future = signal<readonly Step[]>([]);

let lastPlace: string | undefined;

/** Makes a change that the user can undo. */
export function change(patch: Records, { name, place, open }: Change = {}): void {
  batch(() => {
    const step = { back: patchTo(records.value, keysOf(patch)), jobId: openJobId.value, name };
    const here = place && `${openJobId.value} ${keysOf(patch)} ${place}`;
    if (here === undefined || here !== lastPlace) past.value = [...past.value.slice(1 - MOST_UNDO_STEPS), step];
    lastPlace = here;
    future.value = [];
    notice.value = undefined;
    changeQuietly(patch);
    if (open) openJobId.value = open;
  });
}

/** Makes a change that is no step of its own. */
export function changeQuietly(patch: Records): void {
  records.value = patched(records.value, patch);
}

/** Takes in what another tab has stored. No undo may reach back past it, as that would discard the other's work. */
export function takeIn(patch: Records): void {
  const shared = keysOf(patch).filter((key) => !key.startsWith('place '));
  const after = (steps: readonly Step[]): readonly Step[] =>
    steps.slice(steps.findLastIndex(({ back }) => shared.some((key) => key in back)) + 1);
  batch(() => {
    [past.value, future.value] = [after(past.value), after(future.value)];
    lastPlace = undefined;
    changeQuietly(patch);
  });
}

/** Undoes or redoes one step, in the job that it belongs to. */
export function travel(towards: 'past' | 'future'): void {
  const [from, to] = towards === 'past' ? [past, future] : [future, past];
  const step = from.value.at(-1);
  if (!step) return;
  batch(() => {
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, { ...step, back: patchTo(records.value, keysOf(step.back)), jobId: openJobId.value }];
    lastPlace = undefined;
    const name = step.name ?? (step.jobId === openJobId.value ? undefined : 'a change in this job');
    notice.value = name ? { tone: 'info', text: `${towards === 'past' ? 'Undone' : 'Redone'}: ${name}.` } : undefined;
    changeQuietly(step.back);
    openJobId.value = step.jobId;
  });
}
