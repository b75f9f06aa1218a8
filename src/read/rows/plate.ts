import { type Edges, type Size, turned } from '../../model/geometry.js';
import type { Stock } from '../../model/job.js';
import { type Length, NANOMETRES } from '../../model/length.js';
import { isNothing, rowTypeOf } from '../words/cell-words.js';
import { nanometresIn } from '../words/units.js';
import { amountIn, answerIn, type Cells, capIn, refuseCell, textIn } from './cells.js';
import { defectsIn } from './defects.js';
import { grainIn, mayRotate } from './grain.js';
import { fieldsIn, materialIn, withoutAbsent } from './kept.js';
import { isBar, lengthIn, sizeIn } from './sizes.js';
import { isRoll } from './stock-kind.js';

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

/** Of a plate, a bar or a metre of a roll, also where the heading prices an area or a length. */
function costIn(cells: Cells, { length, width }: Size): number | undefined {
  const price = amountIn(cells, 'cost');
  if (price === undefined) return undefined;
  const { perSquare, unit } = cells.notation.headings.cost ?? {};
  const sold = isRoll(cells) ? NANOMETRES.m : length;
  if (perSquare && isBar(cells)) return refuseCell(cells, 'cost', 'is a price by area, and a bar has no width.');
  if (perSquare) return Number(((price * sold * width) / nanometresIn(perSquare) ** 2).toFixed(PRICE_DECIMALS));
  const isByLength = (unit === 'm' || unit === 'ft') && (isBar(cells) || isRoll(cells));
  return isByLength ? Number(((price * sold) / nanometresIn(unit)).toFixed(PRICE_DECIMALS)) : price;
}

/** A row of a stock list. One whose grain runs along its width is `swapped`. */
export function plateOf(cells: Cells): { plate: Stock; swapped: boolean } {
  const { thickness, gauge, ...written } = sizeIn(cells);
  const grain = grainIn(cells);
  const [bar, roll] = [isBar(cells) || undefined, answerIn(cells, 'roll') || isRoll(cells) || undefined];
  const isUsedUp = roll && written.length === 0 && !isNothing(textIn(cells, 'length'));
  const swapped = grain === 'width' && !bar && !roll;
  if (swapped)
    cells.warn(
      'The grain runs across the length that is given, so the plan shows these plates with length and width swapped.',
    );
  const plate = withoutAbsent<Stock>({
    name: textIn(cells, 'name') || undefined,
    ...(swapped ? turned(written) : written),
    material: materialIn(cells, gauge),
    thickness,
    bar,
    barWidth: bar && (lengthIn(cells, 'bar_width') || undefined),
    roll,
    cost: costIn(cells, written),
    quantity: isUsedUp ? 0 : capIn(cells),
    offcut: answerIn(cells, 'offcut') ?? (rowTypeOf(textIn(cells, 'type')) === 'offcut' || undefined),
    trim: trimIn(cells, swapped),
    grain: grain && grain !== 'none',
    rotate: mayRotate(cells) === false ? false : undefined,
    fields: fieldsIn(cells),
  });
  const defects = defectsIn(cells, plate, swapped);
  return { plate: defects ? { ...plate, defects } : plate, swapped };
}
