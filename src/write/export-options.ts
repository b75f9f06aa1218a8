import type { InputError } from '../model/input-error.js';
import type { Layer } from './dxf-layers.js';

export const FORMATS = ['pdf', 'labels', 'svg', 'dxf', 'csv', 'xlsx', 'ptx'] as const;
export type Format = (typeof FORMATS)[number];

export interface ExportOptions {
  readonly formats: readonly Format[];
  readonly paper?: 'a4' | 'letter';
  /** The name of a label sheet, or a roll's `LxW`. */
  readonly labels?: string;
  readonly code?: 'qr' | 'code128';
  /** Other names for the DXF layers. */
  readonly layers?: Partial<Record<Layer, string>>;
  /** Called only for a PDF. */
  readonly loadFont: () => Promise<{ regular: Uint8Array; bold?: Uint8Array }>;
  readonly warn: (message: string) => void;
  /** With it, a format that cannot hold the plan is left out and the others are still made. */
  readonly onRefusal?: (error: InputError) => void;
}
