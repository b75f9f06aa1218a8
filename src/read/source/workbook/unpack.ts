import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { LIMITS } from '../../../model/limits.js';
import { megabytes, refusal } from '../refusal.js';

/** The parts of an archive that say what is in its cells, as text. */
export type Parts = Record<string, string>;

const NEEDED =
  /^(?:xl\/(?:[^/]+|_rels\/[^/]+|worksheets\/[^/]+)\.xml(?:\.rels)?|\[Content_Types\]\.xml|_rels\/\.rels|mimetype|content\.xml)$/;

export const DAMAGED =
  'It is a damaged workbook. Open it in a spreadsheet program and save it again, as .xlsx or .csv.';

/** Unpacks by the sizes that the archive declares, which the inflater never writes past. */
export function unpack(bytes: Uint8Array, file: string): Parts {
  let size = 0;
  let files: Record<string, Uint8Array> = {};
  try {
    unzipSync(bytes, {
      filter: (entry) => {
        if (NEEDED.test(entry.name)) size += Math.max(entry.originalSize, entry.size);
        return false;
      },
    });
    if (size <= LIMITS.workbookBytes) files = unzipSync(bytes, { filter: ({ name }) => NEEDED.test(name) });
  } catch {
    throw refusal(file, DAMAGED);
  }
  if (size > LIMITS.workbookBytes) {
    const limit = `the limit of ${megabytes(LIMITS.workbookBytes)} for a workbook`;
    throw refusal(file, `Unpacked, it is larger than ${limit}. Save the sheet as .csv.`);
  }
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [name, strFromU8(content)]));
}

/** An archive without compression, for the workbook reader, whose own limits are far above ours. */
export function packed(parts: Parts): Uint8Array {
  const files = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
  return zipSync(Object.fromEntries(files), { level: 0 });
}
