import { type Content, lineOf, memberOf, type Strip, stripOf, transposed } from '../../problem/content.js';
import type { Random } from '../../problem/random.js';

/** Copies of a part or a strip that have no place. */
export interface Loose {
  readonly content: Content;
  readonly repeat: number;
}

/** Below 1, this favours the narrowest members, which are the ones that need trimming. */
const NARROW_BIAS = 0.7;
/** How often something is taken out of a strip, rather than the strip itself. */
const FROM_INSIDE = 0.5;
/** How often all equal copies go at once. */
const ALL_COPIES = 0.7;
/** How often equal strips go as one block that is cut the other way first. */
const TRANSPOSE = 0.5;

/** Takes some piece out of a content, at random, and returns what is left. */
export function takeOut(content: Content, loose: Loose[], random: Random): Content | undefined {
  if (!content.axis) {
    loose.push({ content, repeat: 1 });
    return undefined;
  }
  const { axis, members } = content;
  const at = Math.min(members.length - 1, Math.floor(random() ** NARROW_BIAS * members.length));
  const { content: inner, repeat } = members[at];
  if (inner.axis && random() < FROM_INSIDE) return withMember(content, at, 1, takeOut(inner, loose, random));
  const taken = random() < ALL_COPIES ? repeat : 1 + Math.floor(random() * repeat);
  if (inner.axis && taken > 1 && random() < TRANSPOSE)
    loose.push({ content: transposed(lineOf(axis, inner, taken)), repeat: 1 });
  else loose.push({ content: inner, repeat: taken });
  return withMember(content, at, taken, undefined);
}

/** A strip with `taken` copies of one member gone, and `other` in their place. */
export function withMember(strip: Strip, at: number, taken: number, other: Content | undefined): Content | undefined {
  const { axis, members } = strip;
  const { content, repeat } = members[at];
  const changed = members.slice();
  if (repeat > taken) changed[at] = memberOf(axis, content, repeat - taken);
  else changed.splice(at, 1);
  if (other) changed.push(memberOf(axis, other));
  return changed.length > 0 ? stripOf(axis, changed) : undefined;
}
