import { signal } from '@preact/signals';
import type { Format } from '../../write/export-options.js';
import { inPageWords } from '../job/page-words.js';
import { type JobPlan, jobKey, planKey, type ShopJob } from '../shop/records.js';
import { attempt, notice } from '../state/notice.js';
import { openJobId, records } from '../state/records.js';
import { planOfText, titled } from '../state/result.js';
import { search, searchEnded } from '../state/search.js';
import type { ExportedFile } from '../workers/export.worker.js';
import { askWriter } from '../workers/remote.js';
import { fileName, saveFile } from './save-file.js';

/** The bytes of the user's own font. It is not stored, so a reload forgets it. */
export const font = signal<Uint8Array | undefined>();
/** Stands for the file that is being written. */
export const preparing = signal<unknown>();

/** Saves a file of the open job's plan. It waits for the search, so that paper never shows a plan that was bettered. */
export function saveFromPlan(
  wanted: unknown,
  write: (job: ShopJob, plan: JobPlan) => Promise<ExportedFile>,
  order?: string,
): Promise<void> {
  return attempt(async () => {
    if (preparing.value) return;
    preparing.value = wanted;
    try {
      const id = openJobId.value;
      if (search.value)
        notice.value = { tone: 'info', text: 'Your file comes when the search ends. Stop ends it now.' };
      await searchEnded(id);
      const [job, plan] = [records.value[jobKey(id)], records.value[planKey(id)]];
      if (!job || !plan) return;
      const { name, bytes, warnings } = await write(job, plan);
      saveFile(fileName([job.name, order], name), bytes);
      notice.value = warnings.length > 0 ? { tone: 'warning', text: warnings.map(inPageWords).join('\n') } : undefined;
    } finally {
      preparing.value = undefined;
    }
  });
}

export function download(formats: readonly Format[]): Promise<void> {
  return saveFromPlan(formats, async ({ name }, { text }) =>
    askWriter('exportFile', titled(await planOfText(text), name), {
      ...records.value.print,
      font: font.value,
      formats,
    }),
  );
}
