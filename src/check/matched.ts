import type { Job } from '../model/job.js';
import { type MatchedSet, matchedSets } from '../model/matched.js';
import { type Pattern, type Placement, placedRectangle } from '../model/plan.js';
import { type Box, saw } from './guillotine.js';
import type { Meter } from './meter.js';
import { partText, placeText } from './report.js';

/** Every matched part lies in a whole set, in its place, and each set could be cut from the plate as one piece. */
export function* setFaults(job: Job, { placements }: Pattern, meter: Meter): Generator<string> {
  const sets = matchedSets(job);
  if (!placements.some(({ part }) => sets.has(part))) return;
  const { kerf } = job.rules;
  const keyOf = ({ part, x, y, extra }: Omit<Placement, 'rotated'>): string => `${part} ${x} ${y} ${extra === true}`;
  const unclaimed = new Map(placements.filter(({ part }) => sets.has(part)).map((each) => [keyOf(each), each]));
  const boxes: Box[] = [];
  for (const [index, placement] of placements.entries()) {
    const set = sets.get(placement.part);
    if (set && set.rows[0] !== placement.part) continue;
    const { x, y } = placement;
    const { length, width } = set ?? placedRectangle(job.parts, placement);
    boxes.push({ placement: index, left: x, right: x + length + kerf, bottom: y, top: y + width + kerf });
    const absent = set && placesOf(job, set, placement).find((place) => !unclaimed.delete(keyOf(place)));
    if (absent)
      return yield `the matched set "${set.name}" ${placeText(job, placement)} lacks ${partText(job, absent.part)} ${placeText(job, absent)}.`;
  }
  const [stray] = unclaimed.values();
  if (stray)
    yield `${partText(job, stray.part)} ${placeText(job, stray)} lies apart from its matched set "${sets.get(stray.part)?.name}".`;
  else if ('stuck' in saw(boxes, true, meter)) yield 'a matched set cannot be cut from the plate as one piece.';
}

/** Where the parts of a set lie, given its first. */
function placesOf({ parts, rules }: Job, { bands }: MatchedSet, first: Placement): Placement[] {
  const places: Placement[] = [];
  let { x } = first;
  for (const band of bands) {
    let [y, end] = [first.y, x];
    for (const part of band) {
      places.push({ ...first, part, x, y });
      y += parts[part].width + rules.kerf;
      end = Math.max(end, x + parts[part].length);
    }
    x = end + rules.kerf;
  }
  return places;
}
