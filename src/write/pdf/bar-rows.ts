import { formatSize } from '../../model/geometry.js';
import type { Job } from '../../model/job.js';
import { firstPlate, type SawLayout } from '../../model/layouts.js';
import { formatLength } from '../../model/length.js';
import { leavesOf, type Pattern, type Plan } from '../../model/plan.js';
import { outcomeName } from '../../saw/describe-step.js';
import { drawLayout } from '../drawing/draw-pattern.js';
import { drawLayoutHeading } from '../drawing/heading.js';
import { paragraphFigure } from '../drawing/listing.js';
import { type Measure, shown } from '../drawing/type.js';
import { namedRange } from '../layout-words.js';
import { capitalised } from '../stock-words.js';
import { type Leaf, put } from './flow.js';
import type { PageSize } from './paper.js';

const TYPE = 9;
/** More entries than this are easier to follow as the table of steps. */
const MOST_ENTRIES = 40;

/** A layout of a bar in a few lines, so that many share a page. Undefined where that would not read well. */
export function barRow(plan: Plan, layout: SawLayout, room: PageSize, measure: Measure): Leaf | undefined {
  const lists = layout.patterns.map((index) => cutLengths(plan.job, plan.patterns[index]));
  if (lists.flat().length > MOST_ENTRIES) return undefined;
  const leaf: Leaf = { blocks: [], bottom: 0 };
  put(leaf, drawLayoutHeading(plan, layout, room.width, measure), 0, 0);
  put(leaf, drawLayout(plan, layout, { ...room, measure, only: 'parts' }), 0, leaf.bottom);
  for (const [at, index] of layout.patterns.entries()) {
    const bars =
      lists.length > 1
        ? `${capitalised(namedRange('bar', firstPlate(plan, index), plan.patterns[index].count))}: `
        : '';
    put(leaf, paragraphFigure(bars + lists[at].join('  ·  '), room.width, TYPE, measure), 0, leaf.bottom);
  }
  return leaf.bottom <= room.height ? leaf : undefined;
}

/** From left to right: `trim 10`, `2 x 1258 rail (no. 3)`, `412 offcut 1-2`. */
function cutLengths(job: Job, pattern: Pattern): string[] {
  const entries: { words: string; copies: number }[] = [];
  if (pattern.tree.x > 0) entries.push({ words: `trim ${formatLength(pattern.tree.x, job.unit)}`, copies: 1 });
  for (const leaf of leavesOf(pattern.tree).filter(({ length }) => length > 0)) {
    const number = leaf.kind === 'part' ? ` (no. ${pattern.placements[leaf.placement].part + 1})` : '';
    const [size, name] = [formatSize(leaf, job.unit), shown(outcomeName(job, pattern, { kind: 'leaf', leaf }))];
    const words = `${size}${name === size ? '' : ` ${name}`}${number}`;
    const last = entries.at(-1);
    if (last?.words === words) last.copies++;
    else entries.push({ words, copies: 1 });
  }
  return entries.map(({ words, copies }) => (copies > 1 ? `${copies} x ${words}` : words));
}
