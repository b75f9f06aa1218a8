import { InputError } from '../model/input-error.js';
import type { Unit } from '../model/length.js';
import { LAYERS, layerNames } from '../write/dxf-layers.js';
import type { ExportOptions, Format } from '../write/export-options.js';
import { FORMATS } from '../write/export-options.js';
import { labelSheet } from '../write/pdf/label-sheets.js';
import { loadDefaultFont } from './default-font.js';

const DEFAULT_FORMATS = ['pdf', 'svg', 'csv'];

interface Wishes extends Omit<ExportOptions, 'formats' | 'layers' | 'loadFont'> {
  readonly formats?: readonly string[];
  readonly layers?: Readonly<Record<string, string | undefined>>;
  readonly font?: { readonly name: string; readonly bytes: Uint8Array };
}

/** The formats that each option has a say in. */
const AFFECTS: readonly [option: keyof Wishes, formats: readonly Format[]][] = [
  ['paper', ['pdf', 'labels']],
  ['font', ['pdf', 'labels']],
  ['labels', ['labels']],
  ['code', ['labels']],
  ['layers', ['dxf']],
];

/**
 * Refuses now whatever a writer would refuse only after the search, and warns of options that will have no effect.
 * `called` gives the user's name for an option.
 */
export async function checkedExportOptions(
  wishes: Wishes,
  unit: Unit,
  called: (option: keyof Wishes) => string,
): Promise<ExportOptions> {
  const { font, formats: listed = DEFAULT_FORMATS, layers: renamed = {}, ...rest } = wishes;
  const wanted = listed.map(plainWord);
  // plan.json is always written, so `json` alone asks for nothing else.
  refuseUnknown('format', wanted, [...FORMATS, 'json']);
  const formats = FORMATS.filter((format) => wanted.includes(format));
  const layers = Object.fromEntries(Object.entries(renamed).map(([role, name]) => [plainWord(role), name]));
  refuseUnknown('DXF layer', Object.keys(layers), LAYERS);
  const names = layerNames(layers);
  if (rest.labels !== undefined) labelSheet(rest.labels, unit);
  if (font) (await import('../write/pdf/fonts.js')).openFont(font.bytes, font.name);

  for (const name of new Set(Object.values(names))) {
    const sharing = LAYERS.filter((layer) => names[layer] === name);
    if (sharing.length > 1) rest.warn(`${called('layers')} puts ${sharing.join(' and ')} on one DXF layer, ${name}.`);
  }
  for (const [option, affected] of AFFECTS) {
    if (wishes[option] === undefined || affected.some((format) => formats.includes(format))) continue;
    rest.warn(`${called(option)} has no effect unless ${called('formats')} includes ${affected.join(' or ')}.`);
  }
  return { ...rest, formats, layers, loadFont: font ? async () => ({ regular: font.bytes }) : loadDefaultFont };
}

function plainWord(word: string): string {
  return word.trim().toLowerCase();
}

function refuseUnknown(kind: string, given: readonly string[], known: readonly string[]): void {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new InputError(`"${unknown}" is not a ${kind}. Choose from ${known.join(', ')}.`);
}
