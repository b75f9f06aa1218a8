import type { Axis } from '../../../pattern/plate.js';
import { type Content, memberOf, stripOf } from '../../problem/content.js';
import { type Loose, withMember } from './take-out.js';

/** A place for a piece. */
export interface Spot {
  readonly plate: number;
  /** The piece the way round that it fits. */
  readonly piece: Content;
  /** Indexes of members, from the plate's whole content down to the one that the piece goes beside or replaces. */
  readonly route: readonly number[];
  /** The axis along which it goes beside that; undefined where it takes its place. */
  readonly beside: Axis | undefined;
  readonly copies: number;
}

/** A plate's content with the spot taken. A member that is pushed out goes to `loose`. */
export function putIn(content: Content | undefined, spot: Spot, loose: Loose[], depth = 0): Content | undefined {
  const { piece, route, beside, copies } = spot;
  if (!content) return piece;
  if (content.axis && depth < route.length) {
    const at = route[depth];
    return withMember(content, at, 1, putIn(content.members[at].content, spot, loose, depth + 1));
  }
  if (!beside) {
    loose.push({ content, repeat: 1 });
    return piece;
  }
  const others = content.axis === beside ? content.members : [memberOf(beside, content)];
  return stripOf(beside, [...others, memberOf(beside, piece, copies)]);
}
