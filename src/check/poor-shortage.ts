import { defectIn } from '../model/defects.js';
import { type Direction, fitsInside, type Size, turned } from '../model/geometry.js';
import { type Job, mayTurn, type Part } from '../model/job.js';
import { materialKey } from '../model/material.js';
import { groupByMaterial } from '../model/material-groups.js';
import type { Pattern, Piece, Plan } from '../model/plan.js';
import type { Meter } from './meter.js';
import { partText, placeText } from './report.js';

const WORK_PER_TRIAL = 20;

/** A piece of a pattern that a missing part might have had. */
type Room = Exclude<Piece, { kind: 'cut' }>;

/** The first sign of each kind that a sound plan could serve its shortage better. */
export function shortageNotes({ job, patterns, unplaced }: Plan, meter: Meter): string[] {
  const { minStrip, maxStrip, minWaste, maxCut, maxStacks } = job.rules;
  // Under these rules, room for a part does not show that it could be cut there.
  if ([minStrip, maxStrip, minWaste, maxCut, maxStacks].some((rule) => rule !== undefined)) return [];
  const isMatched = (part: number): boolean => job.parts[part].match !== undefined;
  const short = new Set(
    unplaced.filter(({ part, cause }) => cause === 'shortage' && !isMatched(part)).map(({ part }) => part),
  );
  const byMaterial = new Map(groupByMaterial(job.parts, short).map((rows) => [materialKey(job.parts[rows[0]]), rows]));
  let leftover: string | undefined;
  let rival: string | undefined;
  for (const [index, pattern] of patterns.entries()) {
    const missing = byMaterial.get(materialKey(job.parts[pattern.placements[0].part]));
    if (!missing) continue;
    const fits = (part: Part, room: Size): boolean =>
      fitsInside(part, room) || (mayTurn(part, job.stock[pattern.stock], job.rules) && fitsInside(turned(part), room));
    for (const room of roomsOf(job, pattern)) {
      const holder = room.kind === 'part' ? pattern.placements[room.placement] : undefined;
      if (holder ? rival || isMatched(holder.part) : leftover || defectIn(job.stock[pattern.stock], room)) continue;
      const bar = holder && !holder.extra ? (job.parts[holder.part].priority ?? 0) : -Infinity;
      meter(WORK_PER_TRIAL * missing.length);
      const part = missing.find((each) => (job.parts[each].priority ?? 0) > bar && fits(job.parts[each], room));
      if (part === undefined) continue;
      const [start, place] = [
        `${partText(job, part)} is short, but`,
        `${placeText(job, room)} of pattern ${index + 1}`,
      ];
      if (!holder) leftover = `${start} the ${room.kind} ${place} has room for it.`;
      else if (holder.extra) rival = `${start} it could replace the extra copy ${place}.`;
      else rival = `${start} it could replace ${partText(job, holder.part)} ${place}, which has a lower priority.`;
    }
  }
  return [rival, leftover].flatMap((note) => (note ? `${note} Planning the job again may serve it better.` : []));
}

/** The parts, and the leftovers that are cut free within the stage limit. */
function roomsOf({ rules }: Job, { tree }: Pattern): Room[] {
  const rooms: Room[] = [];
  const visit = (piece: Piece, stage: number, along?: Direction): void => {
    if (piece.kind === 'cut') {
      for (const inner of piece.pieces) visit(inner, piece.along === along ? stage : stage + 1, piece.along);
    } else if (piece.kind === 'part' || stage <= (rules.stages ?? Infinity)) rooms.push(piece);
  };
  visit(tree, rules.firstCut ? 1 : 0, rules.firstCut);
  return rooms;
}
