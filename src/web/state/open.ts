import { InputError } from '../../model/input-error.js';
import { LIMITS } from '../../model/limits.js';
import type { ReadOptions } from '../../read/reading.js';
import type { Cell } from '../job/cell-keys.js';
import { basisOf, isBlank, LIST_TITLES, type List, type ListKind } from '../job/draft.js';
import { withUnit } from '../job/settings.js';
import { askReader } from '../workers/remote.js';
import { attempt, notice } from './notice.js';
import { dropSearch } from './search.js';
import { showView } from './view.js';
import { draft, editDraft, replaceWork } from './work.js';

/** The file behind each list, for reading it again in another way. It is not stored, so a reload forgets it. */
const sources = new Map<ListKind, { readonly name: string; readonly bytes: Uint8Array }>();

async function bytesOf(file: File, limit: number): Promise<Uint8Array> {
  if (file.size > limit) throw new InputError(`${file.name} is over the limit of ${limit / 2 ** 20} MB.`);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError(`${file.name} cannot be read. Choose a file, not a folder.`);
  }
}

/** Opens a saved plan, or else reads the file into the list of that kind. */
export function openFile(file: File, kind: ListKind): Promise<void> {
  return attempt(async () => {
    if (/\.json$/i.test(file.name)) return openPlan(file);
    const bytes = await bytesOf(file, LIMITS.fileBytes);
    const list = await askReader('readTable', bytes, kind, { file: file.name });
    sources.set(kind, { name: file.name, bytes });
    await replaceList(kind, list);
  });
}

export function canReadAgain(kind: ListKind): boolean {
  return sources.get(kind)?.name === draft.value[kind].file;
}

export function readAgain(kind: ListKind, options: Pick<ReadOptions, 'sheet' | 'encoding'>): Promise<void> {
  return attempt(async () => {
    const source = sources.get(kind);
    if (source)
      await replaceList(kind, await askReader('readTable', source.bytes, kind, { file: source.name, ...options }));
  });
}

export function pasteText(kind: ListKind, at: Cell, text: string): Promise<void> {
  return attempt(async () => {
    const { list, replaced } = await askReader('pasteInto', draft.value[kind], kind, at, text);
    if (replaced) await replaceList(kind, list);
    else editDraft({ [kind]: list });
  });
}

async function replaceList(kind: ListKind, list: List): Promise<void> {
  // The job follows the order's unit, unless that would change what the stock's bare numbers mean.
  const unit = kind === 'order' && isBlank(draft.value.stock) ? await askReader('statedUnit', list) : undefined;
  const { settings, [kind]: old } = draft.value;
  editDraft({ [kind]: list, settings: unit && unit !== settings.unit ? withUnit(settings, unit) : settings });
  showView('job');
  if (isBlank(old)) return;
  notice.value = {
    tone: 'info',
    text: `${list.file} replaced the list under ${LIST_TITLES[kind]}. Undo brings it back.`,
  };
}

async function openPlan(file: File): Promise<void> {
  const bytes = await bytesOf(file, LIMITS.planBytes);
  const plan = await askReader('openPlan', bytes, file.name);
  const restored = await askReader('draftOfPlan', plan, draft.value.settings.timeLimit);
  const text = await askReader('planJson', plan);
  dropSearch();
  replaceWork(restored, { plan, basis: basisOf(restored), text });
  showView('plan');
}
