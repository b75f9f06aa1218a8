import { readFile } from 'node:fs/promises';
import { getDocumentProxy } from 'unpdf';
import type { ExportOptions } from '../../../src/write/export-options.js';

// pdf.js expects the global `Iterator`, which Node 20 lacks.
if (!('Iterator' in globalThis)) {
  Object.assign(globalThis, { Iterator: { prototype: Object.getPrototypeOf(Object.getPrototypeOf([].values())) } });
}

const face = (name: string) => readFile(`node_modules/dejavu-fonts-ttf/ttf/${name}.ttf`);

export function optionsWith(more: Partial<ExportOptions> = {}) {
  const warnings: string[] = [];
  return {
    formats: [],
    loadFont: async () => ({
      regular: await face('DejaVuSansCondensed'),
      bold: await face('DejaVuSansCondensed-Bold'),
    }),
    warn: (message: string) => warnings.push(message),
    warnings,
    ...more,
  };
}

/** Each page's size in whole points, and its text, as pdf.js finds them. */
export async function readPdf(bytes: Uint8Array) {
  const pdf = await getDocumentProxy(bytes);
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const items = (await page.getTextContent()).items.flatMap((item) => ('str' in item ? [item.str] : []));
    pages.push({ size: page.view.slice(2).map(Math.round), text: items.join(' ').replace(/\s+/g, ' ') });
  }
  return pages;
}
