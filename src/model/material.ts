import type { Material } from './job.js';
import { formatLength, type Unit } from './length.js';

/** Case and spacing do not make another material. */
export function normalName(name: string | undefined): string {
  return (name ?? '').normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** Parts may share a plate only when their keys are equal. */
export function materialKey({ material, thickness }: Material): string {
  return `${thickness ?? ''}|${normalName(material)}`;
}

/** Whether a part may be cut from this stock. A name or thickness that either leaves out matches any. */
export function serves(stock: Material, part: Material): boolean {
  const [stockName, partName] = [normalName(stock.material), normalName(part.material)];
  const sameName = !stockName || !partName || stockName === partName;
  return (
    sameName && (stock.thickness === undefined || part.thickness === undefined || stock.thickness === part.thickness)
  );
}

/** `Oak 18 mm`; empty when neither name nor thickness is known. */
export function formatMaterial({ material = '', thickness }: Material, unit: Unit): string {
  const size = thickness === undefined ? '' : `${formatLength(thickness, unit)} ${unit}`;
  const isInName = ` ${normalName(material)}`.endsWith(` ${size}`);
  return isInName ? material : [material, size].filter(Boolean).join(' ');
}
