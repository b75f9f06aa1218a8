import { toLength } from '../../../model/length.js';
import { PTX_MOST, PTX_NO_MATERIAL, PTX_UNITS } from '../../../model/ptx.js';
import { quoted } from '../../quoted.js';
import type { ReadOptions, Shop, Table } from '../../reading.js';
import { type FileKind, flagFor, isRoleOf } from '../../roles.js';
import { refusal } from '../refusal.js';
import { type Line, numberIn, type PtxFile, ptxFile } from './records.js';

type PtxUnit = (typeof PTX_UNITS)[number];

/** The square millimetres in a square metre, and the square inches in a square foot: what a board's cost is for. */
const PRICED_AREA = { mm: 1e6, in: 144 };
const PRICE_DECIMALS = 4;
const LENGTH_COLUMNS = ['length', 'width', 'thickness', 'finished_length', 'finished_width'];
/** By the GRAIN of a part. */
const PART_GRAINS = [{ rotate: 'yes' }, { rotate: 'no' }, { rotate: 'no', grain: 'width' }];

/** A row by its plain headings. Sizes come first, so that no name can make it look like a total or a comment. */
interface NamedRow {
  readonly line: number;
  readonly cells: Readonly<Record<string, string | undefined>>;
}

interface Contents {
  readonly file: PtxFile;
  readonly unit: PtxUnit;
  materialOf(row: Line<'PARTS_REQ'> | Line<'BOARDS'>): Line<'MATERIALS'>;
}

/** The parts of a PTX file, or for `stock` its boards. The format says what each field is, so nothing is guessed. */
export function ptxTable(text: string, kind: FileKind, options: ReadOptions): Table {
  const file = ptxFile(text, options.file);
  const materials = byIndex(file, file.all('MATERIALS'));
  const materialOf: Contents['materialOf'] = (row) => {
    const material = materials.get(keyOf(row.job, row.material));
    if (material) return material;
    throw file.fault(row, 'material', `No MATERIALS record of its job has the index ${quoted(row.material)}.`);
  };
  const contents = { file, unit: unitOf(file, options), materialOf };
  const [parts, boards] = [file.all('PARTS_REQ'), file.all('BOARDS')];
  const rows = kind === 'stock' ? boardRows(contents, boards) : partRows(contents, parts);
  if (rows.length === 0) {
    throw refusal(
      file.name,
      `It is a PTX file without ${kind === 'stock' ? 'BOARDS' : 'PARTS_REQ'} records, so it lists no ${kind === 'stock' ? 'stock' : 'parts'}.`,
    );
  }

  const shown = new Set(rows.flatMap(({ cells }) => Object.keys(cells).filter((name) => cells[name])));
  const names = [...new Set(['length', 'width', ...shown])];
  const numeric = names.map(() => true);
  const isMapped = Object.keys(options.map ?? {}).length > 0;
  return {
    file: file.name,
    columns: names.map((name) => ({
      heading: LENGTH_COLUMNS.includes(name) ? `${name} (${contents.unit})` : name,
      role: isRoleOf(kind, name) ? name : undefined,
    })),
    rows: rows.map(({ line, cells }) => ({ line, cells: names.map((name) => cells[name] ?? ''), numeric })),
    warnings: isMapped
      ? [`${file.name}: The fields of a PTX file are fixed, so ${flagFor(kind, 'map')} has no effect.`]
      : [],
    shop: shopOf(contents, [...new Set(parts.map(materialOf))], boards.length > 0),
  };
}

function keyOf(job: string, index: string): string {
  return `${Number(job)} ${Number(index)}`;
}

function byIndex<Row extends Line<'MATERIALS'> | Line<'PARTS_INF'>>(
  file: PtxFile,
  rows: readonly Row[],
): Map<string, Row> {
  const indexed = new Map<string, Row>();
  for (const row of rows) {
    const twin = indexed.get(keyOf(row.job, row.index));
    if (twin)
      throw file.fault(row, 'index', `Line ${twin.line} has the same index. Give each record of a job its own.`);
    indexed.set(keyOf(row.job, row.index), row);
  }
  return indexed;
}

function unitOf(file: PtxFile, { unit }: ReadOptions): PtxUnit {
  const [header] = file.all('HEADER');
  const code = header && numberIn(file, header, 'units');
  if (code === undefined) return unit === 'in' ? 'in' : 'mm';
  if (PTX_UNITS[code]) return PTX_UNITS[code];
  throw file.fault(header, 'units', `${code} is not a unit. Write 0 for millimetres, or 1 for inches.`);
}

/** Producers write 0 for what they do not know. */
function unlessZero(text = ''): string {
  return Number(text) === 0 ? '' : text;
}

function materialCells({ code, thickness }: Line<'MATERIALS'>): NamedRow['cells'] {
  return { material: code === PTX_NO_MATERIAL ? '' : code, thickness: unlessZero(thickness) };
}

function sideCells(file: PtxFile, row: Line<'PARTS_REQ'> | Line<'BOARDS'>): { length: string; width: string } {
  const missing = (['length', 'width'] as const).find((side) => !numberIn(file, row, side));
  if (missing) throw file.fault(row, missing, `The ${missing} must be more than 0.`);
  return { length: row.length, width: row.width };
}

function partRows({ file, materialOf }: Contents, parts: readonly Line<'PARTS_REQ'>[]): NamedRow[] {
  const labels = byIndex(file, file.all('PARTS_INF'));
  const jobs = new Map(file.all('JOBS').map(({ job, name }) => [Number(job), name]));
  return parts.map((part) => {
    const grain = PART_GRAINS[numberIn(file, part, 'grain') ?? 0];
    if (!grain) throw file.fault(part, 'grain', `${quoted(part.grain)} is not a grain. Write 0, 1 or 2.`);
    const label = labels.get(keyOf(part.job, part.index));
    const cells = {
      ...sideCells(file, part),
      quantity: part.quantity,
      name: part.code,
      ...materialCells(materialOf(part)),
      ...(part.grain === '' ? {} : grain),
      extra: unlessZero(part.over),
      order: label?.order || (jobs.size > 1 ? jobs.get(Number(part.job)) : ''),
      ...(label && labelCells(label)),
    };
    return { line: part.line, cells };
  });
}

function labelCells(label: Line<'PARTS_INF'>): NamedRow['cells'] {
  const { description, product, room, barcode } = label;
  return {
    finished_length: unlessZero(label.finishedLength),
    finished_width: unlessZero(label.finishedWidth),
    band_l1: label.edge1,
    band_l2: label.edge2,
    band_w1: label.edge3,
    band_w2: label.edge4,
    description,
    product,
    room,
    barcode,
  };
}

function boardRows({ file, unit, materialOf }: Contents, boards: readonly Line<'BOARDS'>[]): NamedRow[] {
  const isPriced = boards.some((board) => numberIn(file, board, 'cost'));
  const firstJobs = new Map<string, string>();
  return boards.flatMap((board) => {
    const sides = sideCells(file, board);
    const material = materialCells(materialOf(board));
    // Each job of a file lists the same rack again.
    const identity = JSON.stringify([board.code, sides, material]);
    if ((firstJobs.get(identity) ?? board.job) !== board.job) return [];
    firstJobs.set(identity, board.job);
    const area = (Number(board.length) * Number(board.width)) / PRICED_AREA[unit];
    const price = (numberIn(file, board, 'cost') ?? 0) * (numberIn(file, board, 'costMethod') === 1 ? 1 : area);
    const isOffcut = Boolean(numberIn(file, board, 'type'));
    const isFree = isPriced && isOffcut && board.cost !== '';
    const cells = {
      ...sides,
      quantity: (numberIn(file, board, 'quantity') ?? PTX_MOST) < PTX_MOST ? board.quantity : '',
      name: board.code,
      ...material,
      cost: price > 0 || isFree ? String(Number(price.toFixed(PRICE_DECIMALS))) : '',
      offcut: isOffcut ? 'yes' : '',
      // A 0 may be a producer's default, and would let parts turn against their grain.
      grain: numberIn(file, board, 'grain') === 2 ? 'width' : '',
    };
    return [{ line: board.line, cells }];
  });
}

/** A job has one kerf and one trim, so it takes the largest, with which every material can be cut. */
function shopOf({ file, unit }: Contents, materials: readonly Line<'MATERIALS'>[], hasBoards: boolean): Shop {
  const most = (...fields: (keyof Line<'MATERIALS'> & `${'rip' | 'cross'}${string}`)[]): number | undefined => {
    const given = materials.flatMap((material) => fields.flatMap((field) => numberIn(file, material, field) ?? []));
    return given.length > 0
      ? toLength(
          given.reduce((a, b) => Math.max(a, b)),
          unit,
        )
      : undefined;
  };
  const edges = [most('crossNear'), most('crossFar'), most('ripNear'), most('ripFar')];
  const [left = 0, right = 0, bottom = 0, top = 0] = edges;
  const trim = edges.some((edge) => edge !== undefined) ? { left, right, bottom, top } : undefined;
  return { hasBoards, kerf: most('ripKerf', 'crossKerf'), trim };
}
