import { InputError } from '../../model/input-error.js';
import { NANOMETRES, type Unit } from '../../model/length.js';
import { LIMITS } from '../../model/limits.js';
import { PAPERS, type PageSize, type Paper, POINTS_PER_MM } from './paper.js';

/** The sides of a roll's label, in millimetres. */
const ROLL = { shortest: 10, leastLong: 25, longest: 1000 };

/** Rows touch, columns are `gap` apart, and the whole grid is centred on the paper. Lengths are in millimetres. */
interface AverySheet {
  readonly paper: Paper;
  readonly columns: number;
  readonly rows: number;
  readonly width: number;
  readonly height: number;
  readonly gap: number;
}

const INCH = 25.4;

const AVERY: Readonly<Record<string, AverySheet>> = {
  L7159: { paper: 'a4', columns: 3, rows: 8, width: 63.5, height: 33.9, gap: 2.54 },
  L7160: { paper: 'a4', columns: 3, rows: 7, width: 63.5, height: 38.1, gap: 2.54 },
  L7161: { paper: 'a4', columns: 3, rows: 6, width: 63.5, height: 46.6, gap: 2.54 },
  L7162: { paper: 'a4', columns: 2, rows: 8, width: 99.1, height: 33.9, gap: 2.5 },
  L7163: { paper: 'a4', columns: 2, rows: 7, width: 99.1, height: 38.1, gap: 2.5 },
  L7165: { paper: 'a4', columns: 2, rows: 4, width: 99.1, height: 67.7, gap: 2.5 },
  5160: { paper: 'letter', columns: 3, rows: 10, width: 2.625 * INCH, height: INCH, gap: INCH / 8 },
  5161: { paper: 'letter', columns: 2, rows: 10, width: 4 * INCH, height: INCH, gap: (3 / 16) * INCH },
  5162: { paper: 'letter', columns: 2, rows: 7, width: 4 * INCH, height: (4 / 3) * INCH, gap: (3 / 16) * INCH },
  5163: { paper: 'letter', columns: 2, rows: 5, width: 4 * INCH, height: 2 * INCH, gap: (3 / 16) * INCH },
  5164: { paper: 'letter', columns: 2, rows: 3, width: 4 * INCH, height: (10 / 3) * INCH, gap: (3 / 16) * INCH },
};

export const USUAL_SHEET: Readonly<Record<Paper, string>> = { a4: 'L7160', letter: '5162' };

/** The sheets that `labelSheet` knows by name. */
export const LABEL_SHEETS: readonly { readonly name: string; readonly description: string }[] = Object.entries(AVERY)
  .sort(([, a], [, b]) => Number(a.paper > b.paper) - Number(a.paper < b.paper))
  .map(([name, { paper, columns, rows, width, height }]) => {
    const inches = (side: number): number => Number((side / INCH).toFixed(3));
    const size = paper === 'a4' ? `A4, ${width} x ${height} mm` : `Letter, ${inches(width)} x ${inches(height)} in`;
    return { name, description: `Avery ${name}: ${size}, ${columns * rows} a sheet` };
  });

/** In points. A roll is a sheet of one label. */
export interface LabelSheet {
  readonly page: PageSize;
  readonly label: PageSize;
  /** The top left corner of each label, row by row. */
  readonly corners: readonly { readonly x: number; readonly y: number }[];
}

/** A sheet by its name (`L7160`, `avery-5160`), or a roll by its label's size (`100x50` in `unit`, or `4x2in`). */
export function labelSheet(name: string, unit: Unit): LabelSheet {
  const digits = /^(?:avery)?[\s-]*l?(\d{4})$/i.exec(name.trim())?.[1];
  const sheet = digits && (AVERY[`L${digits}`] ?? AVERY[digits]);
  if (!sheet) return roll(name, unit);
  const { paper, columns, rows } = sheet;
  const page = PAPERS[paper];
  const [width, height, gap] = [sheet.width, sheet.height, sheet.gap].map((side) => side * POINTS_PER_MM);
  const [left, top] = [(page.width - columns * (width + gap) + gap) / 2, (page.height - rows * height) / 2];
  const corners = Array.from({ length: columns * rows }, (_, place) => ({
    x: left + (place % columns) * (width + gap),
    y: top + Math.floor(place / columns) * height,
  }));
  return { page, label: { width, height }, corners };
}

function roll(name: string, unit: Unit): LabelSheet {
  const match = /^(\d+(?:[.,]\d+)?)\s*(mm|cm|in|")?\s*[x×]\s*(\d+(?:[.,]\d+)?)\s*(mm|cm|in|")?$/.exec(
    name.trim().toLowerCase(),
  );
  if (!match) {
    const names = LABEL_SHEETS.map((sheet) => sheet.name).join(', ');
    throw new InputError(
      `"${name}" is not a label sheet. Choose from ${names}, or give the size of a roll's label, such as 100x50mm or 4x2in.`,
    );
  }
  const millimetres = (number: string, written: string = unit): number =>
    (Number(number.replace(',', '.')) * NANOMETRES[written.replace('"', 'in') as Unit]) / NANOMETRES.mm;
  const sides = [millimetres(match[1], match[2] ?? match[4]), millimetres(match[3], match[4] ?? match[2])];
  const [short, long] = sides.toSorted((a, b) => a - b);
  if (short < ROLL.shortest || long < ROLL.leastLong || long > ROLL.longest) {
    throw new InputError(
      `A label of ${sides.map((side) => Number(side.toFixed(1))).join(' x ')} mm cannot be printed: the least is ` +
        `${ROLL.leastLong} x ${ROLL.shortest} mm, and no side may be over ${ROLL.longest} mm. Write its unit, as in 100x50mm or 4x2in.`,
    );
  }
  const label = { width: sides[0] * POINTS_PER_MM, height: sides[1] * POINTS_PER_MM };
  return { page: label, label, corners: [{ x: 0, y: 0 }] };
}

/** For a plan's pieces, or before planning for the copies that are ordered. */
export function refuseTooManyLabels(count: number): void {
  if (count <= LIMITS.labels) return;
  throw new InputError(
    `labels.pdf would hold ${count} labels, and the limit is ${LIMITS.labels}. Leave labels out of the formats, or plan the order in batches.`,
  );
}
