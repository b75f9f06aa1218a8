import { type Figure, path, rect, type Shape, text } from './shapes.js';
import { BASELINE_DROP, LEADING, type Measure, SMALLEST_TYPE, shortened, wrap } from './type.js';

const GAP = 6;
const TICK_BOX = 7.5;
const ROW_PADDING = 1.4;
const TITLE_TYPE = 10;
/** The width, in type sizes, below which the wrapping column gets hard to read. */
const LEAST_WRAP = 10;
/** Lines of one cell, so that a row always fits a page. */
const MOST_LINES = 24;

export interface Column {
  readonly heading: string;
  readonly right?: boolean;
  readonly bold?: boolean;
  /** The one column that takes the width which the others leave, and wraps. */
  readonly wraps?: boolean;
}

export interface Row {
  /** Each on one line, as from `shown`. */
  readonly cells: readonly string[];
  /** Small print after or under the wrapping cell. */
  readonly note?: string;
}

export interface Listing {
  readonly title: string;
  /** Small print under the title. */
  readonly note?: string;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly size: number;
  /** Each row starts with a box to tick. */
  readonly ticks?: boolean;
}

/** A listing at some width, as strips to be stacked. `head` starts it, and `headings` starts each later column. */
interface SetListing {
  readonly head: Figure;
  readonly headings: Figure;
  readonly rows: readonly Figure[];
}

/** The least width at which a listing reads well. */
export function leastWidth(listing: Listing, measure: Measure): number {
  return fixedWidth(listing, naturalWidths(listing, measure)) + LEAST_WRAP * listing.size;
}

export function setListing(listing: Listing, width: number, measure: Measure): SetListing {
  const { columns, size } = listing;
  const natural = naturalWidths(listing, measure);
  const widths = natural.map((each, index) => (columns[index].wraps ? width - fixedWidth(listing, natural) : each));
  const starts = widths.map((_, index) =>
    widths.slice(0, index).reduce((x, each) => x + each + GAP, listing.ticks ? TICK_BOX + GAP : 0),
  );
  const cell = (index: number, words: string, top: number, type: number, bold?: boolean): Shape => {
    const { right } = columns[index];
    const x = starts[index] + (right ? widths[index] : 0);
    return text(words, x, baseline(top, type), type, { bold, anchor: right ? 'end' : undefined });
  };

  const setRow = ({ cells, note }: Row): Figure => {
    const shapes: Shape[] = [];
    const tickTop = ROW_PADDING + (size * LEADING - TICK_BOX) / 2;
    if (listing.ticks) shapes.push(rect('tag', { x: 0.5, y: tickTop, width: TICK_BOX, height: TICK_BOX }));
    let bottom = ROW_PADDING;
    const paragraph = (index: number, words: string, type: number, bold?: boolean): void => {
      for (const line of limited(wrap(words, widths[index] / type, measure, bold), widths[index] / type, measure)) {
        shapes.push(cell(index, line, bottom, type, bold));
        bottom += type * LEADING;
      }
    };
    for (const [index, { wraps, bold }] of columns.entries()) {
      if (!wraps) {
        if (cells[index]) shapes.push(cell(index, cells[index], ROW_PADDING, size, bold));
        continue;
      }
      paragraph(index, cells[index], size, bold);
      if (!note) continue;
      const indent = measure(cells[index], bold) * size + GAP;
      if (indent + measure(`(${note})`) * SMALLEST_TYPE > widths[index]) paragraph(index, note, SMALLEST_TYPE);
      else shapes.push(text(`(${note})`, starts[index] + indent, baseline(ROW_PADDING, size), SMALLEST_TYPE));
    }
    const height = bottom + ROW_PADDING;
    return { width, height, shapes: [...shapes, path('rule', [[0, height, width, height]])] };
  };
  const headingsAt = (top: number, above: readonly Shape[]): Figure => {
    const words = columns.flatMap(({ heading }, index) => (heading ? [cell(index, heading, top, SMALLEST_TYPE)] : []));
    const height = top + (words.length > 0 ? SMALLEST_TYPE * LEADING : 0) + ROW_PADDING;
    return { width, height, shapes: [...above, ...words, path('line', [[0, height, width, height]])] };
  };

  const title = paragraphFigure(listing.title, width, TITLE_TYPE, measure, true);
  const note = paragraphFigure(listing.note ?? '', width, SMALLEST_TYPE, measure, false, title.height);
  const head = headingsAt(note.height + 1, [...title.shapes, ...note.shapes]);
  return { head, headings: headingsAt(0, []), rows: listing.rows.map(setRow) };
}

/** Wrapped text that starts at `top`. */
export function paragraphFigure(
  words: string,
  width: number,
  size: number,
  measure: Measure,
  bold = false,
  top = 0,
): Figure {
  const lines = words ? limited(wrap(words, width / size, measure, bold), width / size, measure) : [];
  const shapes = lines.map((line, index) =>
    text(line, 0, baseline(top + index * size * LEADING, size), size, { bold }),
  );
  return { width, height: top + lines.length * size * LEADING, shapes };
}

function limited(lines: string[], room: number, measure: Measure): string[] {
  if (lines.length <= MOST_LINES) return lines;
  return [...lines.slice(0, MOST_LINES - 1), shortened(`${lines[MOST_LINES - 1]}…`, room, measure, true)];
}

function baseline(top: number, size: number): number {
  return top + (LEADING / 2 + BASELINE_DROP) * size;
}

function naturalWidths({ columns, rows, size }: Listing, measure: Measure): number[] {
  return columns.map(({ heading, bold, wraps }, index) => {
    if (wraps) return 0;
    const widest = rows.reduce((most, { cells }) => Math.max(most, measure(cells[index], bold)), 0);
    return Math.max(widest * size, measure(heading) * SMALLEST_TYPE);
  });
}

function fixedWidth({ ticks }: Listing, widths: readonly number[]): number {
  return widths.reduce((sum, each) => sum + each + GAP, ticks ? TICK_BOX : -GAP);
}
