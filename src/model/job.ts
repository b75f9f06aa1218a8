import { type Direction, type Edges, everyEdge, type Rectangle, type Size } from './geometry.js';
import type { DecimalMark, Length, Unit } from './length.js';
import { LIMITS } from './limits.js';

/** What a part or a plate is made of. */
export interface Material {
  readonly material?: string;
  readonly thickness?: Length;
  /** A bar, or a part that is cut from one. Only its length counts, and its width is 0. */
  readonly bar?: boolean;
  /** Across a bar. Like the thickness, it tells one profile from another. */
  readonly barWidth?: Length;
}

/** An edge band, known by its name, its thickness, both, or (a bare tick in the order) neither. */
export interface Band {
  readonly name?: string;
  readonly thickness?: Length;
}

/** On an unturned part l1 is the bottom edge, l2 the top, w1 the left and w2 the right. */
export const BAND_EDGES = ['l1', 'l2', 'w1', 'w2'] as const;
export type BandEdge = (typeof BAND_EDGES)[number];

/** A cell of a column that planning does not use, kept for labels and for the rack after cutting. */
export interface Field {
  readonly name: string;
  readonly value: string;
}

/** A row of the order. `length` and `width` are always the size that is cut. */
export interface Part extends Size, Material {
  readonly name: string;
  readonly quantity: number;
  /** False when the part's length must follow the grain; true lets it turn even where a stock row says no. */
  readonly rotate?: boolean;
  /** When stock runs out, a higher priority is cut first. Absent is 0. */
  readonly priority?: number;
  /** How many more copies would be welcome where they fill waste. */
  readonly extra?: number;
  /** The customer order that the part belongs to. */
  readonly order?: string;
  readonly bands?: Readonly<Partial<Record<BandEdge, Band>>>;
  /** Replaces the job's oversize. */
  readonly oversize?: Length;
  /** The size after banding and trimming, where it is known apart from the cut size. */
  readonly finished?: Size;
  /** True when the cut size was worked out here, as `finished` less the bands. */
  readonly bandsDeducted?: boolean;
  /** True when the cut size was worked out here, and holds an oversize. */
  readonly oversized?: boolean;
  /** Rows with one `match` are cut from one piece, unturned, end to end along x in the order of the rows. */
  readonly match?: string;
  /** Matched rows that share this too lie side by side along y. */
  readonly matchRow?: string;
  /** In the rest of a job: all that was ordered, and the sound copies of earlier plans. `quantity` is what remains. */
  readonly earlier?: { readonly ordered: number; readonly cut: number };
  readonly fields?: readonly Field[];
}

/** A row of the stock list. */
export interface Stock extends Size, Material {
  readonly name?: string;
  readonly cost?: number;
  /** Absent is unlimited. A row of 0 cannot be cut, but can be bought. */
  readonly quantity?: number;
  readonly offcut?: boolean;
  /** One roll. Its `length` is what is left on it, or 0 for no end, and its `cost` is that of a metre. */
  readonly roll?: boolean;
  /** Replaces the job's trim. */
  readonly trim?: Edges<Length>;
  /** False for a plate without grain, on which a part with `rotate: false` may turn too. */
  readonly grain?: boolean;
  /** False when only the parts with `rotate: true` may turn on it. */
  readonly rotate?: boolean;
  /** On each plate of the row. No part or kept offcut overlaps one, but a cut may pass through. */
  readonly defects?: readonly Rectangle[];
  readonly fields?: readonly Field[];
}

export interface Rules {
  readonly kerf: Length;
  /** All that is lost at each edge of a new plate, the trimming cut's own kerf included. */
  readonly trim: Edges<Length>;
  /** Absent is any number. */
  readonly stages?: number;
  /** False forbids all turning, whatever the rows say. */
  readonly rotate: boolean;
  /**
   * The direction of the first stage, from which stages are then counted. Cuts that way must part the pattern into
   * two or more strips, unless it is a single strip as wide as one of its parts.
   */
  readonly firstCut?: Direction;
  /** Leftovers of at least this size, either way round, are cut free and kept. */
  readonly minOffcut?: Size;
  /** What an offcut without a cost is worth, in percent of new material. Absent is 100. */
  readonly offcutValue?: number;
  readonly deductBands: boolean;
  /** Added once to each banded edge, in the metres of band. */
  readonly bandOverhang?: Length;
  /** Added to each part's length and to its width, for trimming later. */
  readonly oversize?: Length;
  /** Charged for each layout, in the plates' cost unit. */
  readonly setupCost: number;
  /** How many plates the saw cuts at once. */
  readonly book: number;
  /** Bounds on each strip of the first stage that holds a part, measured across its cuts. */
  readonly minStrip?: Length;
  readonly maxStrip?: Length;
  /** No piece of waste is thinner. Trim does not count. */
  readonly minWaste?: Length;
  /** The most rows that are open at once. A row is open from the first pattern that holds it to the last. */
  readonly maxStacks?: number;
  /** No cut is longer, and no section of a roll. */
  readonly maxCut?: Length;
  /** The farthest that the fence goes. */
  readonly maxFence?: Length;
  /** Charged for an hour at the saw, in the plates' cost unit. */
  readonly hourCost?: number;
  /** What a cut, a pick-up, a fence move and one loading of the saw take. Absent is `USUAL_TIMES`. */
  readonly cutSeconds?: number;
  readonly pickupSeconds?: number;
  readonly fenceSeconds?: number;
  readonly loadSeconds?: number;
}

export const DEFAULT_RULES: Rules = {
  kerf: 0,
  trim: everyEdge(0),
  rotate: true,
  deductBands: false,
  setupCost: 0,
  book: 1,
};

/** How the user's spreadsheet writes CSV; the files made for them follow it. */
export interface CsvStyle {
  readonly delimiter: ',' | ';';
  readonly decimalMark: DecimalMark;
}

export interface Job {
  /** Names the job on paper. */
  readonly title?: string;
  /** The unit that the user reads and writes. */
  readonly unit: Unit;
  readonly parts: readonly Part[];
  readonly stock: readonly Stock[];
  readonly rules: Rules;
  /** True when the stock is the user's own list, not just a plate size. */
  readonly hasStockFile?: boolean;
  readonly csvStyle?: CsvStyle;
}

/** Offcuts already have sawn edges, so only their own row can trim them. A bar has only ends. */
export function trimOf(stock: Stock, rules: Rules): Edges<Length> {
  const trim = stock.trim ?? (stock.offcut ? everyEdge(0) : rules.trim);
  return stock.bar ? { ...trim, bottom: 0, top: 0 } : trim;
}

/** A row's size; for a roll, that of its longest section. */
export function largestPlate({ length, width, roll }: Stock, { maxCut = Infinity }: Rules): Size {
  return { length: roll ? Math.min(length || Infinity, maxCut, LIMITS.side) : length, width };
}

/** The plate less its trim. A side is zero or negative when the trim leaves nothing. */
export function usableArea(stock: Stock, rules: Rules): Rectangle {
  const { left, right, bottom, top } = trimOf(stock, rules);
  const { length, width } = largestPlate(stock, rules);
  return { x: left, y: bottom, length: length - left - right, width: width - bottom - top };
}

type Turnable = Pick<Part, 'rotate' | 'match'>;

export function mayTurn(part: Turnable, stock: Stock, rules: Rules): boolean {
  return rules.rotate && !stock.bar && !followsGrain(part, stock);
}

/** Whether a part's own row or its stock row keeps its length along the plate's. */
export function followsGrain(part: Turnable, stock: Stock): boolean {
  if (part.match !== undefined) return true;
  return stock.rotate === false ? part.rotate !== true : part.rotate === false && stock.grain !== false;
}

/** What keeps a part that may not turn from turning, for a message. */
export function turningForbidder(part: Turnable, rules: Rules): string {
  if (!rules.rotate) return 'the job';
  if (part.match !== undefined) return 'its matched grain';
  return part.rotate === false ? 'its grain' : 'its stock row';
}
