import { type Axis, across } from '../../../pattern/plate.js';
import type { Content, Member, Strip } from '../../problem/content.js';
import type { Bin } from '../../problem/problem.js';
import type { Random } from '../../problem/random.js';
import type { Spot } from './put-in.js';

/** Rough guesses at the actions that a spot adds. They only rank the spots; the finished plate is estimated whole. */
const GUESS = {
  /** A cut, and one that needs a setting of its own. */
  cut: 1,
  newSetting: 2,
  /** A part or a strip that is narrower than its neighbours, and what a neighbour of its own breadth saves of that. */
  narrowPart: 2.5,
  narrowStrip: 1.3,
  sharedTrim: 1,
  /** Saved by filling a piece to its end. */
  filled: 1.5,
  /** Outgrowing a piece leaves its neighbours narrow. */
  outgrown: 2.5,
  /** A strip beside all that is on the plate. */
  newStrip: 5,
  /** Another place must be found for a member that is pushed out, and more so for a large one. */
  pushOut: 3,
  pushOutLarge: 0.5,
  /** For a plate's area of slivers. */
  slivers: 10,
};
/** Chance adds up to this many actions, so that the same pieces can go back in more than one way. */
const NOISE = 2.5;
/** More equal copies than this go in as a row even where they need trimming. */
const MANY_COPIES = 4;

/** Looks for the place where a piece adds the fewest actions and spoils the least room. This is the polish's hot loop. */
export class SpotFinder {
  best: Spot | undefined;
  /** Members looked at. */
  looks = 0;
  /** How many actions a plate's area of gap weighs: the more, the tighter the fit that is chosen. */
  thrift = 0;
  private least = Infinity;
  private copies = 1;
  private largestPushedOut = 0;
  private plate = 0;
  private stages = 0;
  private perArea = 0;
  private readonly route: number[] = [];

  constructor(private readonly random: Random) {}

  /** Starts on `copies` of a new piece, which may push out a member with up to that area of parts. */
  start(copies: number, largestPushedOut: number): void {
    this.best = undefined;
    this.least = Infinity;
    this.copies = copies;
    this.largestPushedOut = largestPushedOut;
  }

  look(plate: number, bin: Bin, content: Content | undefined, piece: Content): void {
    const { length, width } = bin;
    if (piece.size.x > length || piece.size.y > width) return;
    this.plate = plate;
    this.stages = bin.stages;
    this.perArea = 1 / (length * width);
    if (content?.axis === 'x') this.lookIn(content, piece, length, width, length, firstStage(bin, 'x'), 0);
    else this.lookBeside(content, piece, 'x', length, width, firstStage(bin, 'x'));
    if (content?.axis === 'y') this.lookIn(content, piece, width, length, width, firstStage(bin, 'y'), 0);
    else this.lookBeside(content, piece, 'y', width, length, firstStage(bin, 'y'));
  }

  private lookBeside(
    content: Content | undefined,
    piece: Content,
    axis: Axis,
    length: number,
    breadth: number,
    stage: number,
  ): void {
    const left = length - (content?.size[axis] ?? 0);
    if (piece.size[axis] > left) return;
    if (content && stage + Math.max(content.stages, stagesIn(piece, axis)) > this.stages) return;
    if (this.isBest(GUESS.newStrip, 0, left * breadth)) this.keep(piece, 0, axis, 1);
  }

  /** `length` and `breadth` are all the room that the strip could take; at present its piece is `cutTo` long. */
  private lookIn(
    strip: Strip,
    piece: Content,
    length: number,
    breadth: number,
    cutTo: number,
    stage: number,
    depth: number,
  ): void {
    const { axis, members } = strip;
    const thick = axis === 'x' ? piece.size.x : piece.size.y;
    const broad = axis === 'x' ? piece.size.y : piece.size.x;
    const used = axis === 'x' ? strip.size.x : strip.size.y;
    const level = members[0].breadth;
    const slack = length - used;
    const mayJoin = stage + stagesIn(piece, axis) <= this.stages;
    const mayStack = stage + 1 + stagesIn(piece, across(axis)) <= this.stages;
    const misfit = broad === level ? 0 : broad < level ? narrow(piece) : GUESS.narrowPart * members[0].repeat;
    const slivers = broad <= level ? thick * (level - broad) : used * (broad - level);
    let hasThickness = false;
    let hasBreadth = false;
    this.looks += 1 + members.length;
    for (let at = 0; at < members.length; at++) {
      const member = members[at];
      const { content, thickness } = member;
      hasThickness ||= thickness === thick;
      hasBreadth ||= member.breadth === broad;
      const room = thickness + slack;
      if (thick > room) continue;
      this.route[depth] = at;
      const free = room * breadth - content.filled;
      if (content.axis) {
        if (free + this.largestPushedOut >= piece.filled)
          this.lookIn(content, piece, breadth, room, level, stage + 1, depth + 1);
      } else if (mayStack && member.breadth + broad <= breadth) {
        const beside = thick <= thickness ? (thickness - thick) * broad : (thick - thickness) * level;
        const actions = stacking(member, level, broad) + (thick === thickness ? 0 : narrow(piece));
        if (this.isBest(actions, beside, room * (breadth - member.breadth)))
          this.keep(piece, depth + 1, across(axis), 1);
      }
      if (mayJoin && content.filled <= this.largestPushedOut && (thickness !== thick || member.breadth !== broad)) {
        const pushing = GUESS.pushOut + (GUESS.pushOutLarge * content.filled) / piece.filled;
        const actions = pushing + misfit - (member.breadth < level ? narrow(content) : 0);
        if (this.isBest(actions, slivers, free)) this.keep(piece, depth + 1, undefined, 1);
      }
    }
    if (!mayJoin || thick > slack) return;
    const trimming = hasBreadth && broad < level ? misfit - GUESS.sharedTrim : misfit;
    const actions = (hasThickness ? GUESS.cut : GUESS.newSetting) + trimming + ending(used + thick, cutTo);
    if (!this.isBest(actions, slivers, slack * breadth)) return;
    const isRow = broad === level || this.copies > MANY_COPIES;
    this.keep(piece, depth, axis, isRow ? Math.min(this.copies, Math.floor(slack / thick)) : 1);
  }

  private isBest(actions: number, slivers: number, gap: number): boolean {
    const plain = actions + (GUESS.slivers * slivers + this.thrift * gap) * this.perArea;
    if (plain >= this.least) return false;
    const score = plain + NOISE * this.random();
    if (score >= this.least) return false;
    this.least = score;
    return true;
  }

  private keep(piece: Content, depth: number, beside: Axis | undefined, copies: number): void {
    this.best = { plate: this.plate, piece, route: this.route.slice(0, depth), beside, copies };
  }
}

/** Of a piece that goes on top of a part, in a strip of breadth `level`. */
function stacking({ breadth }: Member, level: number, broad: number): number {
  const newPass = breadth === level ? GUESS.narrowPart : 0;
  return (broad === breadth ? GUESS.cut : GUESS.newSetting) + newPass + ending(breadth + broad, level);
}

function ending(used: number, cutTo: number): number {
  return used === cutTo ? -GUESS.filled : used > cutTo ? GUESS.outgrown : 0;
}

function narrow(piece: Content): number {
  return piece.axis ? GUESS.narrowStrip : GUESS.narrowPart;
}

/** The stage that parts a plate's whole content along `axis`. */
function firstStage({ firstAxis }: Bin, axis: Axis): number {
  return firstAxis && firstAxis !== axis ? 2 : 1;
}

/** The stages that a piece needs beyond that of a strip along `axis`, as one of its members. */
function stagesIn(piece: Content, axis: Axis): number {
  return piece.axis === axis ? piece.stages - 1 : piece.stages;
}
