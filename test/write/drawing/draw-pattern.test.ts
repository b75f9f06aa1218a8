import { describe, expect, it } from 'vitest';
import { sawSteps } from '../../../src/saw/saw-steps.js';
import { drawPattern } from '../../../src/write/drawing/draw-pattern.js';
import type { Box } from '../../../src/write/drawing/shapes.js';
import { estimateWidth } from '../../../src/write/drawing/type.js';
import { jobOf, randomJob } from '../../support/jobs.js';
import { planOf, randomPlan } from '../../support/plans.js';
import { clashes, inkBox, isInside, textsOf } from './clashes.js';
import { crowdedPlan, gridPlan, hostilePlan } from './samples.js';

const ROOM = { width: 545, height: 500 };

describe('drawPattern', () => {
  it('keeps all text apart, inside the room and inside its own part', () => {
    const random = Array.from({ length: 25 }, (_, seed) => randomPlan(randomJob(seed), seed));
    for (const plan of [...random, hostilePlan(), crowdedPlan(), gridPlan({ length: 2700, width: 18 }, 1, 60)]) {
      for (const index of plan.patterns.slice(0, 4).keys()) {
        const { shapes, width, height } = drawPattern(plan, index, ROOM);
        expect(isInside({ x: 0, y: 0, width, height }, { x: 0, y: 0, ...ROOM })).toBe(true);
        expect(clashes(shapes, { x: 0, y: 0, width, height }, estimateWidth)).toEqual([]);
        const strays = textsOf(shapes).filter((text) => {
          const grounds = shapes.filter((shape) => shape.kind === 'rect' && shape.placement === text.placement);
          const box = inkBox(text, estimateWidth);
          return text.placement !== undefined && !grounds.some((ground) => isInside(box, ground as Box));
        });
        expect(strays).toEqual([]);
      }
    }
  });

  it('puts the band of a turned part on its right edge, with the origin bottom left', () => {
    const parts = [{ length: 400, width: 200, bands: { l1: { thickness: 1 } } }];
    const job = jobOf({ parts, stock: [{ length: 1000, width: 500 }] });
    const plan = planOf(job, [{ layout: { item: 0, rotated: true, columns: 1, rows: 1 } }]);
    const { shapes, plate } = drawPattern(plan, 0, { width: 532, height: 500 });
    const own = (role: string) => shapes.filter((shape) => shape.role === role && shape.part === 0) as Box[];
    const [[part], [band, ...otherBands]] = [own('part'), own('band')];
    // Half a point to the millimetre.
    expect([part.x - plate.x, part.y - plate.y, part.width, part.height].map(Math.round)).toEqual([0, 50, 100, 200]);
    expect(otherBands).toEqual([]);
    expect(band.x - part.x).toBeGreaterThan(95);
    expect(band.height).toBeGreaterThan(190);
    expect(textsOf(shapes).map(({ text }) => text)).toEqual(expect.arrayContaining(['turned', 'banded edge']));
  });

  it('gives each of 150 small parts its number, and each step its own', () => {
    const plan = crowdedPlan();
    const parts = drawPattern(plan, 0, { ...ROOM, only: 'parts' });
    const numbers = textsOf(parts.shapes).filter(({ text, part = -1 }) => text.split(' ').includes(String(part + 1)));
    expect(new Set(numbers.map(({ part }) => part)).size).toBe(150);
    const named = textsOf(parts.shapes).filter(({ text }) => text.startsWith('Mounting'));
    expect(parts.keyed).toBe(150 - named.length);
    const cuts = textsOf(drawPattern(plan, 0, { ...ROOM, only: 'cuts' }).shapes);
    const numbered = new Set(cuts.filter(({ step }) => step).map(({ text }) => Number(text)));
    expect(numbered).toEqual(new Set(sawSteps(plan.job, plan.patterns[0]).map(({ number }) => number)));
  });

  it('draws thousands of tiny parts as one counted block', () => {
    const { shapes, untagged } = drawPattern(gridPlan({ length: 10, width: 10 }, 100, 60), 0, ROOM);
    expect(textsOf(shapes).map(({ text }) => text)).toEqual(expect.arrayContaining(['6000 x Tile', '10 x 10']));
    expect(untagged).toBe(0);
    expect(shapes.length).toBeLessThan(500);
  });
});
