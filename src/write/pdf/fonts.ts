import { create, type Font } from 'fontkit';
import { InputError } from '../../model/input-error.js';
import type { ExportOptions } from '../export-options.js';

/** Characters that a warning lists. */
const MOST_MISSING = 12;

interface Fonts {
  readonly regular: Font;
  readonly bold: Font;
}

export async function openFonts(loadFont: ExportOptions['loadFont']): Promise<Fonts> {
  const files = await loadFont();
  const regular = openFont(files.regular, 'The font file');
  return { regular, bold: files.bold ? openFont(files.bold, 'The bold font file') : regular };
}

/** Tries what a PDF will ask of the font, as fontkit reads a table only when it is first used. */
export function openFont(bytes: Uint8Array, name: string): Font {
  try {
    const font = create(bytes);
    if (font && !('fonts' in font)) {
      const subset = font.createSubset();
      for (const glyph of font.layout('Cut 1 plate').glyphs) subset.includeGlyph(glyph);
      subset.encode();
      return font;
    }
  } catch {
    // Whatever fontkit stumbled over, the advice is the same.
  }
  throw new InputError(`${name} is not a single TrueType or OpenType font. Give a .ttf or .otf file.`);
}

export function missingGlyphWarning(file: string, missing: ReadonlySet<string>): string {
  const listed = [...missing].slice(0, MOST_MISSING).join(' ');
  const more = missing.size > MOST_MISSING ? ` and ${missing.size - MOST_MISSING} more` : '';
  return `${file}: the font has no glyph for ${listed}${more}, so empty boxes are printed. Give a font that has them with --font.`;
}
