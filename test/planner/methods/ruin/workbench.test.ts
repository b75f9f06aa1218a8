import { expect, test } from 'vitest';
import { measure, stagesFrom } from '../../../../src/pattern/layout.js';
import { firstAxes } from '../../../../src/pattern/plate.js';
import { Workbench } from '../../../../src/planner/methods/ruin/workbench.js';
import { firstSolution } from '../../../../src/planner/methods/sequential/first-solution.js';
import { foldJob } from '../../../../src/planner/problem/fold.js';
import { seededRandom } from '../../../../src/planner/problem/random.js';
import { residualAfter } from '../../../../src/planner/problem/residual.js';
import { plateCost, usedArea } from '../../../../src/planner/problem/solution.js';
import { randomJob } from '../../../support/jobs.js';

const problems = Array.from({ length: 25 }, (_, seed) => foldJob(randomJob(seed))).flat();

test('after any moves the sheets are cuttable, lose no part, and agree with a rebuild', () => {
  for (const problem of problems) {
    const random = seededRandom(1);
    const { runs } = firstSolution(problem, 10);
    const bench = new Workbench(problem, runs, [], Float64Array.from(problem.supply), random);
    const wanted = residualAfter(problem, runs).demand;
    let kept = bench.runs();
    for (let move = 0; move < 60; move++) {
      if (move % 3 === 0 && bench.sheets.length > 0) bench.exchange({ saving: -Infinity, tries: 1 });
      for (let removals = 0; removals < 3 && bench.sheets.length > 0; removals++) {
        const index = Math.floor(random() * bench.sheets.length);
        bench.remove(index, Math.floor(random() * bench.sheets[index].nodes));
      }
      bench.tidy();
      bench.loose = bench.loose.filter((item) => random() < 0.1 || !bench.place(item, Infinity));
      if (random() < 0.3) {
        bench.undo();
        expect(bench.runs()).toEqual(kept);
      } else bench.keep();
      kept = bench.runs();

      const { demand, supply } = residualAfter(problem, kept);
      for (const item of bench.loose) demand[item]--;
      expect(demand).toEqual(wanted);
      expect(Math.min(...supply)).toBeGreaterThanOrEqual(0);
      expect(bench.cost).toBe(plateCost(problem, kept));
      const faults = kept.filter(({ bin, layout }, index) => {
        const plate = problem.bins[bin];
        const { length, width } = measure(layout, problem.items);
        const stages = Math.min(...firstAxes(plate).map((axis) => stagesFrom(layout, axis)));
        const freeArea = plate.length * plate.width - usedArea(problem, layout);
        return (
          length > plate.length ||
          width > plate.width ||
          stages > plate.stages ||
          bench.sheets[index].freeArea !== freeArea
        );
      });
      expect(faults).toEqual([]);
    }
  }
});
