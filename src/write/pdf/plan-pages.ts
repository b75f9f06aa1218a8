import type { Plan } from '../../model/plan.js';
import { patternTitle } from '../drawing/heading.js';
import { path, text } from '../drawing/shapes.js';
import { type Measure, SMALLEST_TYPE } from '../drawing/type.js';
import { leftOutHeadline } from '../phrases.js';
import type { Leaf } from './flow.js';
import { overviewPages } from './overview.js';
import type { Page, PageSize } from './paper.js';
import { patternPages } from './pattern-pages.js';

/** About 9 mm, which office printers reach. */
const MARGIN = 25;
const FOOTER = 11;
/** Between two patterns on one page. */
const PATTERN_GAP = 20;

interface Sheet extends Leaf {
  readonly landscape: boolean;
  readonly bookmarks: string[];
}

/** The overview, then each pattern. One that fits whole under the last one shares its page. */
export function* planPages(plan: Plan, paper: PageSize, measure: Measure): Generator<Page> {
  const sizeOf = (landscape: boolean): PageSize => (landscape ? { width: paper.height, height: paper.width } : paper);
  const roomOf = (landscape: boolean): PageSize => {
    const { width, height } = sizeOf(landscape);
    return { width: width - 2 * MARGIN, height: height - 2 * MARGIN - FOOTER };
  };
  // Pages get parted in a shop, so each of them tells of parts left out.
  const shortfall = leftOutHeadline(plan);
  let pages = 0;
  const pageOf = ({ landscape, blocks, bookmarks }: Sheet): Page => {
    const { width, height } = roomOf(landscape);
    const footer = [text(`page ${++pages}`, width, height + FOOTER, SMALLEST_TYPE, { anchor: 'end' })];
    if (shortfall) footer.push(text(`${shortfall}: see page 1`, 0, height + FOOTER, SMALLEST_TYPE, { bold: true }));
    const all = [...blocks, { x: 0, y: 0, shapes: footer }];
    const placed = all.map(({ x, y, shapes }) => ({ x: x + MARGIN, y: y + MARGIN, shapes }));
    return { ...sizeOf(landscape), blocks: placed, bookmarks };
  };

  for (const [page, leaf] of overviewPages(plan, roomOf(false), measure).entries()) {
    yield pageOf({ ...leaf, landscape: false, bookmarks: page === 0 ? ['Overview'] : [] });
  }
  let open: Sheet | undefined;
  for (const index of plan.patterns.keys()) {
    const sheets = patternPages(plan, index, roomOf, measure)
      .flatMap(({ landscape, leaves }) => leaves.map((leaf) => ({ ...leaf, landscape })))
      .map((sheet, page) => ({ ...sheet, bookmarks: page === 0 ? [patternTitle(plan, index)] : [] }));
    const [first] = sheets;
    const { width, height } = roomOf(first.landscape);
    const top = (open?.bottom ?? 0) + PATTERN_GAP;
    if (open?.landscape === first.landscape && sheets.length === 1 && top + first.bottom <= height) {
      open.blocks.push({ x: 0, y: top - PATTERN_GAP / 2, shapes: [path('outline', [[0, 0, width, 0]])] });
      for (const block of first.blocks) open.blocks.push({ ...block, y: block.y + top });
      open.bottom = top + first.bottom;
      open.bookmarks.push(...first.bookmarks);
      continue;
    }
    for (const sheet of sheets) {
      if (open) yield pageOf(open);
      open = sheet;
    }
  }
  if (open) yield pageOf(open);
}
