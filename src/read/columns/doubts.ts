import { quoted } from '../quoted.js';
import { flagFor, isRoleOf, type Role } from '../roles.js';
import { mentionsMaterial, yesOrNo } from '../words/cell-words.js';
import type { Meaning } from '../words/heading-words.js';
import type { Assignment } from './assign-roles.js';
import { type Candidate, type Company, isUnnamed, splits } from './candidate.js';
import { isCounts, isText, repeats, showsTurning } from './cell-signs.js';
import { rankOf } from './heading.js';
import { misspeltMeaning } from './near-word.js';
import { bearsOut, FAINT, HINTED, scored } from './score.js';
import { traitsOf } from './traits.js';

type Reading = Company & Assignment;
/** What to say of a column that was given no role, if it could change the cut. */
type Doubt = (column: Candidate, reading: Reading) => string | false | undefined;

/** Longer text is a note, and no material. */
const LONGEST_MATERIAL = 40;

/** `2x side`, `side x2`, `side (x2)`. */
const COUNT_IN_NAME = /^\d+ ?[x×] \D|\D[ (](?:[x×] ?\d+|\d+[x×])\)?$/i;

const nameOf = ({ text, column }: Candidate): string => (text ? quoted(text) : String(column + 1));
const flag = ({ kind }: Reading, role: string, column: Candidate): string =>
  `${flagFor(kind, 'map')} ${role}=${nameOf(column)}`;
const names = (column: Candidate, meaning: Meaning): boolean =>
  rankOf(column, meaning) !== undefined || column.hints[0] === meaning;
const lacks = ({ kind, roles }: Reading, role: string): boolean => isRoleOf(kind, role) && !roles.has(role);
const hasHeader = ({ columns }: Reading): boolean => columns.some(({ text }) => text !== '');
const saysSomething = ({ sample }: Candidate): boolean => sample.some((text) => yesOrNo(text) !== false);

const asGoodAsTheChosen: Doubt = (column, reading) => {
  const [role, choice] =
    [...reading.chosen].find(
      ([, { meaning, score, unit, cells }]) =>
        traitsOf(meaning).vital &&
        scored(column, meaning, reading)?.score === score &&
        column.unit === unit &&
        column.cells.some((cell, row) => cell && cell !== cells[row]),
    ) ?? [];
  const cure = `${flagFor(reading.kind, 'map')} ${role}=${column.column + 1} reads it instead.`;
  return choice && `and column ${nameOf(choice)} could both be the ${role}. It was not read; ${cure}`;
};

const misspelt: Doubt = (column, reading) => {
  const near = column.senses.length === 0 && misspeltMeaning(column.text);
  const cure = `If it is, correct it or use ${flag(reading, near || '', column)}.`;
  return near && lacks(reading, near) && `is nearly a word for ${near}, but was not read as that. ${cure}`;
};

const otherQuantity: Doubt = (column, reading) => {
  const read = reading.columns[reading.roles.get('quantity') ?? -1];
  const isHinted = column.hints.find((meaning) => meaning !== 'other') === 'quantity';
  const isNamed = reading.kind === 'order' && (rankOf(column, 'quantity') ?? FAINT) < FAINT;
  const mayBe = isHinted || (read ? isNamed : isUnnamed(column));
  const differs = column.cells.some((cell, row) => cell && cell !== read?.cells[row]);
  const cure = `To read it as that, use ${flag(reading, 'quantity', column)}.`;
  return mayBe && differs && isCounts(column) && `holds whole numbers, and may be the quantity. ${cure}`;
};

const bandsInOneColumn: Doubt = (column, { kind }) =>
  kind === 'order' &&
  rankOf(column, 'bands') !== undefined &&
  saysSomething(column) &&
  'is kept for labels only. Edge bands are read from one column for each edge: band_l1, band_l2, band_w1, band_w2.';

const turning: Doubt = (column, reading) => {
  if (reading.kind !== 'order' || !saysSomething(column)) return false;
  if ((['grain', 'rotate'] as const).some((role) => names(column, role) && !bearsOut(column, role, HINTED)))
    return 'was not understood, so it does not stop parts from turning. Write yes or no in it, or use --no-rotate.';
  const mayBe = isUnnamed(column) || column.hints.includes('grain') || column.hints.includes('rotate');
  const isOpen = ['grain', 'rotate', 'no_rotate'].every((role) => lacks(reading, role));
  const cure = `If it says which parts have grain, use ${flag(reading, 'grain', column)}.`;
  return mayBe && isOpen && showsTurning(column, reading) && `was not read, so all parts may turn. ${cure}`;
};

const otherMaterial: Doubt = (column, reading) => {
  if (!isRoleOf(reading.kind, 'material') || column.distinct < 2 || !isText(column)) return false;
  const read = reading.columns[reading.roles.get('material') ?? -1];
  const isNamed = names(column, 'material') || column.hints.includes('material');
  const cure = `To plan by it, use ${flag(reading, 'material', column)}.`;
  if (read?.sample.length > 0)
    return isNamed && splits(column, read) && `differs within one material, yet those rows may share a plate. ${cure}`;
  const isShort = column.sample.every(({ length }) => length <= LONGEST_MATERIAL);
  const mayBe = isNamed || column.sample.every(mentionsMaterial) || (isUnnamed(column) && repeats(column) && isShort);
  return mayBe && `may name materials, yet it was not read, so its rows may share a plate. ${cure}`;
};

const otherThickness: Doubt = (column, reading) =>
  lacks(reading, 'thickness') &&
  column.distinct > 1 &&
  (names(column, 'thickness') || column.hints.includes('thickness')) &&
  `may hold thicknesses, yet it was not read, so its rows may share a plate. To plan by it, use ${flag(reading, 'thickness', column)}.`;

const DOUBTS = [asGoodAsTheChosen, misspelt, otherQuantity, bandsInOneColumn, turning, otherMaterial, otherThickness];

function countsInNames(reading: Reading): string[] {
  const example =
    lacks(reading, 'quantity') && reading.chosen.get('name')?.sample.find((name) => COUNT_IN_NAME.test(name));
  return example
    ? [`The name ${quoted(example)} seems to hold a quantity, yet each row is one part. Give quantities a column.`]
    : [];
}

function guesses(reading: Reading): string[] {
  const map = flagFor(reading.kind, 'map');
  const guessed = [...reading.chosen].filter(([, { isGuess }]) => isGuess);
  if (hasHeader(reading)) {
    return guessed.map(
      ([role, choice]) =>
        `Column ${nameOf(choice)} was taken as the ${role}. If it is not, name the right one with ${map} ${role}=COLUMN.`,
    );
  }
  const roleOf = new Map<number | undefined, Role>([...reading.roles].map(([role, column]) => [column, role]));
  const order = reading.columns.map(({ column }) => roleOf.get(column) ?? 'unused').join(', ');
  const cure = `A header, or ${map} with column numbers, changes that.`;
  return guessed.length > 0 ? [`There is no header, so the columns were read as ${order}. ${cure}`] : [];
}

/** All that there is to say of a table's columns: each guess, and each unused column that could change the cut. */
export function columnWarnings(company: Company, assignment: Assignment): string[] {
  const reading = { ...company, ...assignment };
  // A user who has left a column out has looked at them all, and one without a header is told of them all.
  const unused = [...assignment.roles.values()].includes(undefined) || !hasHeader(reading) ? [] : assignment.unused;
  const doubts = unused.flatMap((column) => {
    const doubt = DOUBTS.map((each) => each(column, reading)).find(Boolean);
    return doubt ? [`Column ${nameOf(column)} ${doubt}`] : [];
  });
  return [...guesses(reading), ...countsInNames(reading), ...doubts];
}
