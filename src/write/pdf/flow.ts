import { type Listing, leastWidth, setListing } from '../drawing/listing.js';
import type { Box, Figure } from '../drawing/shapes.js';
import type { Measure } from '../drawing/type.js';
import type { Block } from './paper.js';

const GUTTER = 14;
/** Above a listing that follows another in the same column. */
const TABLE_GAP = 10;

/** What goes on one page, and how far down it reaches. */
export interface Leaf {
  readonly blocks: Block[];
  bottom: number;
}

export function leastWidthOf(listings: readonly Listing[], measure: Measure): number {
  return Math.max(...listings.map((listing) => leastWidth(listing, measure)));
}

/** The listings next to each other, whatever their height; nothing when the room is too narrow for that. */
export function sideBySide(listings: readonly Listing[], room: Box, measure: Measure): Leaf | undefined {
  const least = listings.map((listing) => leastWidth(listing, measure));
  const stretch = (room.width - GUTTER * (listings.length - 1)) / least.reduce((sum, each) => sum + each, 0);
  if (stretch < 1) return undefined;
  const leaf: Leaf = { blocks: [], bottom: room.y };
  let { x } = room;
  for (const [index, listing] of listings.entries()) {
    const { head, rows } = setListing(listing, least[index] * stretch, measure);
    let { y } = room;
    for (const figure of [head, ...rows]) y = put(leaf, figure, x, y);
    x += head.width + GUTTER;
  }
  return leaf;
}

/**
 * Runs listings down the columns of `first`, then of as many pages of `later` as they need. A row is never split, a
 * title is never left alone, and each column repeats the headings.
 */
export function flowListings(
  listings: readonly Listing[],
  first: Box,
  later: Box,
  measure: Measure,
  mostColumns = Infinity,
): Leaf[] {
  const leaves: Leaf[] = [{ blocks: [], bottom: first.y }];
  const least = leastWidthOf(listings, measure);
  const columnsOf = (room: Box): Box[] => {
    const count = Math.max(1, Math.min(mostColumns, Math.floor((room.width + GUTTER) / (least + GUTTER))));
    const width = (room.width + GUTTER) / count - GUTTER;
    return Array.from({ length: count }, (_, index) => ({ ...room, x: room.x + index * (width + GUTTER), width }));
  };
  let columns = columnsOf(first);
  let { y } = first;
  for (const listing of listings) {
    let set = setListing(listing, columns[0].width, measure);
    if (y > columns[0].y) y += TABLE_GAP;
    for (const index of listing.rows.keys()) {
      let top = index === 0 ? set.head : undefined;
      const fits = (): boolean => y + (top?.height ?? 0) + set.rows[index].height <= columns[0].y + columns[0].height;
      while (!fits() && (leaves.length === 1 || y > later.y)) {
        columns.shift();
        if (columns.length === 0) {
          columns = columnsOf(later);
          leaves.push({ blocks: [], bottom: later.y });
          if (columns[0].width !== set.head.width) set = setListing(listing, columns[0].width, measure);
        }
        [y, top] = [columns[0].y, index === 0 ? set.head : set.headings];
      }
      for (const figure of top ? [top, set.rows[index]] : [set.rows[index]]) {
        y = put(leaves[leaves.length - 1], figure, columns[0].x, y);
      }
    }
  }
  return leaves;
}

/** Returns the figure's bottom. */
export function put(leaf: Leaf, { shapes, height }: Figure, x: number, y: number): number {
  leaf.blocks.push({ x, y, shapes });
  leaf.bottom = Math.max(leaf.bottom, y + height);
  return y + height;
}
