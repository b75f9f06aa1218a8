import { normalName } from '../../model/material.js';
import type { Column, ReadOptions, Row } from '../reading.js';
import type { FileKind } from '../roles.js';
import { assignRoles } from './assign-roles.js';
import { candidatesOf } from './candidate.js';
import { columnWarnings } from './doubts.js';
import { mappedColumns } from './mapped.js';

/** What each column holds, judged on rows that hold sizes, and what the user should be told of that. */
export function judgeColumns(
  headings: readonly string[],
  rows: readonly Row[],
  kind: FileKind,
  options: Pick<ReadOptions, 'file' | 'map' | 'materials' | 'stock'>,
): { columns: Column[]; warnings: string[] } {
  const shown = headings.map((heading, at) => heading || `column ${at + 1}`);
  const company = {
    kind,
    columns: candidatesOf(headings, rows),
    isAllBars: options.stock?.every(({ bar }) => bar) && options.stock.length > 0,
    materials: new Set(options.materials?.map(normalName)),
  };
  const assignment = assignRoles(company, mappedColumns(shown, kind, options));
  const roleOf = new Map([...assignment.roles].map(([role, column]) => [column, role]));
  return {
    columns: shown.map((heading, at) => ({ heading, role: roleOf.get(at) })),
    warnings: columnWarnings(company, assignment),
  };
}
