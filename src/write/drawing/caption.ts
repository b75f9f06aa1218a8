import { type Box, boxAround, centreOf, type Owner, type TextShape, text } from './shapes.js';
import { BASELINE_DROP, LEADING, type Measure, SMALLEST_TYPE, wordsOf, wrap } from './type.js';

const TYPE_SIZES = [12, 10, 9, 8, SMALLEST_TYPE];
/** A thin part has name and size on one line. Larger type would leave its ends no room for numbers and letters. */
const LARGEST_ON_ONE_LINE = 9;
/** Type above the smallest size must leave this much room, in points, for the cut numbers around it. */
const AIR = 7;
/** At each end of a line of any size, in points. */
const END_GAP = 0.8;
/** A word longer than this many type sizes may be broken. */
const LONGEST_WORD = 14;

/** What to write on a piece. A `note` is left out where there is no room for it. */
interface Wording {
  readonly name: string;
  readonly size?: string;
  readonly note?: string;
}

interface Line {
  readonly text: string;
  readonly bold?: boolean;
}

/** Text that is known to fit a room. `along` and `across` are its extent, in the direction of reading and across it. */
export interface Caption {
  readonly lines: readonly Line[];
  readonly size: number;
  readonly vertical: boolean;
  readonly along: number;
  readonly across: number;
}

/** The largest setting of the words that fits the room, level where that is as good; nothing when none fits. */
export function fitCaption(
  wording: Wording,
  room: Pick<Box, 'width' | 'height'>,
  measure: Measure,
  largest = Infinity,
): Caption | undefined {
  const ways = room.height > room.width ? [false, true] : [false];
  for (const size of TYPE_SIZES) {
    if (size > largest) continue;
    const air = size > SMALLEST_TYPE ? AIR : 0;
    for (const vertical of ways) {
      const [along, across] = vertical ? [room.height, room.width] : [room.width, room.height];
      // A single line needs no leading, which lets it into thin strips.
      const most = Math.floor(((across - air) / size + LEADING - 1) / LEADING);
      const lines = most > 0 ? arrange(wording, (along - 2 * Math.max(air, END_GAP)) / size, most, measure) : undefined;
      if (!lines || (lines.length === 1 && wording.size && size > LARGEST_ON_ONE_LINE)) continue;
      const widest = Math.max(...lines.map((line) => measure(line.text, line.bold)));
      return { lines, size, vertical, along: widest * size, across: ((lines.length - 1) * LEADING + 1) * size };
    }
  }
  return wording.note ? fitCaption({ ...wording, note: undefined }, room, measure, largest) : undefined;
}

function arrange({ name, size, note }: Wording, room: number, most: number, measure: Measure): Line[] | undefined {
  const fits = (line: Line): boolean => measure(line.text, line.bold) <= room;
  if (size === undefined) return fits({ text: name }) ? [{ text: name }] : undefined;
  const under = note ? [{ text: size, bold: true }, { text: note }] : [{ text: size, bold: true }];
  const whole = room > LONGEST_WORD || wordsOf(name).every((word) => fits({ text: word }));
  if (whole && under.length < most && under.every(fits)) {
    const names = wrap(name, room, measure);
    if (names.length + under.length <= most) return [...names.map((line) => ({ text: line })), ...under];
  }
  const single = { text: [name, size, note].filter(Boolean).join(' · ') };
  return fits(single) ? [single] : undefined;
}

/** The caption in the middle of a room, and the box that it covers. */
export function setCaption(caption: Caption, room: Box, owner?: Owner): { shapes: TextShape[]; box: Box } {
  const { lines, size, vertical, along, across } = caption;
  const [x, y] = centreOf(room);
  const shapes = lines.map((line, index) => {
    const drop = ((index - (lines.length - 1) / 2) * LEADING + BASELINE_DROP) * size;
    const look = { bold: line.bold, anchor: 'middle', vertical, ...owner } as const;
    return vertical ? text(line.text, x + drop, y, size, look) : text(line.text, x, y + drop, size, look);
  });
  return { shapes, box: vertical ? boxAround(x, y, across, along) : boxAround(x, y, along, across) };
}
