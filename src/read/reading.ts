import type { Edges } from '../model/geometry.js';
import type { InputFault } from '../model/input-error.js';
import type { CsvStyle, Stock } from '../model/job.js';
import type { DecimalMark, Length, Unit } from '../model/length.js';
import type { Role } from './roles.js';
import type { WrittenUnit } from './words/units.js';

export interface ReadOptions {
  /** The file's name, for messages. */
  readonly file: string;
  /** The job's unit: that of sizes which state none. Absent is the unit that the file states, else millimetres. */
  readonly unit?: Unit;
  /** Role to heading, or to column number from 1. An empty heading gives the role to no column. */
  readonly map?: Readonly<Record<string, string>>;
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string;
  readonly encoding?: string;
  readonly decimal?: DecimalMark;
  /** What the job's other file calls its materials. A column that holds them is the material, whatever its heading. */
  readonly materials?: readonly string[];
  /** For an order, the job's stock. Only with a bar in it may a part lack its width. */
  readonly stock?: readonly Pick<Stock, 'material' | 'bar'>[];
  /** For a stock list: the order is all cut from bars, so the list needs no column for the width. */
  readonly forBars?: boolean;
}

/** What reading the rows of a table goes by. */
export type RowOptions = Pick<ReadOptions, 'unit' | 'decimal' | 'stock' | 'forBars'>;

export interface Row {
  /** From 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** The cells that a workbook holds as numbers, so that their point is surely a decimal mark. */
  readonly numeric?: readonly boolean[];
}

/** What a PTX file says beside its parts. */
export interface Shop {
  /** The same file can then be read as the stock. */
  readonly hasBoards: boolean;
  readonly kerf?: Length;
  readonly trim?: Edges<Length>;
}

/** Where cells came from. Typed cells have only a `file`. */
interface Source {
  readonly file: string;
  /** Such as `utf-8` or `windows-1252`; `xlsx`, `xls` or `ods` for a workbook. */
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly sheet?: string;
  /** All of a workbook's sheets. */
  readonly sheets?: readonly string[];
  readonly shop?: Shop;
}

/** A file as cells of text. A run of empty lines is one row without cells. */
export interface Grid extends Source {
  readonly rows: readonly Row[];
  /** The lines of the headers, where the format marks them. */
  readonly headerLines?: readonly number[];
  /** The lines that are no part of the table: titles, prose, and other tables. */
  readonly skipped?: readonly Skipped[];
  readonly warnings?: readonly string[];
}

export interface Column {
  /** As the user wrote it; `column 3` where there is none. Unit words in it count: `Length (cm)`. */
  readonly heading: string;
  /** Absent when the cells are only kept, as `fields`. */
  readonly role?: Role;
}

export interface Skipped {
  readonly line: number;
  readonly reason: string;
}

/** The rows under a header, and what each column holds. */
export interface Table extends Grid {
  readonly columns: readonly Column[];
  /** The unit that a title states, as in "All sizes in cm". */
  readonly titleUnit?: WrittenUnit;
  /** The rows above the header, where one may name the material of the first rows. */
  readonly titles?: readonly Row[];
}

/** `row` and `cell` index the table's rows and columns; a fault of the whole table has neither. */
export interface CellFault extends InputFault {
  readonly row?: number;
  readonly cell?: number;
}

/** How a file was understood. */
export interface Reading extends Source {
  readonly unit: Unit;
  readonly columns: readonly Column[];
  /** The line of each row that was read. */
  readonly lines: number[];
  readonly skipped: Skipped[];
  readonly warnings: string[];
  readonly csvStyle: CsvStyle;
  /** Rows with a fault are left out. Always empty from `readOrder`, `readStock` and `readPieces`, which throw. */
  readonly faults: readonly CellFault[];
}
