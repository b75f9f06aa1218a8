import { signal } from '@preact/signals';
import { InputError } from '../../model/input-error.js';
import type { Unit } from '../../model/length.js';
import { LIMITS } from '../../model/limits.js';
import type { ReadOptions } from '../../read/reading.js';
import type { Cell } from '../job/cell-keys.js';
import { isBlank, type List, type ListKind } from '../job/draft.js';
import { withSaw, withUnit } from '../job/settings.js';
import { freeName, isUnnamed, withoutSuffix } from '../shop/new-job.js';
import { askReader } from '../workers/remote.js';
import { openSavedPlan } from './jobs.js';
import { attempt, notice } from './notice.js';
import { records } from './records.js';
import { showView, view } from './view.js';
import { draft, editJob, editList, job, jobDraft } from './work.js';

/** Lists that wait for the user to say whether they join the one on screen or replace it. */
interface Arrival {
  readonly kind: ListKind;
  readonly lists: readonly List[];
}

export const arrival = signal<Arrival | undefined>();

/** The file behind each list, for reading it again in another way. It is not stored, so a reload forgets it. */
const sources = new Map<ListKind, { readonly name: string; readonly bytes: Uint8Array }>();

export async function bytesOf(file: File, limit: number): Promise<Uint8Array> {
  if (file.size > limit) throw new InputError(`${file.name} is over the limit of ${limit / 2 ** 20} MB.`);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError(`${file.name} cannot be read. Choose a file, not a folder.`);
  }
}

/** The materials that the other list names help to find this one's column for them. */
async function readList(bytes: Uint8Array, kind: ListKind, options: ReadOptions): Promise<List> {
  const materials = await askReader('materialHints', draft.value[kind === 'order' ? 'stock' : 'order']);
  return askReader('readTable', bytes, kind, { ...options, materials });
}

/** Opens saved plans as jobs, and reads other files into the list of that kind. */
export function openFiles(files: readonly File[], kind: ListKind): Promise<void> {
  return attempt(async () => {
    const lists: List[] = [];
    for (const file of files) {
      if (/\.json$/i.test(file.name)) {
        const plan = await askReader('openPlan', await bytesOf(file, LIMITS.planBytes), file.name);
        await openSavedPlan(plan, withoutSuffix(file.name));
        continue;
      }
      const bytes = await bytesOf(file, LIMITS.fileBytes);
      lists.push(await readList(bytes, kind, { file: file.name }));
      sources.set(kind, { name: file.name, bytes });
    }
    if (lists.length > 0) await receive({ kind, lists });
  });
}

export function openDefects(file: File): Promise<void> {
  return attempt(async () => {
    const { stock, settings } = draft.value;
    const flawed = await askReader(
      'addDefects',
      stock,
      settings.unit,
      await bytesOf(file, LIMITS.fileBytes),
      file.name,
    );
    if (draft.value.stock === stock) editList('stock', () => flawed);
  });
}

export function canReadAgain(kind: ListKind): boolean {
  return sources.get(kind)?.name === draft.value[kind].file;
}

export function readAgain(kind: ListKind, options: Pick<ReadOptions, 'sheet' | 'encoding'>): Promise<void> {
  return attempt(async () => {
    const source = sources.get(kind);
    if (!source) return;
    await replaceList({
      kind,
      lists: [await readList(source.bytes, kind, { file: source.name, ...options })],
    });
  });
}

export function pasteText(kind: ListKind, at: Cell, text: string): Promise<void> {
  return attempt(async () => {
    const { list, replaced } = await askReader('pasteInto', draft.value[kind], kind, at, text);
    if (replaced) await receive({ kind, lists: [list] });
    else editList(kind, () => list);
  });
}

async function receive(arrived: Arrival): Promise<void> {
  if (arrived.kind === 'order' || view.value !== 'rack') showView('parts');
  if (isBlank(draft.value[arrived.kind])) await replaceList(arrived);
  else arrival.value = arrived;
}

export function settleArrival(choice: 'add' | 'replace'): Promise<void> {
  return attempt(async () => {
    const arrived = arrival.value;
    arrival.value = undefined;
    if (!arrived) return;
    if (choice === 'replace') return replaceList(arrived);
    const longer = await joined(draft.value[arrived.kind], arrived);
    editList(arrived.kind, () => longer);
  });
}

/** As on the command line, the parts of each further file become a customer order of its name. */
async function joined(first: List, { kind, lists }: Arrival): Promise<List> {
  let list = first;
  for (const added of lists) {
    const order = isFile(added) ? withoutSuffix(added.file) : undefined;
    list = await askReader('addList', kind, list, added, job.value.settings.unit, order);
  }
  return list;
}

function isFile({ file }: List): boolean {
  return withoutSuffix(file) !== file;
}

async function replaceList({ kind, lists }: Arrival): Promise<void> {
  const [first] = lists;
  const list = lists.length > 1 ? await joined({ ...first, rows: [] }, { kind, lists }) : first;
  if (kind === 'stock') return editList(kind, () => list);
  const unit = await askReader('statedUnit', list);
  const { name, settings: before } = job.value;
  const settings = unit && unit !== before.unit ? withUnit(before, unit) : before;
  const boards = await boardsBeside(list, settings.unit);
  editJob({
    name: isUnnamed(name) && isFile(first) ? freeName(records.value, withoutSuffix(first.file)) : name,
    order: list,
    settings: list.shop ? withSaw(settings, list.shop) : settings,
    ...(boards && { ownStock: boards }),
  });
  if (!list.shop) return;
  const taken = boards ? 'Boards, kerf and trim' : 'Kerf and trim';
  notice.value = { tone: 'info', text: `${taken} are now those of ${list.file}, as far as it gives them.` };
}

/** The boards of a PTX order, for a job that has no other stock. */
async function boardsBeside({ file, shop }: List, unit: Unit): Promise<List | undefined> {
  const source = sources.get('order');
  if (!shop?.hasBoards || source?.name !== file || !isBlank(jobDraft.value.stock)) return undefined;
  return { ...(await askReader('readTable', source.bytes, 'stock', { file })), unit };
}
