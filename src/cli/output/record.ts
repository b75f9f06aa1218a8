import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isPlanFileName } from '../../write/export-plan.js';

export const PLAN_FILE = 'plan.json';
/** Lists the files that were written with the folder's plan, so that they can be told from the user's own. */
export const RECORD_FILE = '.platecut-files';

/** What a file held when it was written. Platecut 1.0 kept a digest of plan.json only. */
export interface Print {
  readonly size: number;
  readonly digest?: string;
}

/** By file name. */
export type FileRecord = ReadonlyMap<string, Print>;

export function printOf(bytes: Uint8Array): Required<Print> {
  return { size: bytes.length, digest: createHash('sha256').update(bytes).digest('hex') };
}

/** Whether the file at `path` holds exactly what was written. */
export function isUnchanged(path: string, print: Print | undefined): boolean {
  if (print?.digest === undefined || statSync(path).size !== print.size) return false;
  return printOf(readFileSync(path)).digest === print.digest;
}

/** Nothing when the record is absent or damaged. It cannot name a file that no plan would have. */
export function readRecord(folder: string): FileRecord | undefined {
  try {
    const {
      plan,
      sizes,
      digests = { [PLAN_FILE]: plan },
    } = JSON.parse(readFileSync(join(folder, RECORD_FILE), 'utf8'));
    const listed = Object.entries<number>(sizes).filter(([name]) => isPlanFileName(name));
    return new Map(listed.map(([name, size]) => [name, { size, digest: digests[name] }]));
  } catch {
    return undefined;
  }
}

/** Platecut 1.0 reads `plan` and `sizes`, so the two can share a folder. */
export function recordText(record: FileRecord): string {
  const byName = (key: keyof Print) => Object.fromEntries([...record].map(([name, print]) => [name, print[key]]));
  return `${JSON.stringify({ plan: record.get(PLAN_FILE)?.digest, sizes: byName('size'), digests: byName('digest') })}\n`;
}
