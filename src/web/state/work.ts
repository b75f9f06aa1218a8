import { batch, computed, signal } from '@preact/signals';
import type { Plan } from '../../model/plan.js';
import { BLANK_DRAFT, basisOf, type Draft, type List, type ListKind } from '../job/draft.js';
import type { Settings } from '../job/settings.js';

export interface Result {
  readonly plan: Plan;
  /** `basisOf` the draft that was planned. */
  readonly basis: string;
  /** Its plan.json, which is how it is stored. */
  readonly text: string;
}

interface Snapshot {
  readonly draft: Draft;
  readonly result: Result | undefined;
}

const MOST_UNDO_STEPS = 100;

export const draft = signal(BLANK_DRAFT);
export const result = signal<Result | undefined>();
export const outOfDate = computed(() => result.value !== undefined && result.value.basis !== basisOf(draft.value));

/** An edit of the draft leaves the plan alone when it is undone; only a change of job brings the old plan back. */
const history = signal<readonly (Snapshot | Pick<Snapshot, 'draft'>)[]>([]);
export const canUndo = computed(() => history.value.length > 0);

let lastPlace: string | undefined;

function remember(step: (typeof history.value)[number]): void {
  history.value = [...history.value.slice(1 - MOST_UNDO_STEPS), step];
}

/** Edits in a row at the same `place`, such as the keystrokes in one cell, are undone together. */
export function editDraft(changes: Partial<Draft>, place?: string): void {
  batch(() => {
    if (place === undefined || place !== lastPlace) remember({ draft: draft.value });
    lastPlace = place;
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

export function undo(): void {
  const step = history.value.at(-1);
  if (!step) return;
  batch(() => {
    history.value = history.value.slice(0, -1);
    lastPlace = undefined;
    draft.value = step.draft;
    if ('result' in step) result.value = step.result;
  });
}
