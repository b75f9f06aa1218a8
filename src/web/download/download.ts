import { signal } from '@preact/signals';
import type { Plan } from '../../model/plan.js';
import type { Format } from '../../write/export-options.js';
import { inPageWords } from '../job/page-words.js';
import { attempt, notice } from '../state/notice.js';
import { dropSearch } from '../state/search.js';
import type { ExportRequest } from '../workers/export.worker.js';
import { askWriter } from '../workers/remote.js';

/** Long enough for the browser to have begun saving. */
const KEEP_FILE_MS = 60_000;

/** What the user chose about paper, labels, font and layers. The rest is left to the writers' defaults. */
export const exportChoices = signal<Omit<ExportRequest, 'formats'>>({});
/** The formats that are being written. */
export const preparing = signal<readonly Format[] | undefined>();

export function download(plan: Plan, formats: readonly Format[]): Promise<void> {
  return attempt(async () => {
    if (preparing.value) return;
    // What is downloaded must stay the plan on screen, or labels and drawings would not match.
    dropSearch();
    preparing.value = formats;
    try {
      const { name, bytes, warnings } = await askWriter('exportFile', plan, { ...exportChoices.value, formats });
      save(name, bytes);
      if (warnings.length > 0) notice.value = { tone: 'warning', text: warnings.map(inPageWords).join('\n') };
    } finally {
      preparing.value = undefined;
    }
  });
}

function save(name: string, bytes: Uint8Array): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_FILE_MS);
}
