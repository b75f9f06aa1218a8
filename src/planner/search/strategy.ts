import { Diver } from '../columns/dive.js';
import { solvePoolInWholePlates } from '../columns/pool-program.js';
import { solveRoot, wholeCost } from '../columns/root.js';
import { residualAfter } from '../residual.js';
import { RuinRecreate } from '../ruin/ruin-recreate.js';
import { ValueCorrection } from '../sequential/value-correction.js';
import { isComplete, plateCost } from '../solution.js';
import type { Search } from './search.js';

/** Even roles lead with the LP, odd ones with the methods that need none. */
export type Role = number;

export async function improve(search: Search, role: Role): Promise<void> {
  const { known, problem, allowance } = search;
  if (role % 2 === 0 && problem.items.length < 400) {
    const proof = await solveRoot(
      search,
      { beamWidth: 0, exactWork: allowance / 10 },
      allowance * 0.4,
      (lp) => wholeCost(search, lp.value) <= known.bound,
    );
    const root = await solveRoot(
      search,
      { caps: residualAfter(problem, []).demand, beamWidth: 10, exactWork: 0 },
      allowance * 0.1,
      () => false,
      proof,
    );
    if (root) {
      const diver = new Diver(search, root);
      for (let dives = 1; ; dives++) {
        const dived = await diver.dive(10, allowance / 100);
        await new RuinRecreate(search, dived, 15).squeeze(allowance / 50);
        if (dives % 4 === 2 && isComplete(known.best)) await solvePoolInWholePlates(search, root, allowance / 20);
      }
    }
  }
  const correction = new ValueCorrection(search);
  for (let width = 2; search.budget.spent < allowance * 0.2; width = Math.ceil(width * 1.2))
    await correction.pass(width);
  for (;;) {
    const ruin = new RuinRecreate(search, known.best, 60);
    for (let step = 0; step < 20 && plateCost(problem, known.best.runs) >= Math.min(ruin.toBeat, 0); step++)
      await ruin.squeeze(allowance / 50);
    await search.pause();
  }
}

export async function finish(search: Search, role: Role): Promise<void> {
  const { known, problem } = search;
  const work = Math.min(search.allowance / 20, 2e7);
  if (role === 0 && !known.lp && problem.items.length < 400)
    await solveRoot(search, { beamWidth: 3, exactWork: 0 }, work, () => false);
  if (isComplete(known.best)) await new RuinRecreate(search, known.best, 12).gather(work);
}
