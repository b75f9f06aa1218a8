import { type Edges, type Size, turned } from '../../model/geometry.js';
import type { Stock } from '../../model/job.js';
import type { Length } from '../../model/length.js';
import { rowTypeOf } from '../words/cell-words.js';
import { nanometresIn } from '../words/units.js';
import { amountIn, answerIn, type Cells, capIn, textIn } from './cells.js';
import { grainIn, mayRotate } from './grain.js';
import { fieldsIn, materialIn, withoutAbsent } from './kept.js';
import { lengthIn, sizeIn } from './sizes.js';

/** A price that was worked out from an area keeps this many decimals. */
const PRICE_DECIMALS = 4;

function trimIn(cells: Cells, swapped: boolean): Edges<Length> | undefined {
  const all = lengthIn(cells, 'trim');
  const edges = (['left', 'right', 'bottom', 'top'] as const).map((edge) => lengthIn(cells, `trim_${edge}`) ?? all);
  if (edges.every((edge) => edge === undefined)) return undefined;
  if (edges.includes(undefined))
    cells.warn('Only some edges have a trim, so the others have none, whatever --trim says.');
  const [left = 0, right = 0, bottom = 0, top = 0] = edges;
  return swapped ? { left: bottom, right: top, bottom: left, top: right } : { left, right, bottom, top };
}

function costIn(cells: Cells, { length, width }: Size): number | undefined {
  const price = amountIn(cells, 'cost');
  const per = cells.notation.headings.cost?.perSquare;
  if (price === undefined || !per) return price;
  return Number(((price * length * width) / nanometresIn(per) ** 2).toFixed(PRICE_DECIMALS));
}

/** A row of a stock list. */
export function plateOf(cells: Cells): Stock {
  const { thickness, gauge, ...written } = sizeIn(cells);
  const grain = grainIn(cells);
  const swapped = grain === 'width';
  if (swapped)
    cells.warn(
      'The grain runs across the length that is given, so the plan shows these plates with length and width swapped.',
    );
  return withoutAbsent<Stock>({
    name: textIn(cells, 'name') || undefined,
    ...(swapped ? turned(written) : written),
    material: materialIn(cells, gauge),
    thickness,
    cost: costIn(cells, written),
    quantity: capIn(cells),
    offcut: answerIn(cells, 'offcut') ?? (rowTypeOf(textIn(cells, 'type')) === 'offcut' || undefined),
    trim: trimIn(cells, swapped),
    grain: grain && grain !== 'none',
    rotate: mayRotate(cells) === false ? false : undefined,
    fields: fieldsIn(cells),
  });
}
