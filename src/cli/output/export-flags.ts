import type { Job } from '../../model/job.js';
import type { Unit } from '../../model/length.js';
import { LIMITS } from '../../model/limits.js';
import { checkedExportOptions } from '../../node/checked-export.js';
import type { ExportOptions, Format } from '../../write/export-options.js';
import type { FileFlags } from '../flags/groups.js';
import { readInput } from '../input-file.js';
import { warn } from '../terminal.js';

/** Checks every flag about files, and warns of those that will have no effect. */
export async function exportOptionsOf(flags: FileFlags, unit: Unit): Promise<ExportOptions> {
  const { format, paper, labels, code, layer: layers } = flags;
  const font = flags.font === undefined ? undefined : await readInput(flags.font, LIMITS.fileBytes);
  const wishes = { formats: format?.split(','), paper, labels, code, layers, font, warn };
  const options = await checkedExportOptions(wishes, unit, (name) => `--${name.replace(/^(format|layer)s$/, '$1')}`);
  if (flags.out === undefined) warn('Without --out nothing is written, so the flags about files have no effect.');
  return options;
}

/** Whether a plan of this job, with at most so many patterns, may have a file of a name that `isPlanFileName`. */
export function mayWrite(name: string, formats: readonly Format[], job: Job, mostPatterns: number): boolean {
  if (name === 'stock-after.csv' && !job.hasStockFile && !job.rules.minOffcut) return false;
  if (Number(/\d+/.exec(name)?.[0]) > mostPatterns) return false;
  const format = name === 'labels.pdf' ? 'labels' : name.slice(name.lastIndexOf('.') + 1);
  return format === 'json' || formats.some((wanted) => wanted === format);
}
