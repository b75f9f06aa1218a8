import type { Content, Strip } from '../../problem/content.js';
import type { Problem } from '../../problem/problem.js';
import type { Random } from '../../problem/random.js';
import { putIn } from './put-in.js';
import { Shapes } from './shapes.js';
import { SpotFinder } from './spot-finder.js';
import { type Loose, takeOut } from './take-out.js';

/** The most pieces that one move takes out, pushes out, and tries to place. */
const MOST = { takenOut: 3, pushedOut: 6, tries: 24 };
/** How often the first plate is cleared whole. */
const WHOLE_PLATE = 0.05;
/** How often a strip is taken apart although it might fit somewhere as it is. */
const TAKE_APART = 0.1;
/** How often a strip is tried turned too, which takes a copy of it. */
const TURN_STRIP = 0.15;
/** How far chance may reorder the pieces, which otherwise go back in largest first. */
const ORDER_NOISE = 0.6;
const MOST_THRIFT = 15;
const WORK = { look: 25, edit: 400 };

/** Takes a few pieces off a few plates, and puts them back where they are easier to cut. */
export class Rebuilder {
  private readonly shapes: Shapes;
  private readonly finder: SpotFinder;
  private edits = 0;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.shapes = new Shapes(problem);
    this.finder = new SpotFinder(random);
  }

  /** All that it has done. */
  get work(): number {
    return WORK.look * this.finder.looks + WORK.edit * this.edits;
  }

  /** Changes `contents`, which lie on `bins`; the first always loses something. False when a piece found no place. */
  rebuild(bins: readonly number[], contents: (Content | undefined)[]): boolean {
    const { random, finder, shapes } = this;
    const loose = this.ruin(contents);
    finder.thrift = MOST_THRIFT * random() ** 2;
    let pushedOut = 0;
    for (let tries = 0; loose.length > 0; tries++) {
      if (tries === MOST.tries) return false;
      const { content, repeat } = takeLargest(loose, random);
      const turned = !content.axis || random() < TURN_STRIP ? shapes.turned(content) : content;
      finder.start(repeat, pushedOut < MOST.pushedOut ? content.filled : 0);
      this.lookEverywhere(bins, contents, content);
      if (turned !== content) this.lookEverywhere(bins, contents, turned);
      const spot = finder.best;
      if (spot) {
        contents[spot.plate] = putIn(contents[spot.plate], spot, loose);
        if (spot.copies < repeat) loose.push({ content, repeat: repeat - spot.copies });
        if (!spot.beside) pushedOut++;
        this.edits++;
      } else if (content.axis) takeApart(content, repeat, loose);
      else return false;
    }
    return true;
  }

  private ruin(contents: (Content | undefined)[]): Loose[] {
    const { random } = this;
    const taken: Loose[] = [];
    const removals = 1 + Math.floor(random() * MOST.takenOut);
    for (let removal = 0; removal < removals; removal++) {
      const plate = removal === 0 ? 0 : Math.floor(random() * contents.length);
      const content = contents[plate];
      if (!content) continue;
      const isCleared = removal === 0 && random() < WHOLE_PLATE;
      if (isCleared) taken.push({ content, repeat: 1 });
      contents[plate] = isCleared ? undefined : takeOut(content, taken, random);
      this.edits++;
    }
    const loose: Loose[] = [];
    for (let piece = taken.pop(); piece; piece = taken.pop()) {
      if (piece.content.axis && random() < TAKE_APART) takeApart(piece.content, piece.repeat, taken);
      else loose.push(piece);
    }
    return loose;
  }

  private lookEverywhere(bins: readonly number[], contents: readonly (Content | undefined)[], piece: Content): void {
    let isAllowed = false;
    for (let plate = 0; plate < bins.length; plate++) {
      const bin = bins[plate];
      if (plate === 0 || bin !== bins[plate - 1]) isAllowed = this.shapes.allows(bin, piece);
      if (isAllowed) this.finder.look(plate, this.problem.bins[bin], contents[plate], piece);
    }
  }
}

function takeApart({ members }: Strip, copies: number, loose: Loose[]): void {
  for (const { content, repeat } of members) loose.push({ content, repeat: copies * repeat });
}

function takeLargest(loose: Loose[], random: Random): Loose {
  let best = 0;
  let most = 0;
  for (let at = 0; at < loose.length; at++) {
    const key = loose[at].content.filled * (1 + ORDER_NOISE * random());
    if (key <= most) continue;
    best = at;
    most = key;
  }
  const taken = loose[best];
  loose[best] = loose[loose.length - 1];
  loose.pop();
  return taken;
}
