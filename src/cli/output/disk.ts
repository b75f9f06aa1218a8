import { closeSync, copyFileSync, existsSync, fsyncSync, mkdirSync, openSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { isSystemError } from '../system-error.js';
import { warn } from '../terminal.js';

/** How many file names a message lists. */
const NAMED_FILES = 5;
/** Files that are forced together share the disk's waits; more would near the limit on open files. */
const FORCED_AT_ONCE = 64;
/** Windows cannot force a folder or a read-only file to disk, and some network drives can force nothing. */
const CANNOT_FORCE = ['EACCES', 'EINVAL', 'EISDIR', 'ENOSYS', 'ENOTSUP', 'EPERM'];

/** Waits until a file's content, or a folder's list of names, would survive a power cut. */
export function forceToDisk(path: string, kind: 'file' | 'folder'): void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, kind === 'file' ? 'r+' : 'r');
    fsyncSync(descriptor);
  } catch (error) {
    excuse(error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** As `forceToDisk`, for many files. */
export async function forceAllToDisk(paths: readonly string[]): Promise<void> {
  const force = async (path: string): Promise<void> => {
    const file = await open(path, 'r+');
    await file
      .sync()
      .catch(excuse)
      .finally(() => file.close());
  };
  for (let at = 0; at < paths.length; at += FORCED_AT_ONCE)
    await Promise.all(paths.slice(at, at + FORCED_AT_ONCE).map(force));
}

function excuse(error: unknown): void {
  if (!isSystemError(error) || !CANNOT_FORCE.includes(error.code ?? '')) throw error;
}

/** Copies files that are about to go into a new folder beside them, and says so. */
export function keepCopies(folder: string, names: readonly string[]): void {
  if (names.length === 0) return;
  let number = 1;
  while (existsSync(join(folder, `kept-${number}`))) number++;
  const keep = join(folder, `kept-${number}`);
  mkdirSync(keep);
  for (const name of names) {
    copyFileSync(join(folder, name), join(keep, name));
    forceToDisk(join(keep, name), 'file');
  }
  for (const path of [keep, folder]) forceToDisk(path, 'folder');
  warn(`${listed(names)} may hold changes of yours, and can now be found in ${keep}.`);
}

export function listed(names: readonly string[]): string {
  const more = names.length > NAMED_FILES ? ` and ${names.length - NAMED_FILES} more` : '';
  return `${names.slice(0, NAMED_FILES).join(', ')}${more}`;
}
