import type { Size } from './geometry.js';
import type { Part, Rules } from './job.js';
import type { Length } from './length.js';

export function oversizeOf(part: Part, rules: Rules): Length {
  return part.oversize ?? rules.oversize ?? 0;
}

/** An order that gives a finished size beside the cut size has made its own allowance. */
export function hasOwnAllowance({ finished, bandsDeducted, oversized }: Part): boolean {
  return finished !== undefined && !bandsDeducted && !oversized;
}

/** A part as the user gave it, before any allowance was made here. */
export function asOrdered(part: Part): Part {
  if (!part.bandsDeducted && !part.oversized) return part;
  const { finished, bandsDeducted: _, oversized: __, ...rest } = part;
  return { ...rest, ...finished };
}

/** A part at the size to cut: less its bands where the rules deduct them, and plus its oversize. */
export function withCutSize(given: Part, rules: Rules): Part {
  const part = asOrdered(given);
  if (part.finished) return part;
  const finished = { length: part.length, width: part.width };
  const core = rules.deductBands ? lessBands(finished, part.bands) : finished;
  const bandsDeducted = core.length !== part.length || (!part.bar && core.width !== part.width);
  const oversize = oversizeOf(part, rules);
  if (!bandsDeducted && oversize === 0) return part;
  return {
    ...part,
    length: core.length + oversize,
    width: part.bar ? 0 : core.width + oversize,
    finished,
    ...(bandsDeducted && { bandsDeducted }),
    ...(oversize > 0 && { oversized: true }),
  };
}

/** A finished size less the bands. A band along the width shortens the length; one of unknown thickness takes nothing. */
function lessBands(finished: Size, bands: Part['bands'] = {}): Size {
  const { l1, l2, w1, w2 } = bands;
  return {
    length: finished.length - (w1?.thickness ?? 0) - (w2?.thickness ?? 0),
    width: finished.width - (l1?.thickness ?? 0) - (l2?.thickness ?? 0),
  };
}
