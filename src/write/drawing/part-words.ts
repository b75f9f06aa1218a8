import { formatSize } from '../../model/geometry.js';
import { BAND_EDGES, type Job, type Part } from '../../model/job.js';
import type { Unit } from '../../model/length.js';
import { matchedSets } from '../../model/matched.js';
import { placeNumber } from '../layout-view.js';
import { bandPhrase } from '../phrases.js';
import { shown } from './type.js';

export function partName({ parts }: Job, part: number): string {
  return shown(parts[part].name) || `part ${part + 1}`;
}

/** What a part too small for its name goes by: `no. 12` for row 12 of the order, or just `12`. */
export function partMark({ parts }: Job, part: number): { full: string; brief: string } {
  const place = placeNumber(parts[part]);
  if (place !== undefined) return { full: `place ${place}`, brief: `pl.${place}` };
  return { full: `no. ${part + 1}`, brief: String(part + 1) };
}

/** `finished 722 x 562`, where that is not the size that is cut. */
export function finishedPhrase({ finished, length, width }: Part, unit: Unit): string | undefined {
  if (!finished || (finished.length === length && finished.width === width)) return undefined;
  return `finished ${formatSize(finished, unit)}`;
}

/** `match chest 2/3` for the second of three parts, counted as they lie: along the grain, and across it within a row. */
export function matchPhrase(job: Job, part: number): string | undefined {
  const set = matchedSets(job).get(part);
  return set && `match ${shown(set.name)} ${set.bands.flat().indexOf(part) + 1}/${set.rows.length}`;
}

/** One phrase for each band of a part: `L1 L2: ABS 2 mm`. */
export function bandedEdges({ bands }: Part, unit: Unit): string[] {
  const edges = new Map<string, string[]>();
  for (const edge of BAND_EDGES) {
    const band = bands?.[edge];
    if (!band) continue;
    const name = shown(bandPhrase(band, unit));
    edges.set(name, [...(edges.get(name) ?? []), edge.toUpperCase()]);
  }
  return [...edges].map(([name, sides]) => `${sides.join(' ')}: ${name}`);
}
