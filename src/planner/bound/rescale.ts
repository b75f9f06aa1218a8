import type { Length } from '../../model/length.js';
import type { Scale } from '../../model/proof.js';

/**
 * Applies a scale. Each is non-decreasing and superadditive up to its capacity, so sizes that fit side by side still do
 * afterwards. `threshold` is Fekete and Schepers' function, `steps` that of Carlier, Clautiaux and Moukrim.
 */
export function rescale(scale: Scale, value: Length): number {
  if (scale.kind === 'identity') return value;
  const { capacity, size } = scale;
  if (scale.kind === 'threshold') return value > capacity - size ? capacity : value < size ? 0 : value;
  const whole = Math.floor(capacity / size);
  if (2 * value === capacity) return whole;
  return 2 * (2 * value < capacity ? Math.floor(value / size) : whole - Math.floor((capacity - value) / size));
}
