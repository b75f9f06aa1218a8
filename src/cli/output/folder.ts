import { existsSync, mkdirSync, rmdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../model/input-error.js';
import type { PlanFile } from '../../write/export-plan.js';
import type { InputFile } from '../input-file.js';
import { quitOn } from '../interrupt.js';
import { isSystemError, systemCause, WriteError } from '../system-error.js';
import { warn } from '../terminal.js';
import { forceAllToDisk, keepCopies, listed } from './disk.js';
import { ownershipOf, remadeFiles } from './ownership.js';
import { type FileRecord, isUnchanged, PLAN_FILE, type Print, printOf, readRecord } from './record.js';
import { endStaging, otherStagings, type Staging, startStaging, swap } from './staging.js';

interface Claim {
  /** Files that must stay as they are. */
  readonly inputs: readonly InputFile[];
  /** Whether the new plan may have a file of this name. */
  readonly mayWrite: (name: string) => boolean;
  /** The content of plan.json, for a plan that was saved before. */
  readonly saved?: Uint8Array;
}

interface HeldFolder {
  readonly staging: Staging;
  readonly remade: FileRecord;
  /** The folder's files already show this very plan, so the new ones join them. */
  readonly adding: boolean;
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
export async function claimFolder(folder: string, claim: Claim): Promise<HeldFolder> {
  recoverFolder(folder);
  const staging = refusingFolder(folder, () => hold(folder));
  const remade = new Map(await remadeFiles(folder));
  return refusingFolder(folder, () => {
    const saved = claim.saved && printOf(claim.saved);
    const [planFile, recorded] = [join(folder, PLAN_FILE), readRecord(folder)?.get(PLAN_FILE)];
    const holdsSaved = saved !== undefined && existsSync(planFile) && isUnchanged(planFile, saved);
    // To write the very same bytes again loses nothing.
    if (holdsSaved) remade.set(PLAN_FILE, saved);
    const held = { staging, remade, adding: holdsSaved && (recorded ?? saved).digest === saved.digest };
    refuseHarm(held, claim);
    return held;
  });
}

function hold(folder: string): Staging {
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
  return staging;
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

function refuseHarm({ staging: { folder }, remade, adding }: HeldFolder, { inputs, mayWrite }: Claim): void {
  const { ours, doubtful, foreign } = ownershipOf(folder, remade);
  const inTheWay = foreign.filter(mayWrite);
  for (const name of [...ours.keys(), ...doubtful.keys(), ...inTheWay]) {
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
      `${folder} holds ${listed(inTheWay)}, which Platecut will not replace: it did not write that, or that has been changed since. Rename or move what is in the way, or give --out another folder.`,
    );
  }
  if (foreign.length > 0 && !adding) {
    warn(`${folder} also holds ${listed(foreign)}: no part of this plan, and left alone.`);
  }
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

/** Replaces the folder's older plan with `files`, all or none. Gives their names. */
export async function writePlanFiles(held: HeldFolder, files: AsyncIterable<PlanFile>): Promise<readonly string[]> {
  const { staging } = held;
  const written = new Map<string, Print>();
  for await (const { name, bytes } of files) {
    await guarded(staging, () => writeFileSync(join(staging.fresh, name), bytes));
    written.set(name, printOf(bytes));
    // Lets a signal through.
    await setImmediate();
  }
  const names = [...written.keys()];
  await guarded(staging, () => forceAllToDisk(names.map((name) => join(staging.fresh, name))));
  await guarded(staging, () => swapIn(held, written));
  return names;
}

/** The files are judged anew, since the user may have changed one during the search. */
function swapIn({ staging, remade, adding }: HeldFolder, written: FileRecord): void {
  const { folder } = staging;
  const { ours, doubtful, foreign } = ownershipOf(folder, remade);
  const older = [...ours, ...doubtful];
  const staying = adding ? older.filter(([name]) => !written.has(name)) : [];
  const leaving = [
    ...older.map(([name]) => name).filter((name) => !adding || written.has(name)),
    ...foreign.filter((name) => written.has(name)),
  ];
  keepCopies(
    folder,
    leaving.filter((name) => !ours.has(name)),
  );
  swap(staging, { leaving, arriving: written, staying: new Map(staying) });
}

async function guarded(staging: Staging, write: () => void | Promise<void>): Promise<void> {
  try {
    await write();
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
