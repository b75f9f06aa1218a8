import { type BigIntStats, createReadStream, fstatSync, statSync } from 'node:fs';
import { InputError } from '../model/input-error.js';
import { systemCause } from './system-error.js';

export const STANDARD_INPUT = '-';

const MEGABYTE = 2 ** 20;

export interface InputFile {
  /** What messages call it. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Identifies the file under any of its paths. */
  readonly stats: BigIntStats;
}

/** Reads a file or standard input, and gives up as soon as it proves larger than `limit` bytes. */
export async function readInput(path: string, limit: number): Promise<InputFile> {
  const piped = path === STANDARD_INPUT;
  const name = piped ? 'standard input' : path;
  const tooLarge = `The file is larger than the limit of ${limit / MEGABYTE} MB. Split it into smaller jobs.`;
  try {
    const stats = piped ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    const chunks: Buffer[] = [];
    let size = 0;
    if (stats.size > limit) throw new InputError([{ file: name, message: tooLarge }]);
    for await (const chunk of piped ? process.stdin : createReadStream(path, { highWaterMark: MEGABYTE })) {
      size += chunk.length;
      if (size > limit) throw new InputError([{ file: name, message: tooLarge }]);
      chunks.push(chunk);
    }
    return { name, bytes: Buffer.concat(chunks), stats };
  } catch (error) {
    throw new InputError(`Cannot read "${name}": ${systemCause(error)}. Check the path.`);
  }
}
