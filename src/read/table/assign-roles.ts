import { quoted } from '../quoted.js';
import type { Row } from '../reading.js';
import { type FileKind, isRoleOf, ROLES, type Role } from '../roles.js';
import type { Meaning } from '../words/heading-words.js';
import { type Heading, namesEdge, parseHeading, rankOf } from './heading.js';
import { mentionedMeanings, misspeltMeaning } from './near-word.js';
import { isSerial, sampleOf, suits } from './suits.js';

/** A column that may have some meaning. */
interface Candidate extends Heading {
  readonly column: number;
  readonly text: string;
  readonly sample: readonly string[];
}

export interface Assignment {
  readonly roles: ReadonlyMap<Role, number | undefined>;
  readonly warnings: readonly string[];
}

/** The rank of a heading that only misspells or mentions a word: below every known one. */
const GUESSED = 9;
/** From this rank on, a word for quantity is as often a row's number: "No." */
const NUMBERING = 2;
/** Meanings worth a guess, as no plan is right without them. */
const VITAL: readonly Meaning[] = [
  'length',
  'width',
  'height',
  'quantity',
  'thickness',
  'material',
  'cost',
  'grain',
  'rotate',
];
const STAGE_ORDER = ['raw', undefined, 'finished'];
/** Roles that take what the others leave: "Sheet" and "Number" are names only when nothing else. */
const LAST: readonly Role[] = ['name'];
const BANDS = ['band_l1', 'band_l2', 'band_w1', 'band_w2'] as const;

function candidateOf(text: string, column: number, rows: readonly Row[]): Candidate {
  const heading = parseHeading(text);
  const sample = sampleOf(rows, column);
  if (heading.senses.length > 0 || heading.perSquare) return { ...heading, column, text, sample };
  const mentioned = mentionedMeanings(text);
  const guesses = mentioned.length === 1 ? mentioned : mentioned.length === 0 ? [misspeltMeaning(text)] : [];
  const senses = VITAL.filter((meaning) => guesses.includes(meaning)).map((meaning) => ({ meaning, rank: GUESSED }));
  return { ...heading, senses, column, text, sample };
}

function isCredible(candidate: Candidate, meaning: Meaning): boolean {
  const rank = rankOf(candidate, meaning);
  if (rank === undefined) return false;
  const { sample, text } = candidate;
  if (meaning === 'quantity' && rank >= NUMBERING && rank < GUESSED && (isSerial(sample) || candidate.column === 0))
    return false;
  // "Size" and "Unit" are also everyday words for other things.
  const sure = rank === 0 && meaning !== 'size' && meaning !== 'unit';
  const emptyWillDo = sample.length === 0 && rank < NUMBERING && text.length > 1;
  return sure || emptyWillDo || suits(meaning, sample);
}

/** The credible columns for a meaning, best first: known before guessed, raw before finished, sure before doubtful. */
function ranked(candidates: readonly Candidate[], meaning: Meaning): Candidate[] {
  const order = (candidate: Candidate): number[] => {
    const rank = rankOf(candidate, meaning) ?? GUESSED;
    const empty = Number(candidate.sample.length === 0);
    return [Number(rank === GUESSED), empty, STAGE_ORDER.indexOf(candidate.stage), rank];
  };
  const compare = (a: number[], b: number[]): number => a.map((value, at) => value - b[at]).find(Boolean) ?? 0;
  return candidates.filter((candidate) => isCredible(candidate, meaning)).sort((a, b) => compare(order(a), order(b)));
}

/** The meanings of the columns that are our length and width. Without a length, the first of the two columns is it. */
function sideColumns(free: readonly Candidate[], open: readonly Role[]): [Meaning, Candidate][] {
  const best = (['length', 'width', 'height', 'depth'] as const).flatMap((meaning) => {
    const [first] = ranked(free, meaning);
    return first ? [[meaning, first] as [Meaning, Candidate]] : [];
  });
  const isFaint = ([meaning, candidate]: [Meaning, Candidate]): number => Number((rankOf(candidate, meaning) ?? 0) > 1);
  best.sort((a, b) => isFaint(a) - isFaint(b));
  if (open.length === 1) return [best.find(([meaning]) => meaning === open[0]) ?? best[0]].filter(Boolean);
  const byColumn = (a: [Meaning, Candidate], b: [Meaning, Candidate]): number => a[1].column - b[1].column;
  if (best.length === 1) {
    // Initials clash between languages: `L, l` in French and `C, L` in Portuguese are length and width.
    const [[meaning]] = best;
    const initials = ranked(free, meaning).filter(({ senses }) =>
      senses.every(({ rank }) => rank > 0 && rank < GUESSED),
    );
    if (initials.length === 2)
      return initials.map((initial): [Meaning, Candidate] => [meaning, initial]).sort(byColumn);
  }
  const pair = best.slice(0, open.length);
  const length = pair.filter(([meaning]) => meaning === 'length');
  return [...length, ...pair.filter(([meaning]) => meaning !== 'length').sort(byColumn)];
}

/** Gives each role that the user left open to the column whose heading and cells suit it best. */
export function assignRoles(
  headings: readonly string[],
  rows: readonly Row[],
  kind: FileKind,
  mapped: ReadonlyMap<Role, number | undefined>,
): Assignment {
  const all = headings.map((text, column) => candidateOf(text, column, rows));
  const roles = new Map(mapped);
  const warnings: string[] = [];
  const free = (): Candidate[] => {
    const taken = new Set(roles.values());
    return all.filter(({ column }) => !taken.has(column));
  };
  const give = (role: Role, meaning: Meaning, candidate: Candidate | undefined): void => {
    if (!candidate || roles.has(role) || !isRoleOf(kind, role)) return;
    roles.set(role, candidate.column);
    const [name, rank] = [quoted(candidate.text), rankOf(candidate, meaning)];
    if (rank === GUESSED || (role === 'quantity' && rank === NUMBERING)) {
      warnings.push(`Column ${name} was taken as the ${role}. If it is not, say so with --map ${role}=`);
    }
    const rival = ranked(free(), meaning).find(
      (other) => other.stage === candidate.stage && rankOf(other, meaning) === rank,
    );
    if (
      rival &&
      VITAL.includes(meaning) &&
      rival.unit === candidate.unit &&
      rival.sample.some((text, at) => text !== candidate.sample[at])
    ) {
      const both = `Columns ${candidate.column + 1} (${name}) and ${rival.column + 1} (${quoted(rival.text)})`;
      warnings.push(
        `${both} could both be the ${role}. The first was read; --map ${role}=${rival.column + 1} reads the other.`,
      );
    }
  };

  const open = (['length', 'width'] as const).filter((role) => !roles.has(role));
  const sides = roles.get('size') === undefined ? sideColumns(free(), open) : [];
  const [size] = ranked(free(), 'size');
  const isWeak = sides.some(([meaning, candidate]) => (rankOf(candidate, meaning) ?? 0) > 1);
  if (open.length === 2 && size && (sides.length < 2 || isWeak)) give('size', 'size', size);
  else if (sides.length === 1 && open.length === 2) give(sides[0][0] === 'width' ? 'width' : 'length', ...sides[0]);
  else {
    for (const [at, [, candidate]] of sides.entries()) roles.set(open[at], roles.get(open[at]) ?? candidate.column);
    for (const [at, side] of sides.entries()) if (roles.delete(open[at])) give(open[at], ...side);
    const later = sides.map(([meaning, { stage }]) =>
      ranked(free(), meaning).findLast(
        (other) => rankOf(other, meaning) !== GUESSED && STAGE_ORDER.indexOf(other.stage) > STAGE_ORDER.indexOf(stage),
      ),
    );
    if (later.length === 2 && later.every(Boolean)) {
      give('finished_length', sides[0][0], later[0]);
      give('finished_width', sides[1][0], later[1]);
    }
  }

  const thin = (['thickness', 'height', 'depth'] as const).flatMap((meaning) =>
    ranked(free(), meaning)
      .filter(
        (candidate) =>
          meaning === 'thickness' ||
          (rankOf(candidate, meaning) !== GUESSED && !sides.some(([side]) => side === meaning)),
      )
      .map((candidate) => [meaning, candidate] as const),
  );
  if (thin.length > 0) give('thickness', ...thin[0]);

  // A lone "Top" or "L1" could be anything; edges come in sets.
  const edges = free().filter(({ senses }) => senses.some(({ meaning }) => meaning.startsWith('band_')));
  const lengthIsFlat = rankOf(all[roles.get('length') ?? -1] ?? { senses: [] }, 'width') !== undefined;
  for (const [at, band] of BANDS.entries()) {
    const [candidate] = ranked(edges, band);
    if (!candidate || (rankOf(candidate, band) !== 0 && edges.length < BANDS.length)) continue;
    give(lengthIsFlat && namesEdge(candidate.text) ? BANDS[(at + 2) % 4] : band, band, candidate);
  }

  const settled: readonly Role[] = ['length', 'width', 'size', ...BANDS, ...LAST];
  for (const role of [...ROLES[kind].filter((other) => !settled.includes(other)), ...LAST]) {
    give(role, role, ranked(free(), role)[0]);
  }
  return { roles, warnings };
}
