import { signal } from '@preact/signals';
import { InputError } from '../../model/input-error.js';
import type { Tone } from '../controls/note.js';
import { inPageWords } from '../job/page-words.js';

interface Notice {
  readonly tone: Tone;
  readonly text: string;
}

/** The outcome of the user's last action, where the page does not show it by itself. */
export const notice = signal<Notice | undefined>();

export function showFailure(error: unknown): void {
  const cause = error instanceof Error ? error.message : String(error);
  const text = error instanceof InputError ? inPageWords(cause) : `Something went wrong. ${cause}`;
  notice.value = { tone: 'error', text };
}

/** Runs what the user asked for, and tells them if it fails. */
export async function attempt(action: () => Promise<void>): Promise<void> {
  notice.value = undefined;
  try {
    await action();
  } catch (error) {
    showFailure(error);
  }
}
