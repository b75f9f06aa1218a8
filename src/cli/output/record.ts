import { createHash } from 'node:crypto';
import { closeSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isPlanFileName } from '../../write/export-plan.js';

export const PLAN_FILE = 'plan.json';
/** Lists the files that were written with the folder's plan, so that they can be told from the user's own. */
export const RECORD_FILE = '.platecut-files';

/** A saved plan names its format well within this many bytes. */
const OPENING_BYTES = 200;

export interface FileRecord {
  /** The `digest` of the plan.json that the files show. */
  readonly plan?: string;
  /** In bytes, by file name. */
  readonly sizes: Readonly<Record<string, number>>;
}

export function digest(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** Nothing when the record is absent or damaged. It cannot name a file that no plan would have. */
export function readRecord(folder: string): FileRecord | undefined {
  try {
    const { plan, sizes } = JSON.parse(readFileSync(join(folder, RECORD_FILE), 'utf8'));
    return { plan, sizes: Object.fromEntries(Object.entries<number>(sizes).filter(([name]) => isPlanFileName(name))) };
  } catch {
    return undefined;
  }
}

/**
 * Sorts the entries that are named like a plan's files into the older plan's and the user's own. A plan that came
 * without its record, by download or by copying, is taken to own all files of such names. A record that has outlived
 * its plan, as after `rm *`, speaks only for files that still have their size.
 */
export function sortFiles(folder: string): { older: string[]; foreign: string[] } {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => isPlanFileName(name));
  const files = entries.filter((entry) => entry.isFile()).map(({ name }) => name);
  const holdsPlan = files.includes(PLAN_FILE) && isSavedPlan(join(folder, PLAN_FILE));
  const sizes = readRecord(folder)?.sizes;
  const isOlder = (name: string): boolean =>
    holdsPlan ? !sizes || name in sizes : sizes?.[name] === statSync(join(folder, name)).size;
  const older = new Set(files.filter(isOlder));
  return { older: [...older], foreign: entries.map(({ name }) => name).filter((name) => !older.has(name)) };
}

function isSavedPlan(path: string): boolean {
  const opening = Buffer.alloc(OPENING_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, opening);
  } finally {
    closeSync(descriptor);
  }
  return opening.includes('"platecut-plan"');
}
