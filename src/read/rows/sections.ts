import { parseHeading, rankOf } from '../columns/heading.js';
import type { Row } from '../reading.js';
import { filledCells } from '../table/header.js';
import { mentionsBoard, mentionsMaterial, topicOf } from '../words/cell-words.js';

/** What the rows without a size say of the rows below them. */
export interface Section {
  /** Such as a cabinet's name. */
  readonly title?: string;
  /** From a row such as `Material: Oak 18`. */
  readonly material?: string;
  /** From a title that only seems to name one, such as `Carcass - 18 mm plywood`. */
  readonly board?: { readonly name: string; readonly line: number };
}

const ORNAMENT = /^[-=*_#~\s]+|[-=*_#~:\s]+$/g;
const CLAUSE = / [-–—] |[:;()[\]]|, /;
/** Longer text is a note, and no title. */
const LONGEST_TITLE = 100;

const BOARD_WARNING = 'This was taken as the material of the rows below. If it is not, give them a material column.';

/** The section that starts with a row without a size. */
export function sectionUnder(row: Row, above: Section): Section {
  const filled = filledCells(row);
  const [label = '', ...name] = filled.length === 1 ? filled[0].split(':') : filled;
  const material = name.join(' ').trim();
  if (material && filled.length <= 2 && rankOf(parseHeading(label), 'material') === 0)
    return { title: above.title, material };
  const text = filled.join(' ');
  if (text.length > LONGEST_TITLE || !/\p{L}/u.test(text)) return above;
  const title = text.replace(ORNAMENT, '');
  const board = title
    .split(CLAUSE)
    .filter(above.board ? mentionsMaterial : mentionsBoard)
    .map((clause) => clause.trim())
    .join(' ');
  return { ...above, title, board: board ? { name: board, line: row.line } : above.board };
}

/**
 * What sections finally say, given those of `all` rows and of the rows `unnamed` by a material. A title or a board
 * counts only where it tells rows apart: one above the header alone is the file's own.
 */
export function settledSections(
  all: readonly Section[],
  unnamed: readonly Section[],
  opening: Section,
  warn: (line: number, message: string) => void,
): Map<Section, Section> {
  const [first, second] = new Set(all.map(({ title }) => title));
  const hasTitles = second !== undefined || (first !== opening.title && topicOf(first ?? '') !== 'order');
  const open = unnamed.filter(({ material }) => !material);
  const hasBoards = new Set(open.map(({ board }) => board?.name)).size > 1;
  if (hasBoards) for (const { board } of open) if (board) warn(board.line, BOARD_WARNING);
  const settled = ({ title, material, board }: Section): Section => ({
    title: hasTitles ? title : undefined,
    material: material ?? (hasBoards ? board?.name : undefined),
  });
  return new Map(all.map((section) => [section, settled(section)]));
}
