import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { ExportOptions } from '../write/export-options.js';

export const loadDefaultFont: ExportOptions['loadFont'] = async () => {
  const { resolve } = createRequire(import.meta.url);
  const read = (face: string): Promise<Uint8Array> => readFile(resolve(`dejavu-fonts-ttf/ttf/${face}.ttf`));
  return { regular: await read('DejaVuSansCondensed'), bold: await read('DejaVuSansCondensed-Bold') };
};
