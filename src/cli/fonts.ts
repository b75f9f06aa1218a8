import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { InputError } from '../model/input-error.js';
import type { ExportOptions } from '../write/export-plan.js';

export const loadDefaultFont: ExportOptions['loadFont'] = async () => {
  const { resolve } = createRequire(import.meta.url);
  const read = (face: string): Promise<Uint8Array> => readFile(resolve(`dejavu-fonts-ttf/ttf/${face}.ttf`));
  return { regular: await read('DejaVuSansCondensed'), bold: await read('DejaVuSansCondensed-Bold') };
};

/** Tries what a PDF will ask of the font, so that a bad one is refused before any work is done. */
export async function ownFont(bytes: Uint8Array, name: string): Promise<ExportOptions['loadFont']> {
  const { create } = await import('fontkit');
  try {
    const font = create(Buffer.from(bytes));
    if ('fonts' in font) throw new Error('a collection');
    const subset = font.createSubset();
    for (const glyph of font.layout('Plate 1').glyphs) subset.includeGlyph(glyph);
    subset.encode();
  } catch {
    throw new InputError(`${name} is not a single TrueType or OpenType font. Give a .ttf or .otf file.`);
  }
  return async () => ({ regular: bytes });
}
