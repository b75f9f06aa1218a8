import { type Length, NANOMETRES, toLength, type Unit } from '../../model/length.js';

/** Feet are read, but a job in feet is shown in inches. */
export type WrittenUnit = Unit | 'ft';

const SPELLINGS: Readonly<Record<WrittenUnit, string>> = {
  mm: 'mm мм millimeter millimeters millimetre millimetres millimetri milimetros milimetry ממ مم ملم 毫米',
  cm: 'cm см centimeter centimeters centimetre centimetres centimetri centimetros centymetry סמ سم 厘米',
  m: 'm м meter meters metre metres metri metros metry',
  in: '" in inch inches zoll po pouce pouces pulg pulgadas pol polegadas pollici cale дюйм',
  ft: "' ft foot feet",
};

const UNIT_OF_WORD = new Map(
  Object.entries(SPELLINGS).flatMap(([unit, words]) => words.split(' ').map((word) => [word, unit as WrittenUnit])),
);

/** Takes a word in lower case. */
export function unitOfWord(word: string): WrittenUnit | undefined {
  return UNIT_OF_WORD.get(word);
}

export function nanometresIn(unit: WrittenUnit): number {
  return unit === 'ft' ? 12 * NANOMETRES.in : NANOMETRES[unit];
}

export function lengthFrom(value: number, unit: WrittenUnit): Length {
  return unit === 'ft' ? toLength(12 * value, 'in') : toLength(value, unit);
}

export function shownUnit(unit: WrittenUnit): Unit {
  return unit === 'ft' ? 'in' : unit;
}
