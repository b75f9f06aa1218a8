import { existsSync, lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isSystemError, WriteError } from '../system-error.js';
import { forceToDisk, keepCopies } from './disk.js';
import { type FileRecord, isUnchanged, PLAN_FILE, RECORD_FILE, readRecord, recordText } from './record.js';

/*
 * A run writes its files into `new/` of a hidden folder that bears its process number. The swap then moves all of the
 * older plan into `old/`, and only after that the new files in, so the folder never holds files of two plans.
 * plan.json leaves first and arrives last: where it is, the whole plan is. The new record follows it and commits the
 * swap; until then the swap can be undone from what is on disk alone, by this run or, after a kill, by the next.
 * The new files are forced to disk before anything moves, and the moves before the older plan is deleted.
 */

const PREFIX = '.platecut-writing-';

export interface Staging {
  readonly folder: string;
  readonly root: string;
  readonly fresh: string;
  readonly old: string;
}

function stagingOf(folder: string, processId: number): Staging {
  const root = join(folder, `${PREFIX}${processId}`);
  return { folder, root, fresh: join(root, 'new'), old: join(root, 'old') };
}

export function startStaging(folder: string): Staging {
  const staging = stagingOf(folder, process.pid);
  mkdirSync(staging.root);
  mkdirSync(staging.fresh);
  return staging;
}

function planFileLast(names: readonly string[]): string[] {
  return names.toSorted((a, b) => Number(a === PLAN_FILE) - Number(b === PLAN_FILE));
}

interface Change {
  readonly leaving: readonly string[];
  /** Staged, and on disk. */
  readonly arriving: FileRecord;
  readonly staying: FileRecord;
}

/** Puts the staged files in the place of those that leave. It is synchronous, so that no signal handler runs part-way. */
export function swap({ folder, root, fresh, old }: Staging, { leaving, arriving, staying }: Change): void {
  writeRecord(root, arriving);
  writeRecord(fresh, new Map([...staying, ...arriving]));
  mkdirSync(old);
  for (const path of [fresh, root]) forceToDisk(path, 'folder');
  for (const name of planFileLast(leaving).reverse()) renameSync(join(folder, name), join(old, name));
  for (const name of planFileLast([...arriving.keys()])) {
    if (lstatSync(join(folder, name), { throwIfNoEntry: false })) {
      throw new WriteError(`${name} is in the way and belongs to no plan`);
    }
    renameSync(join(fresh, name), join(folder, name));
  }
  forceToDisk(folder, 'folder');
  renameSync(join(fresh, RECORD_FILE), join(folder, RECORD_FILE));
}

function writeRecord(folder: string, record: FileRecord): void {
  writeFileSync(join(folder, RECORD_FILE), recordText(record));
  forceToDisk(join(folder, RECORD_FILE), 'file');
}

/** Undoes a swap that was begun but not committed, and removes the staging folder. Says whether it undid one. */
export function endStaging({ folder, root, fresh, old }: Staging): boolean {
  const uncommitted = existsSync(old) ? readRecord(fresh) : undefined;
  // The record in `root` lists only what was to arrive. Platecut 1.0 wrote none there, and staged every file.
  const record = uncommitted && (readRecord(root) ?? uncommitted);
  if (record) {
    const returning = readdirSync(old);
    const arrived = [...record.keys()].filter((name) => !existsSync(join(fresh, name)));
    const going = [...new Set([...arrived, ...returning])].filter((name) => existsSync(join(folder, name)));
    // Days may have passed since a kill, and the user may have worked in the folder.
    keepCopies(
      folder,
      going.filter((name) => !isUnchanged(join(folder, name), record.get(name))),
    );
    for (const name of planFileLast(going).reverse()) renameSync(join(folder, name), join(fresh, name));
    for (const name of planFileLast(returning)) renameSync(join(old, name), join(folder, name));
    rmdirSync(old);
  }
  if (existsSync(root)) forceToDisk(folder, 'folder');
  rmSync(root, { recursive: true, force: true });
  return record !== undefined;
}

/** The staging folders in `folder` but for `own`, and whether the run that made each is still going. */
export function otherStagings(folder: string, own?: Staging): { staging: Staging; running: boolean }[] {
  return readdirSync(folder)
    .filter((name) => name.startsWith(PREFIX) && /^[1-9]\d{0,8}$/.test(name.slice(PREFIX.length)))
    .map((name) => Number(name.slice(PREFIX.length)))
    .map((id) => ({ staging: stagingOf(folder, id), running: id !== process.pid && isRunning(id) }))
    .filter(({ staging }) => staging.root !== own?.root);
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return isSystemError(error) && error.code === 'EPERM';
  }
}
