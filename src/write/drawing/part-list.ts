import { formatSize } from '../../model/geometry.js';
import type { Job } from '../../model/job.js';
import { offcutName } from '../../model/offcut-name.js';
import { leavesOf, type Pattern } from '../../model/plan.js';
import { counted } from '../phrases.js';
import type { Drawing } from './draw-pattern.js';
import type { Listing, Row } from './listing.js';
import { bandedEdges, finishedPhrase, partName } from './part-words.js';
import { shown } from './type.js';

/** The parts and offcuts of a pattern. It is also the key to the numbers on its drawing. */
export function partList(job: Job, pattern: Pattern, { keyed, untagged }: Drawing): Listing {
  const { unit } = job;
  const counts = (copies: number): string[] =>
    (pattern.count > 1 ? [copies, copies * pattern.count] : [copies]).map(String);
  const tallies = new Map<number, { copies: number; turned: number; extra: number }>();
  for (const { part, rotated, extra } of pattern.placements) {
    const tally = tallies.get(part) ?? { copies: 0, turned: 0, extra: 0 };
    tally.copies++;
    if (rotated) tally.turned++;
    if (extra) tally.extra++;
    tallies.set(part, tally);
  }
  const parts = [...tallies]
    .sort(([a], [b]) => a - b)
    .map(([index, { copies, turned, extra }]): Row => {
      const part = job.parts[index];
      const some = (count: number, word: string): string | false =>
        count > 0 && (count < copies ? `${count} ${word}` : word);
      const notes = [
        finishedPhrase(part, unit),
        ...bandedEdges(part, unit),
        part.order && `order ${shown(part.order)}`,
        some(turned, 'turned'),
        some(extra, 'extra'),
      ];
      const cells = [String(index + 1), partName(job, index), formatSize(part, unit), ...counts(copies)];
      return { cells, note: notes.filter(Boolean).join('; ') };
    });
  const offcuts = leavesOf(pattern.tree)
    .filter((leaf) => leaf.kind === 'offcut')
    .map((offcut) => ({
      cells: ['', `${offcutName(job, offcut.number)}, to keep`, formatSize(offcut, unit), ...counts(1)],
    }));
  const notes = [
    keyed > 0 && 'Small parts show their number on the drawing.',
    untagged > 0 && `No room to mark ${counted(untagged, 'piece')}: see the cuts.`,
  ];
  const quantities = pattern.count > 1 ? ['A plate', 'In all'] : ['Qty'];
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
