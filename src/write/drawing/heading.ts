import type { Job, Material } from '../../model/job.js';
import { type Plan, patternMaterial } from '../../model/plan.js';
import { patternYield } from '../../model/totals.js';
import { counted, formatYield, platePhrase } from '../phrases.js';
import { paragraphFigure } from './listing.js';
import { type Figure, moved, rect, type Shape, text } from './shapes.js';
import { LONGEST, type Measure, shown } from './type.js';

const COUNT_TYPE = 24;
const GAP = 14;
const TICK_BOX = 8;
const TICK_PITCH = 11;

const firstPlates = new WeakMap<Plan, number[]>();

/** Plates are numbered from 1 through the plan, in the order of the patterns. */
export function firstPlate(plan: Plan, index: number): number {
  let firsts = firstPlates.get(plan);
  if (!firsts) {
    firsts = [1];
    for (const { count } of plan.patterns) firsts.push(firsts[firsts.length - 1] + count);
    firstPlates.set(plan, firsts);
  }
  return firsts[index];
}

export function patternTitle(plan: Plan, index: number): string {
  return `Pattern ${index + 1} of ${plan.patterns.length}`;
}

/** The material is shortened first, so that the size after it is never lost. */
export function plateWords(job: Job, stock: number, { material, thickness }: Material): string {
  return shown(platePhrase(job, stock, { material: material && shown(material), thickness }), 2 * LONGEST.name);
}

/** "Cut 6 plates" in large type, which plates they are, and a box to tick for each where they fit on the line. */
export function drawHeading(plan: Plan, index: number, width: number, measure: Measure): Figure {
  const { job } = plan;
  const pattern = plan.patterns[index];
  const { count } = pattern;
  const order = `Cut ${counted(count, 'plate')}`;
  const left = measure(order, true) * COUNT_TYPE + GAP;
  const first = firstPlate(plan, index);
  const facts = [
    patternTitle(plan, index),
    count > 1 ? `plates ${first} to ${first + count - 1}` : `plate ${first}`,
    `yield ${formatYield(patternYield(job, pattern))}`,
    job.rules.book > 1 && count > 1 && `up to ${job.rules.book} at once`,
  ]
    .filter(Boolean)
    .join(' · ');
  const plate = plateWords(job, pattern.stock, patternMaterial(job, pattern));
  const upper = paragraphFigure(plate, width - left, 11, measure, true);
  const lower = paragraphFigure(facts, width - left, 9, measure, false, upper.height);
  const shapes: Shape[] = [
    text(order, 0, COUNT_TYPE * 0.88, COUNT_TYPE, { bold: true }),
    ...moved([...upper.shapes, ...lower.shapes], left, 0),
  ];
  const ticksLeft = left + measure(facts) * 9 + GAP;
  if (ticksLeft + count * TICK_PITCH <= width) {
    for (let tick = 0; tick < count; tick++) {
      const x = ticksLeft + tick * TICK_PITCH;
      shapes.push(rect('tag', { x, y: upper.height + 1.5, width: TICK_BOX, height: TICK_BOX }));
    }
  }
  return { width, height: Math.max(COUNT_TYPE, lower.height) + 5, shapes };
}
