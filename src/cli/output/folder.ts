import { copyFileSync, existsSync, mkdirSync, rmdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../model/input-error.js';
import type { PlanFile } from '../../write/export-plan.js';
import type { InputFile } from '../input-file.js';
import { quitOn } from '../interrupt.js';
import { isSystemError, systemCause, WriteError } from '../system-error.js';
import { warn } from '../terminal.js';
import { digest, type FileRecord, PLAN_FILE, RECORD_FILE, sortFiles } from './record.js';
import { endStaging, otherStagings, type Staging, startStaging, swap } from './staging.js';

/** How many file names a message lists. */
const NAMED_FILES = 5;

interface Claim {
  /** Files that must stay as they are. */
  readonly inputs: readonly InputFile[];
  /** Whether the new plan may have a file of this name. */
  readonly mayWrite: (name: string) => boolean;
}

/** Puts back the plan that a killed run was replacing, and clears away what it left. */
export function recoverFolder(folder: string): void {
  if (!existsSync(folder)) return;
  refusingFolder(folder, () => {
    for (const { staging, running } of otherStagings(folder)) {
      if (running || !endStaging(staging)) continue;
      warn(`An earlier run was cut short while writing to ${folder}. What it was replacing has been put back.`);
    }
  });
}

/**
 * Makes sure that a plan can go into `folder` without harm, and holds the folder against other runs. Whatever is not
 * finished when the process ends is cleared away.
 */
export function claimFolder(folder: string, claim: Claim): Staging {
  recoverFolder(folder);
  return refusingFolder(folder, () => {
    const made: string[] = [];
    let staging: Staging | undefined;
    process.once('exit', () => release(staging, made));
    for (const signal of ['SIGTERM', 'SIGHUP'] as const) process.once(signal, quitOn);
    // A recursive mkdirSync never returns on a file system that answers ENOENT to every new folder.
    for (const path of missingFolders(resolve(folder))) {
      mkdirSync(path);
      made.unshift(path);
    }
    staging = startStaging(folder);
    const [rival] = otherStagings(folder, staging);
    if (rival) {
      throw new InputError(
        `Another run is writing to ${folder}. Wait for it to end; if there is none, delete ${rival.staging.root}.`,
      );
    }
    refuseHarm(folder, claim);
    return staging;
  });
}

/** Outermost first. */
function missingFolders(path: string): string[] {
  const missing: string[] = [];
  for (let at = path; !existsSync(at) && dirname(at) !== at; at = dirname(at)) missing.unshift(at);
  return missing;
}

function refusingFolder<Value>(folder: string, act: () => Value): Value {
  try {
    return act();
  } catch (error) {
    throw new InputError(`Cannot write to "${folder}": ${systemCause(error)}. Give --out another folder.`);
  }
}

function refuseHarm(folder: string, { inputs, mayWrite }: Claim): void {
  const { older, foreign } = sortFiles(folder);
  const inTheWay = foreign.filter(mayWrite);
  for (const name of [...older, ...inTheWay]) {
    const stats = statSync(join(folder, name), { bigint: true, throwIfNoEntry: false });
    const input = inputs.find((file) => file.stats.ino === stats?.ino && file.stats.dev === stats.dev);
    if (input) {
      throw new InputError(
        `Writing to ${folder} would replace ${input.name}, which is an input. Copy it out of that folder and name the copy, or give --out another folder.`,
      );
    }
  }
  if (inTheWay.length > 0) {
    throw new InputError(
      `${folder} holds ${listed(inTheWay)}, which Platecut did not write and will not replace. Rename or move what is in the way, or give --out another folder.`,
    );
  }
  if (foreign.length > 0) warn(`${folder} also holds ${listed(foreign)}: no part of this plan, and left alone.`);
}

function listed(names: readonly string[]): string {
  const more = names.length > NAMED_FILES ? ` and ${names.length - NAMED_FILES} more` : '';
  return `${names.slice(0, NAMED_FILES).join(', ')}${more}`;
}

/** Removes the staging folder, and the folders that were made for a plan that never came. */
function release(staging: Staging | undefined, made: readonly string[]): void {
  try {
    if (staging) endStaging(staging);
    for (const path of made) rmdirSync(path);
  } catch (error) {
    // A folder that holds a plan is not empty and stays. Anything else is left for the next run to recover.
    if (!isSystemError(error)) throw error;
  }
}

/** Replaces the folder's older plan with `files`, all or none. Those of its files named in `kept` stay, unless written anew. */
export async function writePlanFiles(
  staging: Staging,
  files: AsyncIterable<PlanFile>,
  kept: readonly string[] = [],
): Promise<readonly string[]> {
  const { folder, fresh } = staging;
  const written = new Set<string>();
  let plan: string | undefined;
  for await (const { name, bytes } of files) {
    guarded(staging, () => writeFileSync(join(fresh, name), bytes));
    written.add(name);
    if (name === PLAN_FILE) plan = digest(bytes);
    // Lets a signal through.
    await setImmediate();
  }
  guarded(staging, () => {
    const carried = kept.filter((name) => !written.has(name));
    for (const name of carried) copyFileSync(join(folder, name), join(fresh, name));
    const sizes = [...written, ...carried].map((name) => [name, statSync(join(fresh, name)).size]);
    const record: FileRecord = { plan, sizes: Object.fromEntries(sizes) };
    writeFileSync(join(fresh, RECORD_FILE), `${JSON.stringify(record)}\n`);
    swap(staging, sortFiles(folder).older);
  });
  return [...written];
}

function guarded(staging: Staging, write: () => void): void {
  try {
    write();
  } catch (error) {
    const cause = error instanceof WriteError ? error.message : systemCause(error);
    throw new WriteError(`Cannot write the plan to ${staging.folder}: ${cause}. ${undo(staging)}`);
  }
}

function undo(staging: Staging): string {
  try {
    endStaging(staging);
    return 'The folder is as it was.';
  } catch (error) {
    return `Nor could it be tidied: ${systemCause(error)}. Cut nothing from it; the next run into it will put it right.`;
  }
}
