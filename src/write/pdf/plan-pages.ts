import { layoutsOf } from '../../model/layouts.js';
import type { Plan } from '../../model/plan.js';
import { path, type Shape, text } from '../drawing/shapes.js';
import { stamp } from '../drawing/stamp.js';
import { type Measure, SMALLEST_TYPE } from '../drawing/type.js';
import { layoutTitle } from '../layout-words.js';
import { leftOutHeadline } from '../phrases.js';
import type { Leaf } from './flow.js';
import { layoutPages } from './layout-pages.js';
import { overviewPages } from './overview.js';
import { localDate, type Page, type PageSize } from './paper.js';

/** About 9 mm, which office printers reach. */
const MARGIN = 25;
const FOOTER = 11;
/** Between two layouts on one page. */
const LAYOUT_GAP = 20;

interface Sheet extends Leaf {
  readonly landscape: boolean;
  readonly bookmarks: string[];
}

/** The overview, then each layout. One that fits whole under the last one shares its page. */
export function* planPages(plan: Plan, paper: PageSize, measure: Measure, now = new Date()): Generator<Page> {
  const sizeOf = (landscape: boolean): PageSize => (landscape ? { width: paper.height, height: paper.width } : paper);
  const roomOf = (landscape: boolean): PageSize => {
    const { width, height } = sizeOf(landscape);
    return { width: width - 2 * MARGIN, height: height - 2 * MARGIN - FOOTER };
  };
  const date = localDate(now);
  let pages = 0;
  const pageOf = ({ landscape, blocks, bookmarks }: Sheet): Page => {
    const { width, height } = roomOf(landscape);
    const all = [...blocks, { x: 0, y: height + FOOTER, shapes: footer(plan, date, ++pages, width, measure) }];
    const placed = all.map(({ x, y, shapes }) => ({ x: x + MARGIN, y: y + MARGIN, shapes }));
    return { ...sizeOf(landscape), blocks: placed, bookmarks };
  };

  for (const [page, leaf] of overviewPages(plan, date, roomOf(false), measure).entries()) {
    yield pageOf({ ...leaf, landscape: false, bookmarks: page === 0 ? ['Overview'] : [] });
  }
  let open: Sheet | undefined;
  for (const layout of layoutsOf(plan)) {
    const sheets = layoutPages(plan, layout, roomOf, measure)
      .flatMap(({ landscape, leaves }) => leaves.map((leaf) => ({ ...leaf, landscape })))
      .map((sheet, page) => ({ ...sheet, bookmarks: page === 0 ? [layoutTitle(plan, layout)] : [] }));
    const [first] = sheets;
    const { width, height } = roomOf(first.landscape);
    const top = (open?.bottom ?? 0) + LAYOUT_GAP;
    if (open?.landscape === first.landscape && sheets.length === 1 && top + first.bottom <= height) {
      open.blocks.push({ x: 0, y: top - LAYOUT_GAP / 2, shapes: [path('outline', [[0, 0, width, 0]])] });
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

/** Pages get parted in a shop, so each of them names its plan and tells of parts left out. */
function footer(plan: Plan, date: string, page: number, width: number, measure: Measure): Shape[] {
  const shortfall = leftOutHeadline(plan);
  const warning = shortfall && `${shortfall}: see page 1`;
  const room = width / SMALLEST_TYPE - measure(`${warning} · `, true);
  const shapes = [text(stamp(plan, room, measure, [date, `page ${page}`]), width, 0, SMALLEST_TYPE, { anchor: 'end' })];
  return warning ? [text(warning, 0, 0, SMALLEST_TYPE, { bold: true }), ...shapes] : shapes;
}
