import { USUAL_THICKNESSES } from '../columns/cell-signs.js';
import { scanSize } from '../numbers/written-length.js';
import type { Grid, Row } from '../reading.js';

const NUMBER = String.raw`(?:\d+[ -]\d+/\d+|\d+/\d+|\d*[¼-¾⅐-⅞]|\d+ [¼-¾⅐-⅞]|\d+(?:[.,]\d+)*|\.\d+)`;
const SIDE = String.raw`${NUMBER}(?: ?(?:mm|cm|мм|см|in(?:ch(?:es)?)?|ft|m)(?![^\P{L}xх])| ?(?:["”″]|''|['’′](?: ?${NUMBER}["”″])?))?`;
const SIZE = new RegExp(
  String.raw`(?<![\p{L}\d.,/])${SIDE}(?: ?(?:[x×х*]|by) ?${SIDE}){1,2}(?![\p{L}\d/]|[.,]\d| ?[x×х*] ?\d)`,
  'giu',
);
const PIECES = String.raw`(?:pcs?|pieces?|off|ea|stk|stück|st|szt|шт|uds?|pz|ks|kom|db)\b\.?`;
/** `2 @`, `2x `, `(2)`, `2 pcs`, `2 - ` and `Qty 2`. */
const COUNT = new RegExp(
  String.raw`(?<![\p{L}\d.,/])(?:(\d+) ?@|(\d+)[x×х](?= )|\((\d+)[x×]?\)|(\d+) ?${PIECES}|qty\.?:? ?(\d+)|^(\d+) [-–] (?=\d)|(?<=\S )(?:[x×](\d+)|@ ?(\d+))\)?$|\([x×] ?(\d+)\))`,
  'iu',
);
const BULLET = /^(?:[-*•]|\d+[.)]) +/;
const LOOSE_ENDS = /^[\s,;:=@–-]+|[\s,;:=@–-]+$/g;
/** Looks meant as a size, so that a slip in it is reported. */
const MEANT = /\d\S{0,3} ?[x×х*] ?\d|\d ?@/i;
const LONGEST_LINE = 200;

/** Name, size and quantity of a line such as `2 @ 24 x 12 shelf`; undefined when it holds no size. */
function cellsOf(line: string): string[] | undefined {
  const text = line.replace(BULLET, '').replace(/\s+/g, ' ');
  if (text.length > LONGEST_LINE || text.startsWith('#')) return undefined;
  // In "24 x 12 x2" and "2x 24x12" the spacing tells the count from a third side; in "24 x12" there is none.
  const found = COUNT.exec(text);
  const without = found && `${text.slice(0, found.index)} ; ${text.slice(found.index + found[0].length)}`;
  const counted = without?.match(SIZE) ? without : undefined;
  const rest = counted ?? text;
  const size = rest.match(SIZE)?.findLast((each) => scanSize(each));
  if (!size) return MEANT.test(text) ? ['', text, '1'] : undefined;
  const at = rest.lastIndexOf(size);
  const [before, after] = [rest.slice(0, at), rest.slice(at + size.length)].map((side) => side.replace(LOOSE_ENDS, ''));
  const words = `${before} ${after}`
    .replaceAll(' ; ', ' ')
    .replace(/\( *\)/g, '')
    .replace(/ +/g, ' ')
    .trim();
  if (counted) return [words, size, found?.slice(1).find(Boolean) ?? ''];
  // A number that stands alone at either end: "2 sides 24 x 12", "24 x 12 - 2".
  const [, first] = /^(\d+)(?: [x×])?(?: |$)/.exec(before) ?? [];
  if (/^\d+$/.test(after)) return [before, size, after];
  return first ? [words.replace(/^\d+(?: [x×])? ?/, ''), size, first] : [words, size, ''];
}

/** A whole number before or after two sides: `2 x 720 x 560`, `720x560x2`. */
function thirdNumber(size: string): { number: string; sides: string } | undefined {
  const parts = size.split(/[x×х*]/i).map((part) => part.trim());
  const isLeast = (end: number): boolean =>
    /^\d+$/.test(parts[end]) && parts.every((part) => Number.parseFloat(part) >= Number(parts[end]));
  const at = parts.length === 3 ? [0, 2].find(isLeast) : undefined;
  return at === undefined ? undefined : { number: parts[at], sides: parts.toSpliced(at, 1).join(' x ') };
}

/** A list that was typed line by line, as a table. Lines without a size stay as they are. */
export function typedGrid(text: string, file: string): Grid {
  const typed = text.split('\n').flatMap((source, at): Row[] => {
    const line = source.trim();
    return line ? [{ line: at + 1, cells: cellsOf(line) ?? [line] }] : [];
  });
  const thirds = typed.map(({ cells }) => (cells[2] === '' ? thirdNumber(cells[1]) : undefined));
  const isOpen = thirds.some(Boolean) && typed.every(({ cells }) => !cells[2]);
  const areCounts = isOpen && thirds.some((third) => third && !USUAL_THICKNESSES.has(Number(third.number)));
  const rows = typed.map(({ line, cells }, at) => {
    const third = areCounts ? thirds[at] : undefined;
    return {
      line,
      cells: cells.length === 1 ? cells : [cells[0], third?.sides ?? cells[1], third?.number ?? (cells[2] || '1')],
    };
  });
  const taken = `The smallest of three numbers was taken as the ${areCounts ? 'quantity' : 'thickness'}`;
  const warnings = isOpen ? [`${file}: ${taken}. "2 @ 720 x 560 x 18" leaves no doubt.`] : [];
  const first = rows.findIndex(({ cells }) => cells.length > 1);
  return { file, warnings, rows: rows.toSpliced(first, 0, { line: 0, cells: ['name', 'size', 'quantity'] }) };
}

/** How many of some lines hold a size among their words. */
export function typedSizes(lines: readonly string[]): number {
  return lines.filter((line) => scanSize(cellsOf(line.trim())?.[1] ?? '')).length;
}
