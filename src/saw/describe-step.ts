import { type Direction, formatSize, type Size } from '../model/geometry.js';
import type { Job } from '../model/job.js';
import { leftoverName } from '../model/leftover-name.js';
import { formatLength } from '../model/length.js';
import { offcutName } from '../model/offcut-name.js';
import { type Pattern, patternPlate } from '../model/plan.js';
import { pieceNoun } from '../model/stock-kinds.js';
import { spanOf } from './pass.js';
import { type Outcome, PLATE_LABEL, type Side, type Step } from './step.js';

/** A step in words, one field for each column of a table. Sizes are in the job's unit, which is left out. */
interface StepWords {
  /** `plate`, or the label of a piece: `B`. */
  readonly take: string;
  /** That piece's size as it lies on the drawing: `2780 x 560`. */
  readonly size: string;
  /** `rip`, `crosscut`, `trim rip` or `trim crosscut`. */
  readonly way: string;
  /** `560`, `3 x 560`, `100 from the top`, `mark 2100` past the fence's reach, or `none` for a first clean edge. */
  readonly fence: string;
  /** What comes off and what is left: `2 x side, shelf; rest: waste`. */
  readonly result: string;
}

/** More different outcomes than this are only counted, so that a step stays a few lines long. */
const MOST_LISTED = 12;

export function wayOf(along: Direction): 'rip' | 'crosscut' {
  return along === 'length' ? 'rip' : 'crosscut';
}

export function stepWords(job: Job, pattern: Pattern, step: Step): StepWords {
  const { cuts, along, trimming } = step;
  return {
    take: step.take === PLATE_LABEL ? pieceNoun(job.stock[pattern.stock]) : step.take,
    size: formatSize(cuts[0].piece, job.unit),
    way: trimming ? `trim ${wayOf(along)}` : wayOf(along),
    fence: settingOf(job, step),
    result: resultOf(job, pattern, step),
  };
}

function settingOf({ unit }: Job, step: Step): string {
  const { guide, edge, distance, cuts } = step;
  if (guide === 'free') return 'none';
  const setting = `${cuts.length > 1 ? `${cuts.length} x ` : ''}${formatLength(distance, unit)}`;
  if (guide === 'mark') return `mark ${setting}`;
  return edge === 'end' ? `${setting} from the ${edgeName(step)}` : setting;
}

/** The edge that a step is measured from, as drawn. */
export function edgeName({ along, edge }: Pick<Step, 'along' | 'edge'>): 'bottom' | 'top' | 'left' | 'right' {
  return EDGE_NAMES[along][edge];
}

/** `side`, `side (extra)`, `offcut 1-2`, `piece B`, `leftover`, `waste` or `trim`. */
export function outcomeName(job: Job, pattern: Pattern, outcome: Outcome): string {
  if (outcome.kind === 'trim') return 'trim';
  if (outcome.kind === 'piece')
    return outcome.label === PLATE_LABEL ? pieceNoun(job.stock[pattern.stock]) : `piece ${outcome.label}`;
  const { leaf } = outcome;
  if (leaf.kind === 'offcut') return offcutName(job, leaf.number);
  if (leaf.kind !== 'part') return leftoverName(leaf, patternPlate(job, pattern));
  const { part, extra } = pattern.placements[leaf.placement];
  const name = job.parts[part].name || `part ${part + 1}`;
  return extra ? `${name} (extra)` : name;
}

function resultOf(job: Job, pattern: Pattern, step: Step): string {
  const { piece, band, comesOff, remains } = step.cuts[step.cuts.length - 1];
  const stays = (outcome: Outcome): boolean => outcome.kind === 'piece' && outcome.label === step.take;
  const sized = (size: Size): string => ` (${formatSize(size, job.unit)})`;
  const name = outcomeName(job, pattern, remains);
  const isSpare = remains.kind === 'leaf' && remains.leaf.kind !== 'part' && name !== 'waste';
  const rest = stays(remains) ? '' : `; rest: ${name}${isSpare ? sized(remains.leaf) : ''}`;
  const [whole, blade] = [spanOf(piece, step.along), spanOf(band, step.along)];
  const offEdge = (lost: number, side: Side): string =>
    `${formatLength(lost, job.unit)} off the ${EDGE_NAMES[step.along][side]} edge`;
  if (comesOff.kind === 'trim') return offEdge(blade.end - whole.start, 'start') + rest;
  if (stays(comesOff)) return offEdge(whole.end - blade.start, 'end');
  return listOutcomes(job, pattern, step) + rest;
}

const EDGE_NAMES = { length: { start: 'bottom', end: 'top' }, width: { start: 'left', end: 'right' } } as const;

function listOutcomes(job: Job, pattern: Pattern, { cuts }: Step): string {
  const labels: string[] = [];
  const counts = new Map<string, number>();
  for (const { comesOff } of cuts) {
    if (comesOff.kind === 'piece') {
      labels.push(comesOff.label);
    } else {
      const name = outcomeName(job, pattern, comesOff);
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
  }
  const entries = [...counts];
  const listed = entries.slice(0, MOST_LISTED).map(([name, count]) => (count > 1 ? `${count} x ${name}` : name));
  const others = entries.slice(MOST_LISTED).reduce((sum, [, count]) => sum + count, 0);
  if (others > 0) listed.push(`${others} more`);
  // The labels of one step follow each other in the alphabet.
  if (labels.length > 3) listed.push(`pieces ${labels[0]} to ${labels.at(-1)}`);
  else if (labels.length > 0) listed.push(`${labels.length > 1 ? 'pieces' : 'piece'} ${labels.join(', ')}`);
  return listed.join(', ');
}
