import { scanCount } from '../numbers/amount.js';
import { scanLength, scanSize } from '../numbers/written-length.js';
import { grainOf, isUnlimited, rotateAnswer, rowTypeOf, yesOrNo } from '../words/cell-words.js';
import type { Meaning } from '../words/heading-words.js';
import { unitOfWord } from '../words/units.js';
import * as signs from './cell-signs.js';

/** How a column of some meaning is known by its cells. */
interface Traits {
  /** Whether a cell can be of this meaning. Absent is any text. */
  readonly fits?: (text: string) => boolean;
  /** How many cells must fit under a word that is not sure: most, unless the bad ones are errors to report. */
  readonly needs?: 'some';
  /** Its words are everyday ones for other things too, so even a sure one needs the cells. */
  readonly everyday?: true;
  /** No plan is right without it, so a heading that only hints at it is worth a guess. */
  readonly vital?: true;
  /** An empty column says nothing. An empty quantity or cost does: no limit, no price. */
  readonly uselessWhenEmpty?: true;
  /** The cells alone are reason to guess this meaning. */
  readonly shows?: signs.Sign;
  /** The cells leave no doubt, under a word that would. */
  readonly proves?: signs.Sign;
}

const isLength = (text: string): boolean => scanLength(text) !== undefined;
const isCount = (text: string): boolean => scanCount(text) !== undefined;
const ANSWER: Traits = { fits: (text) => yesOrNo(text) !== undefined };
const SIDE: Traits = {
  fits: (text) => /^\d/.test(text) || isLength(text),
  needs: 'some',
  vital: true,
  uselessWhenEmpty: true,
};

const TRAITS: Readonly<Partial<Record<Meaning, Traits>>> = {
  name: { uselessWhenEmpty: true, shows: signs.showsName },
  length: { ...SIDE, shows: signs.showsSide },
  width: { ...SIDE, shows: signs.showsSide },
  height: SIDE,
  depth: { fits: isLength },
  size: { fits: (text) => scanSize(text) !== undefined, everyday: true, shows: signs.showsSize },
  unit: { fits: (text) => unitOfWord(text.toLowerCase()) !== undefined, everyday: true },
  quantity: {
    fits: (text) => /^\d/.test(text) || isCount(text) || isUnlimited(text),
    needs: 'some',
    vital: true,
    shows: signs.showsQuantity,
    proves: signs.provesQuantity,
  },
  material: {
    fits: (text) => !isLength(text),
    vital: true,
    uselessWhenEmpty: true,
    shows: signs.showsMaterial,
    proves: signs.provesMaterial,
  },
  thickness: { fits: isLength, vital: true, uselessWhenEmpty: true, shows: signs.showsThickness },
  type: { fits: (text) => rowTypeOf(text) !== undefined, needs: 'some', everyday: true, shows: signs.showsRowTypes },
  grain: { fits: (text) => grainOf(text) !== undefined, vital: true },
  rotate: { fits: (text) => rotateAnswer(text) !== undefined, vital: true },
  no_rotate: ANSWER,
  enabled: ANSWER,
  offcut: ANSWER,
  roll: { ...ANSWER, needs: 'some', everyday: true },
  bar_width: { fits: isLength },
  priority: { fits: isCount },
  extra: { fits: isCount },
  cost: { vital: true, shows: signs.showsAmount },
  value: { fits: isCount, shows: signs.showsAmount },
  match: { uselessWhenEmpty: true },
  match_row: { uselessWhenEmpty: true },
  defects: { fits: (text) => /^\d\S*\s+\d/.test(text), needs: 'some', everyday: true },
  oversize: { fits: isLength, uselessWhenEmpty: true },
  trim: { fits: isLength },
};

export function traitsOf(meaning: Meaning): Traits {
  return TRAITS[meaning] ?? {};
}
