import { printable } from '../text-layout.js';

/** The width of a line of text at a size of one point. */
export type Measure = (text: string, bold?: boolean) => number;

/** Nothing on paper is smaller than this, in points. */
export const SMALLEST_TYPE = 7;
/** From baseline to baseline, in type sizes. */
export const LEADING = 1.2;
/** From the middle of a line down to its baseline, in type sizes. */
export const BASELINE_DROP = 0.35;
/** Characters that are ever shown of a name, and of a sentence with names in it. They bound the work and a row's height. */
export const LONGEST = { name: 160, sentence: 600 };

/** The first class that a character is in gives its width: the wider of DejaVu Sans Condensed and Arial. */
const WIDTHS: readonly [RegExp, number][] = [
  [/[ ijlI.,:;'|]/, 0.3],
  [/[ftr!()[\]/\\-]/, 0.38],
  [/[xsczkvy]/, 0.54],
  [/[mwMжфшщыюмæœω]/, 0.89],
  [/[\p{Ll}\d]/u, 0.585],
  [/[W%@ЖШЩЮЫФÆŒ]/, 1.02],
  [/[\u0020-\u052f]/, 0.77],
];
const WIDEST = 1.1;
const BOLD_GAIN = 1.13;
const knownWidths = new Map<string, number>();

/** A measure that needs no font, for SVG and screens. It errs on the wide side. */
export const estimateWidth: Measure = (text, bold) => {
  let width = 0;
  for (const character of text) {
    const each = knownWidths.get(character) ?? WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? WIDEST;
    knownWidths.set(character, each);
    width += each;
  }
  return bold ? width * BOLD_GAIN : width;
};

/** Text on one line, without the characters that XML forbids or that would reorder its neighbours. */
function oneLine(text: string): string {
  return printable(text.replace(/[\p{Cs}\p{Noncharacter_Code_Point}]/gu, ' '))
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A user's text on one line, of a length that a page can bear. */
export function shown(text: string, longest = LONGEST.name): string {
  const characters = [...oneLine(text.slice(0, 4 * longest))];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : characters.join('');
}

/** The text, or as much of it as fits with an ellipsis. `room` is in type sizes, like a measure. */
export function shortened(text: string, room: number, measure: Measure, bold?: boolean): string {
  if (measure(text, bold) <= room) return text;
  return `${longestStart(text, room - measure('…', bold), measure, bold).trimEnd()}…`;
}

/** Breaks at spaces, but not inside a size or a count, and inside a word only when it is longer than a line. */
export function wrap(text: string, room: number, measure: Measure, bold?: boolean): string[] {
  if (measure(text, bold) <= room) return [text];
  const lines: string[] = [];
  let line = '';
  for (const word of wordsOf(text)) {
    const longer = line ? `${line} ${word}` : word;
    if (measure(longer, bold) <= room) {
      line = longer;
      continue;
    }
    if (line) lines.push(line);
    line = word;
    while (measure(line, bold) > room) {
      const start = longestStart(line, room, measure, bold);
      const piece = start.slice(0, start.lastIndexOf(' ') + 1) || start || [...line][0];
      lines.push(piece.trimEnd());
      line = line.slice(piece.length).trimStart();
    }
  }
  return line ? [...lines, line] : lines;
}

/** What `wrap` keeps together. */
export function wordsOf(text: string): string[] {
  return text.split(/(?<!\d x) (?!x |\d+\/\d|mm\b)/);
}

function longestStart(text: string, room: number, measure: Measure, bold?: boolean): string {
  let [start, width] = ['', 0];
  for (const character of text) {
    width += measure(character, bold);
    if (width > room) break;
    start += character;
  }
  // Kerning and joining can make the whole wider than its characters.
  while (start && measure(start, bold) > room) start = [...start].slice(0, -1).join('');
  return start;
}
