import { formatSize, turned } from '../model/geometry.js';
import type { Part } from '../model/job.js';
import { formatLength, inUnit, type Unit } from '../model/length.js';
import { formatMaterial, materialKey } from '../model/material.js';
import type { OrderReading } from './order.js';
import { oneLine, quoted } from './quoted.js';
import type { Reading } from './reading.js';
import type { StockReading } from './stock.js';

const DELIMITER_NAMES: Readonly<Record<string, string>> = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  '|': 'bars',
};
/** Skipped rows that the one-line form names. */
const NAMED_SKIPS = 3;
/** A longer cell sticks out of its column, instead of widening every row. */
const WIDEST_COLUMN = 40;

function counted(count: number, noun: string): string {
  // Loading the locale takes longer than reading a small order.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

function contents(reading: OrderReading | StockReading): string {
  if ('stock' in reading) return counted(reading.stock.length, 'stock row');
  const { parts, unit } = reading;
  const copies = parts.reduce((sum, part) => sum + part.quantity, 0);
  const materials = new Set(parts.map(materialKey)).size;
  const mix = materials > 1 ? `, ${materials} materials` : '';
  return `${counted(copies, 'part')} in ${counted(parts.length, 'row')}${mix}, sizes in ${unit === 'in' ? 'inches' : unit}`;
}

function form({ shop, encoding, delimiter, sheet, csvStyle }: Reading): string {
  if (shop) return `PTX, ${encoding}`;
  if (sheet !== undefined) return `workbook, sheet ${quoted(sheet)}`;
  const separator = delimiter && (DELIMITER_NAMES[delimiter] ?? quoted(delimiter));
  return [encoding, separator, csvStyle.decimalMark === ',' && 'decimal comma'].filter(Boolean).join(', ');
}

/** `kitchen.csv: 104 parts in 22 rows, sizes in mm (utf-8, commas); skipped line 9 (a total)`. */
export function readingLine(reading: OrderReading | StockReading): string {
  const { file, skipped } = reading;
  const named = skipped.slice(0, NAMED_SKIPS).map(({ line, reason }) => `line ${line} (${reason.split(':')[0]})`);
  const more = skipped.length > NAMED_SKIPS ? ` and ${counted(skipped.length - NAMED_SKIPS, 'more row')}` : '';
  const skips = skipped.length > 0 ? `; skipped ${named.join(', ')}${more}` : '';
  return `${file}: ${contents(reading)} (${form(reading)})${skips}`;
}

function aligned(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, at) => rows.reduce((widest, row) => Math.max(widest, row[at].length), 0));
  const pad = (cell: string, at: number): string => oneLine(cell).padEnd(Math.min(widths[at], WIDEST_COLUMN));
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd()).join('\n');
}

function partNotes(part: Part, swapped: boolean, unit: Unit): string {
  const notes = [
    part.rotate === false && 'may not turn',
    swapped && 'sides swapped for the grain',
    part.match && `match ${part.match}${part.matchRow ? `, row ${part.matchRow}` : ''}`,
    part.oversize && `oversize ${formatLength(part.oversize, unit)}`,
    part.finished && `finished ${formatSize(part.finished, unit)}`,
    part.bands && `bands ${Object.keys(part.bands).join(' ')}`,
    part.priority && `priority ${part.priority}`,
    part.extra && `${part.extra} extra`,
    part.order && `order ${part.order}`,
  ];
  return notes.filter(Boolean).join(', ');
}

/** How an order was understood, in full. The warnings are left for standard error. */
export function readingText(reading: OrderReading): string {
  const { file, unit, columns, parts, lines, swapped, skipped } = reading;
  const roles = columns.map(({ heading, role }) => [quoted(heading), role ?? '(kept for labels)']);
  const rows = parts.map((part, at) => [
    String(lines[at]),
    part.name,
    formatLength(part.length, unit),
    formatLength(part.width, unit),
    String(part.quantity),
    formatMaterial(part, unit),
    partNotes(part, swapped[at], unit),
  ]);
  const sections = [
    `${file}: ${contents(reading)} (${form(reading)})`,
    `Columns\n${aligned(roles)}`,
    `Parts\n${aligned([['Line', 'Name', 'Length', 'Width', 'Quantity', 'Material', 'Notes'], ...rows])}`,
    skipped.length > 0 && `Skipped\n${aligned(skipped.map(({ line, reason }) => [`line ${line}`, reason]))}`,
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

/** A part with its sides as the file gives them; `grain` says when the plan will swap them. */
function partDocument(part: Part, swapped: boolean, unit: Unit): Record<string, unknown> {
  const { name, quantity, material, thickness, rotate, priority, extra, order, bands, finished, fields } = part;
  const number = (length?: number): number | undefined => (length === undefined ? undefined : inUnit(length, unit));
  const asWritten = (size: Pick<Part, 'length' | 'width'>): object => {
    const { length, width } = swapped ? turned(size) : size;
    return { length: number(length), width: number(width) };
  };
  const edges = Object.entries(bands ?? {}).map(([edge, band]) => [
    swapped ? `${edge[0] === 'l' ? 'w' : 'l'}${edge[1]}` : edge,
    { name: band.name, thickness: number(band.thickness) },
  ]);
  return {
    name,
    ...asWritten(part),
    quantity,
    material: material ?? null,
    thickness: number(thickness) ?? null,
    rotate,
    grain: swapped ? 'width' : undefined,
    priority,
    extra,
    order,
    match: part.match,
    matchRow: part.matchRow,
    bands: bands && Object.fromEntries(edges),
    finished: finished && asWritten(finished),
    fields,
  };
}

/** What `read --json` prints. */
export function readingDocument(reading: OrderReading): Record<string, unknown> {
  const { unit, encoding, delimiter, sheet, columns, parts, lines, swapped, skipped, warnings } = reading;
  return {
    unit,
    encoding,
    delimiter,
    sheet,
    columns: columns.map(({ heading, role }) => ({ heading, role: role ?? null })),
    parts: parts.map((part, at) => ({ ...partDocument(part, swapped[at], unit), line: lines[at] })),
    skipped,
    warnings,
  };
}
