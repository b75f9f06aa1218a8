import bwip from 'bwip-js/generic';
import type { Box } from '../drawing/shapes.js';

/** The blank border that each kind of code needs, in modules. */
const QUIET = { qr: 3, code128: 10 };
/** Bars wider than this, in points, only make a code longer than a scanner's beam. */
const WIDEST_BAR = 1.42;

/** A code's dark modules, as PDF rectangles in units of one module. */
interface Code {
  readonly kind: keyof typeof QUIET;
  readonly columns: number;
  readonly rectangles: string;
}

/**
 * Text beyond ASCII is declared as UTF-8 (ECI 26), as readers otherwise guess its encoding. Weighing the eight masks
 * takes most of the time, and any of them is valid, so `quick` takes the first.
 */
export function qrCode(text: string, quick: boolean): Code {
  const declared = `${/[^ -~]/.test(text) ? '^ECI000026' : ''}${text.replaceAll('^', '^^')}`;
  const [symbol] = bwip.raw('qrcode', declared, `parsefnc eclevel=M${quick ? ' mask=1' : ''}`);
  if (!('pixs' in symbol)) throw new Error('bwip-js gave no matrix for a QR code');
  const { pixs, pixx, pixy } = symbol;
  const runs: string[] = [];
  for (let row = 0; row < pixy; row++) {
    const modules = pixs.slice(row * pixx, (row + 1) * pixx).join('');
    for (const run of modules.matchAll(/1+/g)) runs.push(`${run.index} ${row} ${run[0].length} 1 re`);
  }
  return { kind: 'qr', columns: pixx, rectangles: runs.join('\n') };
}

export function code128(text: string): Code {
  const [symbol] = bwip.raw('code128', text, '');
  if (!('sbs' in symbol)) throw new Error('bwip-js gave no bars for a Code 128');
  const bars: string[] = [];
  let columns = 0;
  for (const [index, width] of symbol.sbs.entries()) {
    if (index % 2 === 0) bars.push(`${columns} 0 ${width} 1 re`);
    columns += width;
  }
  return { kind: 'code128', columns, rectangles: bars.join('\n') };
}

/** The width of a module, in points, when the code and its blank border fill the box. */
export function moduleWidth({ kind, columns }: Code, box: Box): number {
  return Math.min(box.width / (columns + 2 * QUIET[kind]), kind === 'qr' ? Infinity : WIDEST_BAR);
}

/** PDF operators that paint the code in the middle of the box, which is square for a QR code. */
export function codeOperators(code: Code, box: Box): string {
  const across = moduleWidth(code, box);
  const border = (box.width - code.columns * across) / 2;
  const [down, top] = code.kind === 'qr' ? [across, box.y + border] : [box.height, box.y];
  const matrix = [across, 0, 0, down, box.x + border, top].map((value) => Number(value.toFixed(4))).join(' ');
  return `q 0 g ${matrix} cm\n${code.rectangles}\nf Q`;
}
