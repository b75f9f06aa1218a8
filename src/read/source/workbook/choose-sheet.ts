import { parseHeading, rankOf } from '../../columns/heading.js';
import { listHeadings } from '../../columns/mapped.js';
import { quoted } from '../../quoted.js';
import type { ReadOptions, Row } from '../../reading.js';
import type { FileKind } from '../../roles.js';
import { findHeader, holdsSize, namesSides, TITLE_ROWS } from '../../table/header.js';
import { topicOf } from '../../words/cell-words.js';
import { refusal } from '../refusal.js';

interface Named {
  readonly name: string;
  readonly rows: readonly Row[];
}

export function sheetNamed<Sheet extends Named>(
  sheets: readonly Sheet[],
  wanted: string,
  file: string,
  flag: string,
): Sheet {
  const sheet =
    sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase()) ?? sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  throw refusal(
    file,
    `${flag}: there is no sheet ${quoted(wanted)}. The sheets are ${listHeadings(sheets.map(({ name }) => name))}.`,
  );
}

/**
 * The sheet that is meant, then the others that could be. A form that is still blank comes before the catalogue of
 * plates beside it, which has sizes but counts nothing.
 */
export function likelySheets<Sheet extends Named>(
  sheets: readonly Sheet[],
  kind: FileKind,
  map: ReadOptions['map'],
): Sheet[] {
  const topic = kind === 'stock' ? 'stock' : 'order';
  const judged = sheets.map((sheet) => {
    const headings = findHeader(sheet, Object.values(map ?? {}))?.headings ?? [];
    const hasSizes = sheet.rows.slice(0, 2 * TITLE_ROWS).some(holdsSize);
    const isTable = namesSides(headings);
    const fits = (topicOf(sheet.name) ?? topic) === topic;
    const counts = kind === 'order' && headings.some((text) => rankOf(parseHeading(text), 'quantity') !== undefined);
    // The weightiest first.
    const merits = [
      isTable || hasSizes,
      fits,
      isTable,
      counts,
      hasSizes,
      topicOf(sheet.name) === topic,
      sheet.rows.length > 0,
    ];
    return {
      sheet,
      isRival: fits && hasSizes,
      isTable,
      score: merits.reduce((sum, merit) => 2 * sum + Number(merit), 0),
    };
  });
  const [best, ...others] = judged.sort((a, b) => b.score - a.score);
  return [best, ...others.filter(({ isRival, isTable }) => isRival && (isTable || !best.isTable))].map(
    ({ sheet }) => sheet,
  );
}
