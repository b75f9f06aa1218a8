import { inUnit } from '../../model/length.js';
import { LIMITS } from '../../model/limits.js';
import { type PlateRequest, solvePlate } from '../../pattern/solve-plate.js';
import { readPieces } from '../../read/pieces.js';
import { EXIT } from '../exit-status.js';
import type { ReadFlags, SawFlags } from '../flags/groups.js';
import { sawRules, sizeFlag } from '../flags/lengths.js';
import { readInput } from '../input-file.js';
import { warnOfReading } from '../tell-reading.js';
import { print, printJson, warn } from '../terminal.js';
import { secondsLeft } from '../time-reserve.js';

interface PatternFlags extends ReadFlags, SawFlags, Pick<PlateRequest, 'search' | 'alpha' | 'beta' | 'maxPoints'> {
  readonly plate: string;
  readonly depth?: number | 'any';
  readonly timeLimit: number;
  readonly json?: boolean;
}

/** For laying the best pattern out, printing it and leaving. */
const RESERVE_SECONDS = 0.05;

export async function run(path: string, flags: PatternFlags): Promise<number> {
  const { map, sheet, encoding, decimal, search, alpha, beta, maxPoints } = flags;
  const file = await readInput(path, LIMITS.fileBytes);
  const reading = await readPieces(file.bytes, { file: file.name, unit: flags.unit, map, sheet, encoding, decimal });
  warnOfReading(reading);
  if (search && search !== 'dfhc' && (flags.depth ?? alpha ?? beta ?? maxPoints) !== undefined) {
    warn(`--depth, --alpha, --beta and --max-points steer dfhc, and have no effect on ${search}.`);
  }
  const { unit, pieces } = reading;
  const request: PlateRequest = {
    pieces,
    plate: sizeFlag('--plate', flags.plate, unit),
    rules: sawRules(flags, unit),
    search,
    depth: flags.depth === 'any' ? Infinity : flags.depth,
    alpha,
    beta,
    maxPoints,
    timeLimit: secondsLeft(flags.timeLimit - RESERVE_SECONDS),
  };
  const result = solvePlate(request);
  if (flags.json) {
    const placements = result.placements.map((at) => ({ ...at, x: inUnit(at.x, unit), y: inUnit(at.y, unit) }));
    printJson(JSON.stringify({ ...result, unit, placements }));
  } else print((await import('../pattern-text.js')).patternText(request, result, unit));
  return EXIT.done;
}
