import * as z from 'zod/mini';
import { InputError } from '../../model/input-error.js';
import type { Records } from '../shop/records.js';
import { readRecords, STORED_VERSION } from './stored-work.js';

const FORMAT = 'platecut-backup';

const backup = z.object({ format: z.literal(FORMAT), version: z.number(), records: z.record(z.string(), z.unknown()) });

export function backupText(records: Records): string {
  return JSON.stringify({ format: FORMAT, version: STORED_VERSION, records });
}

/** All of a backup, or an InputError. */
export function readBackup(text: string, file: string): Records {
  const refusal = (cause: string): InputError => new InputError(`${file} ${cause} Nothing was changed.`);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw refusal('is cut short, or is no backup of Platecut.');
  }
  const { data } = backup.safeParse(value);
  if (!data) throw refusal('is no backup of Platecut. A saved plan opens with “Open plan”.');
  if (data.version > STORED_VERSION) throw refusal('was made by a newer version of Platecut. Update this page first.');
  const { patch, whole } = readRecords(Object.entries(data.records));
  if (!whole) throw refusal('is damaged.');
  return patch;
}

/** A backup names its format first. */
export async function isBackup(file: File): Promise<boolean> {
  const start = await file
    .slice(0, 64)
    .text()
    .catch(() => '');
  return start.includes(`"${FORMAT}"`);
}
