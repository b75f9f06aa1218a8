import PDFDocument from 'pdfkit';
import { type PathShape, type RectShape, STYLES, type Style, type TextShape } from '../drawing/shapes.js';
import type { Measure } from '../drawing/type.js';
import type { ExportOptions } from '../export-options.js';
import { missingGlyphWarning, openFonts } from './fonts.js';
import type { Page } from './paper.js';

/** Measured texts that are remembered at once. */
const MOST_REMEMBERED = 100_000;
/** Painting pauses this often, in milliseconds, so that a signal or a message is heard during a long file. */
const PAUSE_EVERY = 100;

interface PdfFile {
  readonly name: string;
  readonly title: string;
  /** Pages are painted and let go one at a time. */
  pages(measure: Measure): Iterable<Page>;
}

/** Paints pages of shapes, with real text in the embedded font. */
export async function renderPdf(file: PdfFile, { loadFont, warn }: ExportOptions): Promise<Uint8Array> {
  const fonts = await openFonts(loadFont);
  // An empty `font` keeps pdfkit from loading Helvetica, which its browser build does not carry.
  const info = { Title: file.title, Creator: 'Platecut' };
  const document = new PDFDocument({ autoFirstPage: false, font: '', pdfVersion: '1.6', displayTitle: true, info });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  document.on('data', (chunk) => chunks.push(chunk));
  const ended = new Promise((resolve) => document.on('end', resolve));
  // pdfkit takes an opened fontkit font, which its published types do not say.
  for (const [face, font] of Object.entries(fonts)) document.registerFont(face, font as unknown as Uint8Array);
  Object.assign(viewerPreferences(document), { PrintScaling: 'None' });

  const widths = { regular: new Map<string, number>(), bold: new Map<string, number>() };
  const measure: Measure = (text, bold) => {
    const face = bold ? 'bold' : 'regular';
    const known = widths[face].get(text);
    if (known !== undefined) return known;
    const width = document.font(face, 1).widthOfString(text);
    if (widths[face].size >= MOST_REMEMBERED) widths[face].clear();
    widths[face].set(text, width);
    return width;
  };

  const missing = new Set<string>();
  let paused = performance.now();
  for (const { width, height, blocks, bookmarks = [] } of file.pages(measure)) {
    document.addPage({ size: [width, height], margin: 0 });
    for (const title of bookmarks) document.outline.addItem(title);
    for (const { x, y, shapes, operators } of blocks) {
      document.save().translate(x, y);
      for (const shape of shapes) {
        if (shape.kind !== 'text') {
          paintOutline(document, shape);
          continue;
        }
        paintText(document, shape, measure);
        const font = shape.bold ? fonts.bold : fonts.regular;
        for (const character of shape.text) {
          if (!font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)) missing.add(character);
        }
      }
      if (operators) document.addContent(operators);
      document.restore();
    }
    if (performance.now() - paused < PAUSE_EVERY) continue;
    await new Promise((resolve) => setTimeout(resolve));
    paused = performance.now();
  }
  document.end();
  await ended;
  if (missing.size > 0) warn(missingGlyphWarning(file.name, missing));
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** pdfkit has no call for the preference that makes a reader print at true size, which labels depend on. */
function viewerPreferences(document: PDFKit.PDFDocument): object {
  type Catalog = { _root: { data: { ViewerPreferences: { data: object } } } };
  return (document as unknown as Catalog)._root.data.ViewerPreferences.data;
}

function paintText(document: PDFKit.PDFDocument, shape: TextShape, measure: Measure): void {
  const { text, x, y, size, bold, anchor, vertical, role } = shape;
  const shift = anchor ? measure(text, bold) * size * (anchor === 'end' ? 1 : 0.5) : 0;
  if (vertical) document.save().rotate(-90, { origin: [x, y] });
  document.addContent(inkOf(STYLES[role]));
  document.font(bold ? 'bold' : 'regular', size).text(text, x - shift, y, { lineBreak: false, baseline: 'alphabetic' });
  if (vertical) document.restore();
}

/** Writes a whole path at once: pdfkit's `lineTo` makes a buffer for each call, and hatching has many lines. */
function paintOutline(document: PDFKit.PDFDocument, shape: RectShape | PathShape): void {
  const style: Style = STYLES[shape.role];
  const paint = style.fill ? (style.stroke ? 'B' : 'f') : 'S';
  if (shape.kind === 'path') {
    const lines = shape.lines.map((line) =>
      line.map((value, index) => (index % 2 ? `${short(value)} ${index > 1 ? 'l' : 'm'}` : short(value))).join(' '),
    );
    document.addContent(`${inkOf(style)} ${lines.join('\n')} ${paint}`);
  } else if (shape.radius) {
    document.addContent(inkOf(style));
    document.roundedRect(shape.x, shape.y, shape.width, shape.height, shape.radius).addContent(paint);
  } else {
    const box = [shape.x, shape.y, shape.width, shape.height].map(short).join(' ');
    document.addContent(`${inkOf(style)} ${box} re ${paint}`);
  }
}

/** In the grey colour space, so that a colour printer uses black toner alone. */
function inkOf({ fill, stroke, strokeWidth, dash }: Style): string {
  const grey = (colour: string): number => short(Number.parseInt(colour.slice(1, 3), 16) / 255);
  const line = stroke ? ` ${grey(stroke)} G ${strokeWidth} w [${dash?.join(' ') ?? ''}] 0 d` : '';
  return (fill ? `${grey(fill)} g` : '') + line;
}

function short(value: number): number {
  return Math.round(value * 100) / 100;
}
