import type { Material } from './job.js';
import { formatLength, type Length, type Unit } from './length.js';

/** Case and spacing do not make another material. */
export function normalName(name: string | undefined): string {
  return (name ?? '').normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** Parts may share a plate only when their keys are equal. */
export function materialKey({ material, thickness, bar, barWidth }: Material): string {
  return `${bar ? `bar ${barWidth ?? ''} ` : ''}${thickness ?? ''}|${normalName(material)}`;
}

/** Whether a part may be cut from this stock. A name or measure that either leaves out matches any. */
export function serves(stock: Material, part: Material): boolean {
  if (!stock.bar !== !part.bar) return false;
  const [stockName, partName] = [normalName(stock.material), normalName(part.material)];
  const agree = (one?: Length, other?: Length): boolean => one === undefined || other === undefined || one === other;
  const sameName = !stockName || !partName || stockName === partName;
  return sameName && agree(stock.thickness, part.thickness) && agree(stock.barWidth, part.barWidth);
}

/** What a plate is made of: what its part asks for, else what its stock row says. */
export function materialOf(part: Material, stock: Material = {}): Material {
  const barWidth = part.barWidth ?? stock.barWidth;
  return {
    material: part.material ?? stock.material,
    thickness: part.thickness ?? stock.thickness,
    ...((part.bar || stock.bar) && { bar: true }),
    ...(barWidth !== undefined && { barWidth }),
  };
}

/** `Oak 18 mm`, or for a bar `Pine 70 x 45 mm`; empty when neither name nor measure is known. */
export function formatMaterial({ material = '', thickness, barWidth }: Material, unit: Unit): string {
  const sides = [barWidth, thickness].flatMap((side) => (side === undefined ? [] : formatLength(side, unit)));
  const size = sides.length > 0 ? `${sides.join(' x ')} ${unit}${thickness === undefined ? ' wide' : ''}` : '';
  const isInName = ` ${normalName(material)}`.endsWith(` ${size}`);
  return isInName ? material : [material, size].filter(Boolean).join(' ');
}
