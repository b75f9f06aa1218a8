import { inUnit } from '../../src/model/length.js';
import { readOrder } from '../../src/read/order.js';
import type { ReadOptions } from '../../src/read/reading.js';
import { readStock } from '../../src/read/stock.js';

type Content = string | Uint8Array;

const bytesOf = (content: Content) => (typeof content === 'string' ? new TextEncoder().encode(content) : content);

export const order = (content: Content, options: Partial<ReadOptions> = {}) =>
  readOrder(bytesOf(content), { file: 'order.csv', ...options });

export const stock = (content: Content, options: Partial<ReadOptions> = {}) =>
  readStock(bytesOf(content), { file: 'stock.csv', ...options });

/** Each part as `length x width x quantity`, in millimetres. */
export async function sizes(content: Content, options: Partial<ReadOptions> = {}) {
  const { parts } = await order(content, options);
  return parts.map(({ length, width, quantity }) => `${inUnit(length, 'mm')}x${inUnit(width, 'mm')}x${quantity}`);
}

/** Text in a single-byte code page, by inverting the decoder. */
export function encoded(text: string, encoding: string) {
  const all = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Uint8Array.from(text, (char) => all.indexOf(char));
}
