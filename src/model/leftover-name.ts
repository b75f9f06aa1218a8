import type { Size } from './geometry.js';
import { NANOMETRES } from './length.js';

/** Nobody would bin a piece with sides this long and this share of its plate, or this much of a bar. */
const USABLE = { side: 100 * NANOMETRES.mm, share: 1 / 50, bar: 500 * NANOMETRES.mm };

/** What to call a piece that is neither a part nor a kept offcut. */
export function leftoverName({ length, width }: Size, plate: Size): 'leftover' | 'waste' {
  const isUsable =
    plate.width === 0
      ? length >= USABLE.bar
      : Math.min(length, width) >= USABLE.side && length * width >= USABLE.share * plate.length * plate.width;
  return isUsable ? 'leftover' : 'waste';
}
