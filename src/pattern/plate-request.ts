import type { Size } from '../model/geometry.js';
import { InputError, type InputFault } from '../model/input-error.js';
import { DEFAULT_RULES, type Rules, usableArea } from '../model/job.js';
import { LIMITS } from '../model/limits.js';

/** A part on offer for one plate. */
export interface PlatePiece extends Size {
  readonly value: number;
  /** The most copies. Absent is unlimited. */
  readonly quantity?: number;
  /** False when its length must follow the grain. */
  readonly rotate?: boolean;
  readonly name?: string;
}

export interface PlateRequest {
  readonly pieces: readonly PlatePiece[];
  readonly plate: Size;
  readonly rules: Pick<Rules, 'kerf' | 'trim' | 'stages' | 'rotate'>;
  /** Default `dfhc`. */
  readonly search?: 'dfhc' | 'exact' | 'ao-star';
  /** DF/HC's DEPTH, H2, H3 and H1. The defaults are the paper's: 3, 0.99, 0.999 and 200. Infinity is no limit. */
  readonly depth?: number;
  readonly alpha?: number | 'off';
  readonly beta?: number | 'off';
  readonly maxPoints?: number;
  /** Seconds. Default 10. */
  readonly timeLimit?: number;
}

/** Sums and products of values stay far from overflow. */
const MAX_VALUE = 1e100;

/** Throws an `InputError` that lists all that is wrong with a request. */
export function validateRequest(request: PlateRequest): void {
  const { pieces, plate, rules, search = 'dfhc' } = request;
  const faults: InputFault[] = [];
  const demand = (holds: boolean, message: string): void => {
    if (!holds) faults.push({ message });
  };
  const isLength = (length: number): boolean => Number.isInteger(length) && length >= 0 && length <= LIMITS.side;
  const isSize = ({ length, width }: Size): boolean => isLength(length) && isLength(width) && length * width > 0;
  const isCount = (count: number | undefined, least: number): boolean =>
    count === undefined || count === Infinity || (Number.isInteger(count) && count >= least);
  const sides = 'sides that are whole nanometres, above 0 and at most 100 m';

  demand(isSize(plate), `The plate needs ${sides}.`);
  demand(
    [rules.kerf, ...Object.values(rules.trim)].every(isLength),
    'Kerf and trim must be whole nanometres, from 0 to 100 m.',
  );
  if (faults.length === 0) {
    const usable = usableArea(plate, { ...DEFAULT_RULES, ...rules });
    demand(
      usable.length > 0 && usable.width > 0,
      'The trim leaves nothing of the plate. Use a smaller trim or a larger plate.',
    );
  }
  demand(isCount(rules.stages, 1), 'The stage limit must be a whole number from 1.');
  demand(['dfhc', 'exact', 'ao-star'].includes(search), `"${search}" is not a search. Use dfhc, exact or ao-star.`);
  for (const name of ['depth', 'maxPoints'] as const)
    demand(isCount(request[name], 1), `${name} must be a whole number from 1.`);
  for (const name of ['alpha', 'beta'] as const) {
    const factor = request[name] ?? 'off';
    demand(factor === 'off' || factor > 0, `${name} must be above 0, or "off".`);
  }
  demand((request.timeLimit ?? 0) >= 0, 'The time limit must be 0 seconds or more.');
  pieces.forEach((piece, index) => {
    const part = `Part ${index + 1}${piece.name ? ` ("${piece.name}")` : ''}`;
    demand(isSize(piece), `${part} needs ${sides}.`);
    demand(Math.abs(piece.value) <= MAX_VALUE, `${part} needs a value that is a number, at most ${MAX_VALUE}.`);
    demand(isCount(piece.quantity, 0), `${part} needs a quantity that is a whole number from 0, or none.`);
  });
  if (faults.length > 0) throw new InputError(faults);
}
