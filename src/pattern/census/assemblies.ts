import { type Tally, type TallyFormat, tallyFormat } from '../capped/tally.js';
import { block, type Layout } from '../layout.js';
import { joinMerging } from '../merge-blocks.js';
import type { Axis, Plate, Shape, Wanted } from '../plate.js';
import type { Ceilings } from './ceilings.js';

/** A shape, or two assemblies side by side, in the smallest rectangle that holds them. */
export interface Assembly {
  readonly length: number;
  readonly width: number;
  readonly value: number;
  /** The stages that it takes when the first is along x, or along y; 0 where stages are not limited. */
  readonly stagesX: number;
  readonly stagesY: number;
  readonly tally: Tally;
  /** Equal for equal tallies: the sum of its items' hashes. */
  readonly hash: number;
  readonly axis: Axis | undefined;
  readonly first: Assembly | Shape;
  readonly second: Assembly | undefined;
  /** The one before it with the same hash. */
  readonly earlier: Assembly | undefined;
  /** Whether a later one holds the same copies in no more room and stages. */
  isBeaten: boolean;
}

const HASH_MASK = 2 ** 30 - 1;
/** About 250 bytes each. */
const MOST_ASSEMBLIES = 300_000;
const WORK = { lookUp: 25, assembly: 120 };

/** The assemblies of one census, by cell of its grid, without any that another beats. */
export class Assemblies {
  readonly cells: (Assembly[] | undefined)[];
  /** One for each set of copies that is worth `least`. */
  readonly found: Assembly[] = [];
  least: number;
  private readonly isRising: boolean;
  private readonly format: TallyFormat;
  private readonly byHash = new Map<number, Assembly>();
  private count = 0;
  private work = 0;

  constructor(
    private readonly plate: Plate,
    private readonly wanted: Required<Wanted>,
    private readonly ceilings: Ceilings,
    { least, isRising }: { readonly least: number; readonly isRising: boolean },
  ) {
    this.cells = new Array(ceilings.columns * ceilings.rows);
    this.format = tallyFormat(wanted.caps);
    [this.least, this.isRising] = [least, isRising];
  }

  get isFull(): boolean {
    return this.count > MOST_ASSEMBLIES;
  }

  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  addShape(shape: Shape): void {
    const { item, length, width } = shape;
    const hash = (Math.imul(item + 1, 0x9e3779b1) ** 2 % HASH_MASK) & HASH_MASK;
    this.add({
      length,
      width,
      value: this.wanted.values[item],
      stagesX: 0,
      stagesY: 0,
      tally: this.format.single(item),
      hash,
      axis: undefined,
      first: shape,
      second: undefined,
      earlier: this.byHash.get(hash),
      isBeaten: false,
    });
  }

  addPair(axis: Axis, first: Assembly, second: Assembly): void {
    const { plate } = this;
    const length = axis === 'x' ? first.length + second.length : Math.max(first.length, second.length);
    const width = axis === 'y' ? first.width + second.width : Math.max(first.width, second.width);
    if (length > plate.length || width > plate.width || !this.format.fits(first.tally, second.tally)) return;
    const value = first.value + second.value;
    if (value + this.ceilings.around[this.cellOf(length, width)] < this.least) return;
    let [stagesX, stagesY] = [0, 0];
    if (plate.stages < Infinity) {
      const own =
        axis === 'x' ? Math.max(1, first.stagesX, second.stagesX) : Math.max(1, first.stagesY, second.stagesY);
      [stagesX, stagesY] = axis === 'x' ? [own, own + 1] : [own + 1, own];
      if (own + Number(axis !== (plate.firstAxis ?? axis)) > plate.stages) return;
    }
    this.work += WORK.lookUp;
    const hash = (first.hash + second.hash) & HASH_MASK;
    const tally = first.tally.map((word, at) => word + second.tally[at]);
    const earlier = this.byHash.get(hash);
    this.add({ length, width, value, stagesX, stagesY, tally, hash, axis, first, second, earlier, isBeaten: false });
  }

  private add(assembly: Assembly): void {
    let isNew = true;
    for (let rival = assembly.earlier; rival; rival = rival.earlier) {
      const { tally } = rival;
      if (!assembly.tally.every((word, at) => word === tally[at])) continue;
      if (needsNoMore(rival, assembly)) return;
      rival.isBeaten ||= needsNoMore(assembly, rival);
      isNew = false;
    }
    this.work += WORK.assembly;
    this.count++;
    this.byHash.set(assembly.hash, assembly);
    const cell = this.cellOf(assembly.length, assembly.width);
    if (!this.cells[cell]?.push(assembly)) this.cells[cell] = [assembly];
    if (!isNew || assembly.value < this.least) return;
    this.found.push(assembly);
    if (this.isRising) this.least = assembly.value + 1;
  }

  private cellOf(length: number, width: number): number {
    const { grid, columns } = this.ceilings;
    return Math.floor(width / grid) * columns + Math.floor(length / grid);
  }
}

function needsNoMore(one: Assembly, other: Assembly): boolean {
  return (
    one.length <= other.length &&
    one.width <= other.width &&
    one.stagesX <= other.stagesX &&
    one.stagesY <= other.stagesY
  );
}

export function layoutOf({ axis, first, second }: Assembly): Layout {
  if ('item' in first) return block(first);
  return joinMerging(axis ?? 'x', [layoutOf(first), second && layoutOf(second)]) as Layout;
}
