import type { Job, Material } from '../../model/job.js';
import { firstPlate, layoutOf, type SawLayout } from '../../model/layouts.js';
import type { Length } from '../../model/length.js';
import { type Pattern, type Plan, patternMaterial } from '../../model/plan.js';
import { patternYield } from '../../model/totals.js';
import { layoutName, layoutTitle, namedRange, sharesLayouts } from '../layout-words.js';
import { counted, formatYield, platePhrase } from '../phrases.js';
import { patternNoun } from '../stock-words.js';
import { paragraphFigure } from './listing.js';
import { type Figure, moved, rect, type Shape, text } from './shapes.js';
import { LONGEST, type Measure, shown } from './type.js';

const COUNT_TYPE = 24;
const GAP = 14;
const TICK_BOX = 8;
const TICK_PITCH = 11;

/** Plates in a row that are cut alike. */
interface Batch {
  readonly pattern: Pattern;
  readonly titles: readonly string[];
  readonly firstPlate: number;
  readonly plates: number;
}

export function patternTitle(plan: Plan, index: number): string {
  return `Pattern ${index + 1} of ${plan.patterns.length}`;
}

/** The material is shortened first, so that the size after it is never lost. */
export function plateWords(job: Job, stock: number, made: Material, length?: Length): string {
  return shown(
    platePhrase(job, stock, { ...made, material: made.material && shown(made.material) }, length),
    2 * LONGEST.name,
  );
}

export function drawPatternHeading(plan: Plan, index: number, width: number, measure: Measure): Figure {
  const pattern = plan.patterns[index];
  const titles = [patternTitle(plan, index), ...(sharesLayouts(plan) ? [layoutName(plan, layoutOf(plan, index))] : [])];
  const batch = { pattern, titles, firstPlate: firstPlate(plan, index), plates: pattern.count };
  return drawHeading(plan.job, batch, width, measure);
}

export function drawLayoutHeading(plan: Plan, layout: SawLayout, width: number, measure: Measure): Figure {
  const [first] = layout.patterns;
  const patterns = sharesLayouts(plan) ? [namedRange('pattern', first + 1, layout.patterns.length)] : [];
  const titles = [layoutTitle(plan, layout), ...patterns];
  return drawHeading(plan.job, { ...layout, pattern: plan.patterns[first], titles }, width, measure);
}

/** "Cut 6 plates" in large type, which plates they are, and a box to tick for each where they fit on the line. */
function drawHeading(job: Job, batch: Batch, width: number, measure: Measure): Figure {
  const { pattern, plates: count } = batch;
  const order = `Cut ${counted(count, patternNoun(job, pattern))}`;
  const left = measure(order, true) * COUNT_TYPE + GAP;
  const facts = [
    ...batch.titles,
    namedRange(patternNoun(job, pattern), batch.firstPlate, count),
    `yield ${formatYield(patternYield(job, pattern))}`,
    job.rules.book > 1 && count > 1 && `up to ${job.rules.book} at once`,
  ]
    .filter(Boolean)
    .join(' · ');
  const plate = plateWords(job, pattern.stock, patternMaterial(job, pattern), pattern.length);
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
