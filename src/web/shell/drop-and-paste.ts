import { openBackup } from '../download/backup.js';
import type { ListKind } from '../job/draft.js';
import { openFiles, pasteText } from '../state/open.js';
import { view } from '../state/view.js';
import { draft } from '../state/work.js';
import { isBackup } from '../storage/backup-file.js';

/** What lands on the stock card or the rack's view is stock; anywhere else it is the order. */
function listAt(target: EventTarget | null): ListKind {
  return view.value === 'rack' || (target instanceof Element && target.closest('[data-list="stock"]'))
    ? 'stock'
    : 'order';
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
    const kind = listAt(event.target);
    void isBackup(files[0]).then((yes) => (yes ? openBackup(files[0]) : openFiles(files, kind)));
  });
  addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const isTyping = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
    if (isTyping || !['parts', 'rack'].includes(view.value) || !/[\t\n]/.test(text)) return;
    const kind = listAt(document.activeElement);
    void pasteText(kind, { row: draft.value[kind].rows.length, column: 0 }, text);
  });
}
