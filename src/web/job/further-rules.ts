import type { Rules } from '../../model/job.js';
import { LIMITS } from '../../model/limits.js';
import { MOST_SECONDS, type SawTimes, USUAL_TIMES } from '../../model/saw-times.js';
import { amount, COUNT, choice, LENGTH, type SettingKind, SIZE } from './setting-kinds.js';

/** The groups under "More rules", in their order. */
export const TRADES = ['Offcuts', 'Edge bands and veneer', 'Work at the saw', 'Beam saws and glass tables'] as const;

export interface FurtherRule<Value = unknown> {
  readonly trade: (typeof TRADES)[number];
  readonly label: string;
  readonly hint: string;
  /** Absent for a tick. */
  readonly kind?: SettingKind<Value>;
  /** What an empty field means. */
  readonly placeholder?: string;
  /** Shown after the value; a length has the job's unit there. */
  readonly suffix?: string;
}

function timeRule(name: keyof SawTimes, label: string, hint: string): FurtherRule<number> {
  const placeholder = String(USUAL_TIMES[name]);
  return { trade: 'Work at the saw', label, hint, kind: amount(0, MOST_SECONDS), placeholder, suffix: 's' };
}

/**
 * The page's rules besides kerf, trim and turning, by their names in `Rules`. A row is all that a rule needs to be
 * shown, read, stored, converted with the unit and brought back from a plan. An empty field means `DEFAULT_RULES`.
 */
export const FURTHER_RULES = {
  minOffcut: {
    trade: 'Offcuts',
    label: 'Keep offcuts from',
    hint: 'Leftovers of this length x width or more go back on the rack.',
    kind: SIZE,
    placeholder: 'none kept',
  },
  offcutValue: {
    trade: 'Offcuts',
    label: 'Value of an offcut',
    hint: 'Against new material, for offcuts without a price. The lower it is, the sooner they are used.',
    kind: amount(0, 100),
    placeholder: '100',
    suffix: '%',
  },
  deductBands: {
    trade: 'Edge bands and veneer',
    label: 'Deduct edge bands',
    hint: 'Your sizes are finished sizes: cut each part smaller by its bands.',
  },
  bandOverhang: {
    trade: 'Edge bands and veneer',
    label: 'Band overhang',
    hint: 'Added to each banded edge, in the length of band to buy.',
    kind: LENGTH,
    placeholder: '0',
  },
  oversize: {
    trade: 'Edge bands and veneer',
    label: 'Oversize',
    hint: 'Added to each part’s length and width, for trimming later.',
    kind: LENGTH,
    placeholder: '0',
  },
  book: { trade: 'Work at the saw', label: 'Plates at once', hint: 'Sawn in one stack, a book.', kind: COUNT },
  setupCost: {
    trade: 'Work at the saw',
    label: 'Set-up cost',
    hint: 'Charged for each different pattern, to get fewer of them. It is a price; without prices it counts in plates, or in m² if they differ in size.',
    kind: amount(0, LIMITS.cost),
  },
  maxFence: {
    trade: 'Work at the saw',
    label: 'Farthest fence setting',
    hint: 'A longer cut is set from the other side, or measured and marked.',
    kind: LENGTH,
    placeholder: 'any',
  },
  hourCost: {
    trade: 'Work at the saw',
    label: 'Cost of an hour',
    hint: 'Spends material where that saves more in time. It counts like the set-up cost.',
    kind: amount(0, LIMITS.cost),
    placeholder: '0',
  },
  cutSeconds: timeRule('cutSeconds', 'Time for a cut', 'One pass of the blade.'),
  pickupSeconds: timeRule('pickupSeconds', 'Time for a pick-up', 'Taking another piece, or turning this one.'),
  fenceSeconds: timeRule('fenceSeconds', 'Time for a fence move', 'Setting another size.'),
  loadSeconds: timeRule('loadSeconds', 'Time for loading', 'Fetching a plate or a book, and clearing the saw.'),
  stages: {
    trade: 'Beam saws and glass tables',
    label: 'Stages',
    hint: 'The most rounds of parallel cuts.',
    kind: COUNT,
    placeholder: 'any',
  },
  firstCut: {
    trade: 'Beam saws and glass tables',
    label: 'First cut',
    hint: 'A rip runs along the length.',
    kind: choice(['either', 'Either way'], ['length', 'Rip'], ['width', 'Crosscut']),
  },
  minStrip: {
    trade: 'Beam saws and glass tables',
    label: 'Narrowest strip',
    hint: 'Of the strips that the first cuts make.',
    kind: LENGTH,
    placeholder: 'any',
  },
  maxStrip: {
    trade: 'Beam saws and glass tables',
    label: 'Widest strip',
    hint: 'Of the strips that the first cuts make.',
    kind: LENGTH,
    placeholder: 'any',
  },
  minWaste: {
    trade: 'Beam saws and glass tables',
    label: 'Thinnest waste',
    hint: 'Thinner waste cannot be cut or broken off. Trim does not count.',
    kind: LENGTH,
    placeholder: 'any',
  },
  maxCut: {
    trade: 'Beam saws and glass tables',
    label: 'Longest cut',
    hint: 'Also the longest section of a roll.',
    kind: LENGTH,
    placeholder: 'any',
  },
  maxStacks: {
    trade: 'Beam saws and glass tables',
    label: 'Open stacks',
    hint: 'The most rows of the order that are begun and not finished at any time.',
    kind: COUNT,
    placeholder: 'any',
  },
} as const satisfies { readonly [Name in keyof Rules]?: FurtherRule<Rules[Name]> };

export type FurtherName = keyof typeof FURTHER_RULES;

export const furtherRules = Object.entries(FURTHER_RULES) as readonly [FurtherName, FurtherRule][];
