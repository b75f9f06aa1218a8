import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../model/input-error.js';
import type { Plan } from '../../model/plan.js';
import { loadDefaultFont } from '../../node/default-font.js';
import { exportPlan, isPlanFileName } from '../../write/export-plan.js';
import { type FileRecord, isUnchanged, PLAN_FILE, type Print, printOf, readRecord } from './record.js';

/** These come out the same at every export, and quickly. */
const REPEATABLE_FORMATS = ['svg', 'dxf', 'csv'] as const;
/** Its form is a promise, so one that differs from the plan's was edited, whichever release wrote it. */
const RACK_FILE = 'stock-after.csv';
/** A user's own order or stock list may well have such a name. */
const LIST_FILE = /^(parts\.csv|stock-after\.csv|plan\.(xlsx|ptx))$/;

/** The entries of a folder that are named like a plan's files. */
export interface Ownership {
  /** The older plan's, as they were written. Only these are ever deleted. */
  readonly ours: FileRecord;
  /** They seem to be the older plan's, but nothing shows that they are unchanged. */
  readonly doubtful: FileRecord;
  /** The user's own, and those that the user has changed. */
  readonly foreign: readonly string[];
}

/** What the folder's files would hold if its plan were exported now. Made only where the record cannot speak for all. */
export async function remadeFiles(folder: string): Promise<FileRecord> {
  const remade = new Map<string, Print>();
  const record = readRecord(folder);
  const { files } = entriesOf(folder);
  const unproven = files.filter((name) => !isUnchanged(join(folder, name), record?.get(name)));
  const formats = REPEATABLE_FORMATS.filter((format) => unproven.some((name) => name.endsWith(format)));
  const isNeeded = files.includes(PLAN_FILE) && (formats.length > 0 || unproven.includes(PLAN_FILE));
  const plan = isNeeded && (await soundPlan(join(folder, PLAN_FILE)));
  if (!plan) return remade;
  for await (const { name, bytes } of exportPlan(plan, { formats, loadFont: loadDefaultFont, warn() {} })) {
    // An edited plan.json would export to itself, which shows nothing.
    remade.set(name, name === PLAN_FILE ? { size: bytes.length } : printOf(bytes));
  }
  return remade;
}

async function soundPlan(path: string): Promise<Plan | undefined> {
  const { loadSavedPlan } = await import('../saved-plan.js');
  try {
    const { plan, faults } = await loadSavedPlan(path);
    return faults.length === 0 ? plan : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Judges each file by its content, against the record and against the files that were `remade` from the plan. */
export function ownershipOf(folder: string, remade: FileRecord): Ownership {
  const { names, files } = entriesOf(folder);
  const record = readRecord(folder);
  const [ours, doubtful] = [new Map<string, Print>(), new Map<string, Print>()];
  for (const name of files) {
    const path = join(folder, name);
    const [recorded, { size }] = [record?.get(name), statSync(path)];
    const print = [recorded, remade.get(name)].find((each) => isUnchanged(path, each));
    const seemsOurs = record
      ? recorded?.size === size && !recorded.digest && name !== RACK_FILE
      : remade.has(PLAN_FILE) && !LIST_FILE.test(name);
    if (print) ours.set(name, print);
    else if (seemsOurs) doubtful.set(name, { size });
  }
  return { ours, doubtful, foreign: names.filter((name) => !ours.has(name) && !doubtful.has(name)) };
}

function entriesOf(folder: string): { names: string[]; files: string[] } {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => isPlanFileName(name));
  return {
    names: entries.map(({ name }) => name),
    files: entries.filter((entry) => entry.isFile()).map(({ name }) => name),
  };
}
