import type { ListKind } from '../job/draft.js';
import { notice } from '../state/notice.js';
import { openFile, pasteText } from '../state/open.js';
import { view } from '../state/view.js';
import { draft } from '../state/work.js';

/** What lands on the stock card is stock; anywhere else on the page it is the order. */
function listAt(target: EventTarget | null): ListKind {
  return target instanceof Element && target.closest('[data-list="stock"]') ? 'stock' : 'order';
}

export function acceptDropsAndPastes(): void {
  const { dataset } = document.documentElement;
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dataset.dropOn = listAt(event.target);
  });
  addEventListener('dragleave', () => delete dataset.dropOn);
  addEventListener('drop', (event) => {
    delete dataset.dropOn;
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    if (files.length === 1) void openFile(files[0], listAt(event.target));
    else
      notice.value = {
        tone: 'error',
        text: 'Drop one file at a time: the cut list on Parts, the stock list on Stock.',
      };
  });
  addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (event.target instanceof HTMLInputElement || view.value !== 'job' || !/[\t\n]/.test(text)) return;
    const kind = listAt(document.activeElement);
    void pasteText(kind, { row: draft.value[kind].rows.length, column: 0 }, text);
  });
}
