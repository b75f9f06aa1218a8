import { batch, computed, signal } from '@preact/signals';
import type { Plan } from '../../model/plan.js';
import { BLANK_DRAFT, basisOf, type Draft, type List, type ListKind } from '../job/draft.js';
import type { Settings } from '../job/settings.js';
import { notice } from './notice.js';

export interface Result {
  readonly plan: Plan;
  /** `basisOf` the draft that was planned. */
  readonly basis: string;
  /** Its plan.json, which is how it is stored. */
  readonly text: string;
}

/** What a step back or forward restores. Only a change of job brings its plan along; an edit leaves the plan alone. */
type Snapshot = { readonly draft: Draft } | { readonly draft: Draft; readonly result: Result | undefined };

const MOST_UNDO_STEPS = 100;

export const draft = signal(BLANK_DRAFT);
export const result = signal<Result | undefined>();
export const outOfDate = computed(() => result.value !== undefined && result.value.basis !== basisOf(draft.value));

export const past = signal<readonly Snapshot[]>([]);
export const future = signal<readonly Snapshot[]>([]);

let lastPlace: string | undefined;

function remember(step: Snapshot): void {
  past.value = [...past.value.slice(1 - MOST_UNDO_STEPS), step];
  future.value = [];
}

/** Edits in a row at the same `place`, such as the keystrokes in one cell, are undone together. */
export function editDraft(changes: Partial<Draft>, place?: string): void {
  batch(() => {
    if (place === undefined || place !== lastPlace) remember({ draft: draft.value });
    lastPlace = place;
    notice.value = undefined;
    draft.value = { ...draft.value, ...changes };
  });
}

export function editList(kind: ListKind, change: (list: List) => List, place?: string): void {
  editDraft({ [kind]: change(draft.value[kind]) }, place);
}

export function editSettings(changes: Partial<Settings>): void {
  editDraft({ settings: { ...draft.value.settings, ...changes } }, Object.keys(changes).join());
}

export function replaceWork(next: Draft, nextResult?: Result): void {
  batch(() => {
    remember({ draft: draft.value, result: result.value });
    lastPlace = undefined;
    draft.value = next;
    result.value = nextResult;
  });
}

/** Undoes or redoes one step. Returns whether that brought back another job, with its own plan. */
export function travel(towards: 'past' | 'future'): boolean {
  const [from, to] = towards === 'past' ? [past, future] : [future, past];
  const step = from.value.at(-1);
  if (!step) return false;
  batch(() => {
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, { draft: draft.value, ...('result' in step && { result: result.value }) }];
    lastPlace = undefined;
    notice.value = undefined;
    draft.value = step.draft;
    if ('result' in step) result.value = step.result;
  });
  return 'result' in step;
}
