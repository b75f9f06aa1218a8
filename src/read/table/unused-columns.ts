import { quoted } from '../quoted.js';
import type { Column, Row } from '../reading.js';
import { type FileKind, flagFor, isRoleOf, type Role } from '../roles.js';
import { yesOrNo } from '../words/cell-words.js';
import { parseHeading, rankOf } from './heading.js';
import { mentionedMeanings, misspeltMeaning } from './near-word.js';
import { isSerial, sampleOf, suits } from './suits.js';

/** Whether a column tells apart rows that another column makes alike. */
function splits(rows: readonly Row[], column: number, within: number): boolean {
  const seen = new Map<string, string>();
  return rows.some(({ cells }) => {
    if (!cells[within] || !cells[column]) return false;
    if (!seen.has(cells[within])) seen.set(cells[within], cells[column]);
    return seen.get(cells[within]) !== cells[column];
  });
}

function doubtOf(columns: readonly Column[], at: number, rows: readonly Row[], kind: FileKind): string | undefined {
  const { heading } = columns[at];
  const parsed = parseHeading(heading);
  const sample = sampleOf(rows, at);
  const columnOf = (role: Role): number => columns.findIndex((column) => column.role === role);
  const instead = (role: string): string => `${flagFor(kind, 'map')} ${role}=${quoted(heading)}`;
  const says = sample.some((text) => yesOrNo(text) !== false);

  if (parsed.senses.length === 0) {
    const near = misspeltMeaning(heading);
    if (near && isRoleOf(kind, near) && (columnOf(near) < 0 || near === 'quantity')) {
      return `is nearly a word for ${near}, but was not read as that. If it is, correct it or use ${instead(near)}.`;
    }
    const counts = sample.length > 0 && sample.every((text) => /^\d+$/.test(text)) && !isSerial(sample);
    if (counts && kind === 'order' && columnOf('quantity') < 0) {
      return `holds whole numbers, yet each row was read as one part. If they are quantities, use ${instead('quantity')}.`;
    }
    if (
      counts &&
      columnOf('quantity') >= 0 &&
      mentionedMeanings(heading)
        .filter((meaning) => meaning !== 'other')
        .join() === 'quantity'
    ) {
      return `may be a quantity too, but was not read. To read it instead, use ${instead('quantity')}.`;
    }
  }
  if (kind === 'order' && rankOf(parsed, 'bands') !== undefined && says) {
    return 'is kept for labels only. Edge bands are read from one column for each edge: band_l1, band_l2, band_w1, band_w2.';
  }
  const turning = (['grain', 'rotate'] as const).find((role) => rankOf(parsed, role) !== undefined);
  if (kind === 'order' && turning && says && !suits(turning, sample)) {
    return `was not understood, so it does not stop parts from turning. Write yes or no in it, or use --no-rotate.`;
  }
  const material = columnOf('material');
  if (
    rankOf(parsed, 'material') !== undefined &&
    material >= 0 &&
    suits('material', sample) &&
    splits(rows, at, material)
  ) {
    return `differs within one material, yet those rows may share a plate. To plan by it, use ${instead('material')}.`;
  }
  return undefined;
}

/** Warnings for columns that were given no role, but look as if the plan should depend on them. */
export function unusedColumnWarnings(columns: readonly Column[], rows: readonly Row[], kind: FileKind): string[] {
  return columns.flatMap(({ heading, role }, at) => {
    const doubt = role ? undefined : doubtOf(columns, at, rows, kind);
    return doubt ? [`Column ${quoted(heading)} ${doubt}`] : [];
  });
}
