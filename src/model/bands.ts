import type { Size } from './geometry.js';
import type { Part } from './job.js';

/** A finished size less the bands. A band along the width shortens the length; one of unknown thickness takes nothing. */
export function lessBands(finished: Size, bands: Part['bands'] = {}): Size {
  const { l1, l2, w1, w2 } = bands;
  return {
    length: finished.length - (w1?.thickness ?? 0) - (w2?.thickness ?? 0),
    width: finished.width - (l1?.thickness ?? 0) - (l2?.thickness ?? 0),
  };
}
