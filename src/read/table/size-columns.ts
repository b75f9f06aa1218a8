import { BAND_EDGES } from '../../model/job.js';
import type { Role } from '../roles.js';
import { type Candidate, type Choice, choicesFor, FAINT, GUESSED, stageOrder } from './candidates.js';
import { namesEdge } from './heading.js';

export type Picks = [Role, Choice | undefined][];

const byColumn = (a: Choice, b: Choice): number => a.column - b.column;
const without = (free: readonly Candidate[], taken: readonly Choice[]): Candidate[] =>
  free.filter(({ column }) => taken.every((choice) => choice.column !== column));

/** The best column for each word for a side, in the order in which they are wanted. */
function bestSides(free: readonly Candidate[]): Choice[] {
  const best = (['length', 'width', 'height', 'depth'] as const).flatMap(
    (meaning) => choicesFor(free, meaning)[0] ?? [],
  );
  return best.sort((a, b) => Number(a.rank >= FAINT) - Number(b.rank >= FAINT));
}

/** Our length and width, if there are two sides. Where neither is called the length, the one further left is. */
function sidePair(free: readonly Candidate[]): Choice[] {
  const best = bestSides(free);
  const alike = best.length > 0 ? choicesFor(free, best[0].meaning) : [];
  // Initials clash between languages: `L, l` in French and `C, L` in Portuguese are length and width.
  const areInitials = alike.length === 2 && alike.every(({ rank }) => rank > 0 && rank < GUESSED);
  if (areInitials && best.slice(1).every(({ sample }) => sample.length === 0 || best.length === 1))
    return alike.sort(byColumn);
  const pair = best.slice(0, 2).sort(byColumn);
  return pair[1]?.meaning === 'length' ? pair.reverse() : pair;
}

/** The same sides at a later stage than those that are cut. */
function finishedPicks(free: readonly Candidate[], pair: readonly Choice[]): Picks {
  const [length, width] = pair.map((side) =>
    choicesFor(free, side.meaning).findLast((other) => other.rank !== GUESSED && stageOrder(other) > stageOrder(side)),
  );
  if (!length || !width) return [];
  return [
    ['finished_length', length],
    ['finished_width', width],
  ];
}

/** The columns for the sides that the user has not mapped. */
export function sidePicks(free: readonly Candidate[], open: readonly ('length' | 'width')[]): Picks {
  if (open.length < 2) {
    const best = bestSides(free);
    return open.map((role) => [role, best.find(({ meaning }) => meaning === role) ?? best[0]]);
  }
  const pair = sidePair(free);
  const [size] = choicesFor(free, 'size');
  if (size && (pair.length < 2 || pair.some(({ rank }) => rank >= FAINT))) return [['size', size]];
  if (pair.length < 2) return pair.map((side) => [side.meaning === 'width' ? 'width' : 'length', side]);
  return [['length', pair[0]], ['width', pair[1]], ...finishedPicks(without(free, pair), pair)];
}

/** Beside two sides, a height or depth is the thickness, unless it is one of those sides again at another stage. */
export function thicknessPick(free: readonly Candidate[], sides: readonly Candidate[]): Choice | undefined {
  const extents = (['height', 'depth'] as const)
    .filter((meaning) => sides.every(({ senses }) => senses.every((sense) => sense.meaning !== meaning)))
    .flatMap((meaning) => choicesFor(free, meaning));
  return choicesFor(free, 'thickness')[0] ?? extents.find(({ rank }) => rank !== GUESSED);
}

/** The columns of the four edges. With `lengthIsFlat`, the top and bottom run along our length. */
export function bandPicks(free: readonly Candidate[], lengthIsFlat: boolean): Picks {
  const choices = BAND_EDGES.map((edge) => choicesFor(free, `band_${edge}`));
  // A lone "Top" or "L1" could be anything; edges come in sets.
  const isSet = choices.flat().length >= BAND_EDGES.length;
  return BAND_EDGES.flatMap((edge, at): Picks => {
    const across = (at + 2) % BAND_EDGES.length;
    // Where two pairs of initials both seem to be lengths (`C1 C2 L1 L2`), the second pair is the widths.
    const choice = choices[at].at(0) ?? (edge.startsWith('w') ? choices[across].at(1) : undefined);
    if (!choice || (choice.rank > 0 && !isSet)) return [];
    return [[`band_${lengthIsFlat && namesEdge(choice.text) ? BAND_EDGES[across] : edge}`, choice]];
  });
}
