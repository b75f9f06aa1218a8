import type { Workbook } from 'hucre/xlsx';

/** A workbook of any format, as its reader gives it. */
export interface Book extends Workbook {
  readonly format: 'xlsx' | 'xls' | 'ods';
  /** The program that wrote it left the formulas to be worked out, and stored a 0 for each. */
  readonly hasPlaceholders?: boolean;
  readonly warnings?: readonly string[];
}
