import { InputError } from '../../model/input-error.js';
import type { Job } from '../../model/job.js';
import type { Plan } from '../../model/plan.js';
import type { Format } from '../../write/export-options.js';
import { exportPlan, type PlanFile } from '../../write/export-plan.js';
import { refuseTooManyLabels } from '../../write/pdf/label-sheets.js';
import { refusePtxJob } from '../../write/ptx/limits.js';
import type { FileFlags } from '../flags/groups.js';
import type { InputFile } from '../input-file.js';
import { WriteError } from '../system-error.js';
import { tell } from '../terminal.js';
import { exportOptionsOf, mayWrite } from './export-flags.js';
import { claimFolder, writePlanFiles } from './folder.js';
import { PLAN_FILE } from './record.js';

interface Source {
  readonly job: Job;
  readonly inputs: readonly InputFile[];
  /** How many parts will be cut, as far as is known. */
  readonly copies: number;
  readonly mostPatterns: number;
  /** A plan that was saved before keeps its plan.json byte for byte, and the files that it already has in the folder. */
  readonly saved?: Uint8Array;
}

export interface Output {
  readonly formats: readonly Format[];
  write(plan: Plan): Promise<void>;
}

/** Refuses, before there is a plan, all that can be known to stop it from being written. */
export async function prepareOutput(flags: FileFlags, source: Source): Promise<Output | undefined> {
  const { job, inputs, copies, mostPatterns, saved } = source;
  const options = await exportOptionsOf(flags, job.unit);
  const { out } = flags;
  if (out === undefined) return undefined;
  if (out === '' || out === '-') throw new InputError('--out needs the name of a folder.');
  const { formats } = options;
  if (formats.includes('labels')) refuseTooManyLabels(copies);
  if (formats.includes('ptx')) refusePtxJob(job);
  const held = await claimFolder(out, {
    inputs,
    saved,
    mayWrite: (name) => mayWrite(name, formats, job, mostPatterns),
  });
  return {
    formats,
    async write(plan) {
      // A new plan cost a search, so it is saved even where a format refuses it.
      const refusals: InputError[] = [];
      const files = exportPlan(plan, saved ? options : { ...options, onRefusal: (error) => refusals.push(error) });
      const written = await writePlanFiles(held, saved ? withPlanFile(files, saved) : files);
      tell(`Wrote to ${out}: ${fileList(written)}`);
      if (refusals.length > 0) {
        throw new WriteError(`${refusals.map(({ message }) => message).join('\n')} The other files are complete.`);
      }
    },
  };
}

async function* withPlanFile(files: AsyncIterable<PlanFile>, bytes: Uint8Array): AsyncGenerator<PlanFile> {
  for await (const file of files) yield file.name === PLAN_FILE ? { ...file, bytes } : file;
}

/** `plan.json, pattern-01.svg to pattern-12.svg, parts.csv` */
function fileList(names: readonly string[]): string {
  const series = new Map<string, string[]>();
  for (const name of names) {
    const kind = name.replace(/\d+/, '');
    series.set(kind, [series.get(kind)?.[0] ?? name, name]);
  }
  return [...series.values()].map(([first, last]) => (first === last ? first : `${first} to ${last}`)).join(', ');
}
