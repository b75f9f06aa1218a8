import { formatSize } from '../../model/geometry.js';
import { grouped } from '../../model/grouped.js';
import type { Job } from '../../model/job.js';
import { firstPlate, type SawLayout } from '../../model/layouts.js';
import { formatLength } from '../../model/length.js';
import { offcutName } from '../../model/offcut-name.js';
import { leavesOf, type Pattern, type Placement, type Plan } from '../../model/plan.js';
import { layoutView, placeNumber } from '../layout-view.js';
import { numberRange } from '../layout-words.js';
import { counted } from '../phrases.js';
import { capitalised, patternNoun } from '../stock-words.js';
import type { Drawing } from './draw-pattern.js';
import type { Listing, Row } from './listing.js';
import { bandedEdges, finishedPhrase, matchPhrase, partName } from './part-words.js';
import { shown } from './type.js';

const NAMED_DEFECTS = 3;

/** The parts and offcuts of a pattern. It is also the key to the numbers on its drawing. */
export function partList(job: Job, pattern: Pattern, { keyed, untagged }: Drawing): Listing {
  const { unit } = job;
  const counts = (copies: number): string[] =>
    (pattern.count > 1 ? [copies, copies * pattern.count] : [copies]).map(String);
  const parts = grouped(pattern.placements, ({ part }) => part)
    .sort(([a], [b]) => a.part - b.part)
    .map((copies): Row => {
      const [{ part }] = copies;
      const number = placeNumber(job.parts[part]) === undefined ? String(part + 1) : '';
      const cells = [number, partName(job, part), formatSize(job.parts[part], unit), ...counts(copies.length)];
      return { cells, note: noteOn(job, copies) };
    });
  const offcuts = leavesOf(pattern.tree)
    .filter((leaf) => leaf.kind === 'offcut')
    .map((offcut) => ({
      cells: ['', `${offcutName(job, offcut.number)}, to keep`, formatSize(offcut, unit), ...counts(1)],
    }));
  const notes = [
    defectsNote(job, pattern),
    keyed > 0 && 'Small parts show their number on the drawing.',
    untagged > 0 && `No room to mark ${counted(untagged, 'piece')}: see the steps.`,
  ];
  const quantities = pattern.count > 1 ? [`A ${patternNoun(job, pattern)}`, 'In all'] : ['Qty'];
  return {
    title: 'Parts',
    note: notes.filter(Boolean).join(' '),
    columns: [
      { heading: 'No.', right: true },
      { heading: 'Name', wraps: true },
      { heading: `Cut size, ${unit}`, right: true, bold: true },
      ...quantities.map((heading) => ({ heading, right: true })),
    ],
    rows: [...parts, ...offcuts],
    size: 8,
    ticks: true,
  };
}

/** Enough to tell which way the plate must lie. */
function defectsNote({ stock, unit }: Job, pattern: Pattern): string | undefined {
  const { defects } = stock[pattern.stock];
  if (!defects) return undefined;
  const places = defects
    .slice(0, NAMED_DEFECTS)
    .map(({ x, y }) => `(${formatLength(x, unit)}, ${formatLength(y, unit)})`);
  const more = defects.length > NAMED_DEFECTS ? ` and ${defects.length - NAMED_DEFECTS} more` : '';
  return `Lay the plate as drawn: from its bottom left corner, defects lie at ${places.join(', ')}${more}.`;
}

/** Which part each plate of a layout has in the places where they differ. It has no rows for a lone pattern. */
export function nameList(plan: Plan, layout: SawLayout): Listing {
  const { job } = plan;
  const view = layoutView(plan);
  const noun = patternNoun(job, plan.patterns[layout.patterns[0]]);
  const shared = view.patterns[layout.number - 1].placements;
  const placeAt = (index: number): number => placeNumber(view.job.parts[shared[index].part]) ?? 0;
  const places = grouped([...shared.keys()].filter(placeAt), placeAt);
  const rows = layout.patterns.flatMap((index) => {
    const { placements, count } = plan.patterns[index];
    const plates = numberRange(firstPlate(plan, index), count);
    return places.map((place): Row => {
      const copies = place.map((at) => placements[at]);
      const [{ part }] = copies;
      const cells = [plates, placeAt(place[0]), part + 1, partName(job, part), copies.length].map(String);
      return { cells, note: noteOn(job, copies) };
    });
  });
  return {
    title: `Names, ${noun} by ${noun}`,
    columns: [
      { heading: capitalised(noun), right: true, bold: true },
      { heading: 'Place', right: true, bold: true },
      { heading: 'No.', right: true },
      { heading: 'Name', wraps: true },
      { heading: `A ${noun}`, right: true },
    ],
    rows,
    size: 8,
    ticks: true,
  };
}

/** The small print on some copies of one part. */
function noteOn(job: Job, copies: readonly Placement[]): string {
  const { parts, unit } = job;
  const part = parts[copies[0].part];
  const some = (word: string, { length }: readonly Placement[]): string | false =>
    length > 0 && (length < copies.length ? `${length} ${word}` : word);
  const [turned, extras] = [copies.filter(({ rotated }) => rotated), copies.filter(({ extra }) => extra)];
  const notes = [
    matchPhrase(job, copies[0].part),
    finishedPhrase(part, unit),
    ...bandedEdges(part, unit),
    part.order && `order ${shown(part.order)}`,
    some('turned', turned),
    some('extra', extras),
  ];
  return notes.filter(Boolean).join('; ');
}
