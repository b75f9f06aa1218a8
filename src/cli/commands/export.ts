import { madeCopies } from '../copies.js';
import { EXIT } from '../exit-status.js';
import type { FileFlags } from '../flags/groups.js';
import { quitOn } from '../interrupt.js';
import { warnOfLeftOut } from '../left-out.js';
import { recoverFolder } from '../output/folder.js';
import { prepareOutput } from '../output/prepare.js';
import { faultList, loadSavedPlan } from '../saved-plan.js';
import { tell, warnOfEach } from '../terminal.js';

export async function run(path: string, flags: FileFlags & { readonly out: string }): Promise<number> {
  process.once('SIGINT', quitOn);
  // The plan to export may be the very one that a killed run had moved aside.
  recoverFolder(flags.out);
  const { file, plan, faults, notes, verifiedOnly } = await loadSavedPlan(path);
  if (faults.length > 0) {
    tell(`error: ${faultList(file, faults)}\nNothing was written.`);
    return EXIT.faultyPlan;
  }
  if (verifiedOnly !== undefined) warnOfEach(notes);
  const output = await prepareOutput(flags, {
    job: plan.job,
    inputs: [],
    copies: madeCopies(plan),
    mostPatterns: plan.patterns.length,
    saved: file.bytes,
  });
  await output?.write(plan);
  if (plan.unplaced.length === 0) return EXIT.done;
  warnOfLeftOut(plan);
  return EXIT.partsLeftOut;
}
