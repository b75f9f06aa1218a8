import type { Plan } from '../../model/plan.js';
import { sawSteps } from '../../saw/saw-steps.js';
import { type Drawing, drawPattern } from '../drawing/draw-pattern.js';
import { drawHeading, patternTitle } from '../drawing/heading.js';
import { partList } from '../drawing/part-list.js';
import type { Box } from '../drawing/shapes.js';
import { paragraphFigure, type Table } from '../drawing/table.js';
import type { Measure } from '../drawing/type.js';
import { cutList } from './cut-list.js';
import { flowTables, type Leaf, leastWidthOf, put, sideBySide } from './flow.js';
import type { PageSize } from './paper.js';

const GAP = 7;
/** To save a page, the drawing may shrink to this share of its largest size... */
const LEAST_SHARE = 0.6;
/** ...and lose this share of its names and numbers. */
const TOLERATED_LOSS = 0.15;
/** A page is turned on its side only for a drawing that is larger by this factor. */
const TURNING_GAIN = 1.1;
/** Room for the lists' notes, which a smaller drawing may need. */
const NOTE_ROOM = 10;

/** A pattern's pages, with coordinates from the corner of the printable room. */
export interface Spread {
  readonly landscape: boolean;
  readonly leaves: readonly Leaf[];
}

interface Candidate extends Spread {
  readonly drawing: Drawing;
  readonly tables: readonly Table[];
}

/** Lays a pattern out upright and on its side, and takes the fewest pages that read well, then the largest drawing. */
export function patternPages(
  plan: Plan,
  index: number,
  roomOf: (landscape: boolean) => PageSize,
  measure: Measure,
): Spread {
  const { job } = plan;
  const pattern = plan.patterns[index];
  const steps = sawSteps(job, pattern);

  const layOut = (landscape: boolean, listHeight: number): Candidate => {
    const room = roomOf(landscape);
    const heading = drawHeading(plan, index, room.width, measure);
    const height = room.height - heading.height - listHeight;
    const drawing = drawPattern(plan, index, { width: room.width, height, measure, steps });
    const tables = [partList(job, pattern, drawing), cutList(job, pattern, steps, drawing)].filter(
      ({ rows }) => rows.length > 0,
    );
    const [top, left] = [heading.height + drawing.height + GAP, drawing.width + GAP];
    const below = { x: 0, y: top, width: room.width, height: room.height - top };
    const beside = { x: left, y: heading.height, width: room.width - left, height: room.height - heading.height };
    const goesBeside = beside.width >= leastWidthOf(tables, measure) && areaOf(beside) > areaOf(below);
    const again = paragraphFigure(`${patternTitle(plan, index)}, continued`, room.width, 11, measure, true);
    const later = { x: 0, y: again.height + GAP, width: room.width, height: room.height - again.height - GAP };
    const leaves = listPages(tables, goesBeside ? beside : below, later, measure);
    const pages = leaves.map((leaf, page) => {
      const above: Leaf = { blocks: [], bottom: 0 };
      put(above, page === 0 ? heading : again, 0, 0);
      if (page === 0) put(above, drawing, goesBeside ? 0 : (room.width - drawing.width) / 2, heading.height);
      return { blocks: [...above.blocks, ...leaf.blocks], bottom: Math.max(above.bottom, leaf.bottom) };
    });
    return { landscape, leaves: pages, drawing, tables };
  };

  const candidates = [false, true].flatMap((landscape) => {
    const full = layOut(landscape, 0);
    if (full.leaves.length === 1) return [full];
    const room = roomOf(landscape);
    const endless = { x: 0, y: 0, width: room.width, height: Infinity };
    const lists = sideBySide(full.tables, endless, measure) ?? flowTables(full.tables, endless, endless, measure, 1)[0];
    const listHeight = lists.bottom + GAP + NOTE_ROOM;
    return listHeight < room.height / 2 ? [full, layOut(landscape, listHeight)] : [full];
  });
  return bestOf(candidates, pattern.placements.length + steps.length);
}

function listPages(tables: readonly Table[], first: Box, later: Box, measure: Measure): Leaf[] {
  const together = sideBySide(tables, first, measure);
  return together && together.bottom <= first.y + first.height ? [together] : flowTables(tables, first, later, measure);
}

function bestOf(candidates: readonly Candidate[], marks: number): Candidate {
  const loss = ({ drawing }: Candidate): number => drawing.keyed + drawing.untagged + drawing.unnumbered;
  const size = ({ drawing }: Candidate): number => drawing.plate.width;
  const largest = candidates.reduce((best, each) => (size(each) > size(best) ? each : best));
  const worth = (each: Candidate): number => size(each) / (each.landscape ? TURNING_GAIN : 1);
  return candidates
    .filter((each) => size(each) >= LEAST_SHARE * size(largest))
    .filter((each) => loss(each) <= loss(largest) + Math.ceil(TOLERATED_LOSS * marks))
    .sort((a, b) => a.leaves.length - b.leaves.length || worth(b) - worth(a))[0];
}

function areaOf({ width, height }: Box): number {
  return width * height;
}
