import type { Job } from '../../model/job.js';
import type { Unit } from '../../model/length.js';
import { LIMITS } from '../../model/limits.js';
import { checkedExportOptions, DEFAULT_FORMATS } from '../../node/checked-export.js';
import type { ExportOptions, Format } from '../../write/export-options.js';
import type { FileFlags } from '../flags/groups.js';
import { readInput } from '../input-file.js';
import { warn } from '../terminal.js';

/** The formats that each flag has a say in. */
const AFFECTS: readonly [flag: keyof FileFlags, formats: readonly Format[]][] = [
  ['paper', ['pdf', 'labels']],
  ['font', ['pdf', 'labels']],
  ['labels', ['labels']],
  ['code', ['labels']],
  ['layer', ['dxf']],
];

/** Checks every flag about files, and warns of those that will have no effect. */
export async function exportOptionsOf(flags: FileFlags, unit: Unit): Promise<ExportOptions> {
  const { format = DEFAULT_FORMATS.join(), paper, labels, code, layer: layers } = flags;
  // plan.json is always written, so `json` alone asks for nothing else.
  const formats = format
    .toLowerCase()
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name !== 'json');
  const font = flags.font === undefined ? undefined : await readInput(flags.font, LIMITS.fileBytes);
  const options = await checkedExportOptions({ formats, paper, labels, code, layers, font, warn }, unit);
  if (flags.out === undefined) warn('Without --out nothing is written, so the flags about files have no effect.');
  for (const [flag, affected] of AFFECTS) {
    if (flags[flag] === undefined || affected.some((name) => options.formats.includes(name))) continue;
    warn(`--${flag} has no effect unless --format includes ${affected.join(' or ')}.`);
  }
  return options;
}

/** Whether a plan of this job, with at most so many patterns, may have a file of a name that `isPlanFileName`. */
export function mayWrite(name: string, formats: readonly Format[], job: Job, mostPatterns: number): boolean {
  if (name === 'stock-after.csv' && !job.hasStockFile && !job.rules.minOffcut) return false;
  if (Number(/\d+/.exec(name)?.[0]) > mostPatterns) return false;
  const format = name === 'labels.pdf' ? 'labels' : name.slice(name.lastIndexOf('.') + 1);
  return format === 'json' || formats.some((wanted) => wanted === format);
}
