import type { Rectangle } from '../../model/geometry.js';
import type { Job } from '../../model/job.js';
import type { Pattern } from '../../model/plan.js';
import type { Occupancy } from './occupancy.js';
import type { Box, Shape } from './shapes.js';
import type { Measure } from './type.js';

/** Lines nearer than this, in points, would print as one black patch. */
export const FINEST_PITCH = 2.5;

/** A drawing in the making. */
export interface Scene {
  readonly job: Job;
  readonly pattern: Pattern;
  readonly measure: Measure;
  /** Points to a nanometre. */
  readonly scale: number;
  /** Where a rectangle of the plate lies on the drawing. */
  boxOf(rectangle: Rectangle): Box;
  /** Pieces and cuts, which are painted first. */
  readonly ground: Shape[];
  /** Words and numbers, each of which takes its place in `taken`. */
  readonly lettering: Shape[];
  readonly taken: Occupancy;
}
