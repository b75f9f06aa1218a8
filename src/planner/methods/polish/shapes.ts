import { across } from '../../../pattern/plate.js';
import { type Content, memberOf, type Single, stripOf } from '../../problem/content.js';
import { itemAs } from '../../problem/content-layout.js';
import type { Problem } from '../../problem/problem.js';

/** Which way round the parts of a problem may lie on each bin. */
export class Shapes {
  /** By bin, and then by 2 x item + 1 if it is turned. */
  private readonly allowed: Uint8Array[] = [];
  private readonly singles = new Map<number, Single>();

  constructor(private readonly problem: Problem) {}

  allows(bin: number, content: Content): boolean {
    if (content.axis) return content.members.every((member) => this.allows(bin, member.content));
    return this.allowedOn(bin)[2 * content.index + Number(content.rotated)] === 1;
  }

  /** After a quarter turn. A square part stays as it is. */
  turned(content: Content): Content {
    if (content.axis) {
      const axis = across(content.axis);
      return stripOf(
        axis,
        content.members.map((member) => memberOf(axis, this.turned(member.content), member.repeat)),
      );
    }
    if (content.size.x === content.size.y) return content;
    const code = 2 * content.index + Number(!content.rotated);
    let single = this.singles.get(code);
    if (!single) {
      single = itemAs(this.problem.items, content.index, !content.rotated);
      this.singles.set(code, single);
    }
    return single;
  }

  private allowedOn(bin: number): Uint8Array {
    if (!this.allowed[bin]) {
      this.allowed[bin] = new Uint8Array(2 * this.problem.items.length);
      for (const { item, rotated } of this.problem.bins[bin].shapes) this.allowed[bin][2 * item + Number(rotated)] = 1;
    }
    return this.allowed[bin];
  }
}
