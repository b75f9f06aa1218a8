import { InputError } from '../model/input-error.js';
import type { Unit } from '../model/length.js';
import { LAYERS, layerNames } from '../write/dxf-layers.js';
import type { ExportOptions } from '../write/export-options.js';
import { FORMATS } from '../write/export-options.js';
import { labelSheet } from '../write/pdf/label-sheets.js';
import { loadDefaultFont } from './default-font.js';

export const DEFAULT_FORMATS = ['pdf', 'svg', 'csv'];

interface Wishes extends Omit<ExportOptions, 'formats' | 'layers' | 'loadFont'> {
  readonly formats: readonly string[];
  readonly layers?: Readonly<Record<string, string>>;
  readonly font?: { readonly name: string; readonly bytes: Uint8Array };
}

/** Refuses now whatever a writer would refuse only after the search. */
export async function checkedExportOptions({ font, formats, ...rest }: Wishes, unit: Unit): Promise<ExportOptions> {
  refuseUnknown('format', formats, FORMATS);
  refuseUnknown('DXF layer', Object.keys(rest.layers ?? {}), LAYERS);
  layerNames(rest.layers);
  if (rest.labels !== undefined) labelSheet(rest.labels, unit);
  if (font) (await import('../write/pdf/fonts.js')).openFont(font.bytes, font.name);
  return {
    ...rest,
    formats: FORMATS.filter((format) => formats.includes(format)),
    loadFont: font ? async () => ({ regular: font.bytes }) : loadDefaultFont,
  };
}

function refuseUnknown(kind: string, given: readonly string[], known: readonly string[]): void {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new InputError(`"${unknown}" is not a ${kind}. Choose from ${known.join(', ')}.`);
}
