import type { Role } from '../roles.js';
import type { Meaning } from '../words/heading-words.js';
import type { Candidate } from './candidate.js';
import { rankOf } from './heading.js';
import { type Choice, FAINT, HINTED, stageOrder, UNNAMED } from './score.js';

export type Picks = [Role, Choice | undefined][];
/** The free columns that can have a meaning, best first. */
export type Choices = (meaning: Meaning) => Choice[];

const byColumn = (a: Choice, b: Choice): number => a.column - b.column;

/** The best column for each word for a side, in the order in which they are wanted; then those without a word. */
function bestSides(choices: Choices): Choice[] {
  const worded = (['length', 'width', 'height', 'depth'] as const)
    .flatMap((meaning) => choices(meaning).find(({ rank }) => rank < UNNAMED) ?? [])
    .sort((a, b) => Number(a.rank >= FAINT) - Number(b.rank >= FAINT));
  return [...worded, ...choices('width').filter(({ rank }) => rank === UNNAMED)];
}

/** Our length and width, if there are two sides. Where neither is called the length, the one further left is. */
function sidePair(choices: Choices): Choice[] {
  const best = bestSides(choices);
  const alike = best.length > 0 ? choices(best[0].meaning).filter(({ rank }) => rank < UNNAMED) : [];
  // Initials clash between languages: `L, l` in French and `C, L` in Portuguese are length and width.
  const areInitials = alike.length === 2 && alike.every(({ rank }) => rank > 0 && rank < HINTED);
  if (areInitials && best.slice(1).every(({ sample, rank }) => sample.length === 0 || rank === UNNAMED))
    return alike.sort(byColumn);
  const [first, second] = best.slice(0, 2).sort(byColumn);
  if (!second) return best;
  const isReversed = second.meaning === 'length' || (second.rank === UNNAMED && rankOf(first, 'width') !== undefined);
  return isReversed ? [second, first] : [first, second];
}

/** The same sides at a later stage than those that are cut. */
function finishedPicks(choices: Choices, pair: readonly Choice[]): Picks {
  const [length, width] = pair.map((side) =>
    choices(side.meaning).findLast(
      (other) =>
        other.rank < HINTED &&
        stageOrder(other) > stageOrder(side) &&
        pair.every(({ column }) => column !== other.column),
    ),
  );
  if (!length || !width) return [];
  return [
    ['finished_length', length],
    ['finished_width', width],
  ];
}

/** The columns for the sides that the user has not mapped. */
export function sidePicks(choices: Choices, open: readonly ('length' | 'width')[]): Picks {
  if (open.length < 2) {
    const best = bestSides(choices);
    return open.map((role) => [role, best.find(({ meaning }) => meaning === role) ?? best[0]]);
  }
  const pair = sidePair(choices);
  const [size] = choices('size');
  const clear = pair.filter(({ rank }) => rank < FAINT);
  const isWeaker = (side: Choice): boolean => side.rank >= (size.rank < UNNAMED ? FAINT : UNNAMED);
  if (size && (pair.length < 2 || pair.some(isWeaker))) {
    // Beside a length, a size is the section across it.
    return [
      ['size', size],
      ['length', clear.find(({ meaning }) => meaning === 'length')],
    ];
  }
  if (pair.length < 2) return pair.map((side) => [side.meaning === 'width' ? 'width' : 'length', side]);
  return [['length', pair[0]], ['width', pair[1]], ...finishedPicks(choices, pair)];
}

/** Beside two sides, a height or depth is the thickness, unless it is one of those sides again at another stage. */
export function thicknessPick(choices: Choices, sides: readonly Candidate[]): Choice | undefined {
  const extents = (['height', 'depth'] as const)
    .filter((meaning) => sides.every((side) => rankOf(side, meaning) === undefined))
    .flatMap(choices)
    .filter(({ rank }) => rank < HINTED);
  const [best] = choices('thickness');
  return best && best.rank < UNNAMED ? best : (extents[0] ?? best);
}
