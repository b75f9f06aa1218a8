import type { Stock } from '../../model/job.js';
import type { Length } from '../../model/length.js';
import { type Pattern, type Plan, type Purchase, patternMaterial } from '../../model/plan.js';
import { planId } from '../../model/plan-id.js';
import { cutSoFar, yetToCut } from '../../model/rest-of-job.js';
import { isUsedUp, lessPattern, offcutStock, platesIn, stockKey, stockLeft } from '../../model/stock-after.js';
import type { Round } from './records.js';

/** The rack's rows while plates go out and come in. Each keeps its index; one that is used up becomes undefined. */
class Rack {
  readonly rows: (Stock | undefined)[] = [];
  readonly #byKey = new Map<string, number[]>();

  constructor(
    rows: readonly Stock[],
    private readonly kerf: Length,
  ) {
    for (const row of rows) this.add(row);
  }

  add(row: Stock): void {
    const [key, index] = [stockKey(row), this.rows.push(row) - 1];
    if (!this.#byKey.get(key)?.push(index)) this.#byKey.set(key, [index]);
  }

  /** The rows that hold such plates: those of its name first, and of several rolls the one nearest to its length. */
  alike(like: Stock): { index: number; row: Stock }[] {
    const rows = (this.#byKey.get(stockKey(like)) ?? []).flatMap((index) => {
      const row = this.rows[index];
      return row ? [{ index, row }] : [];
    });
    const named = (row: Stock): number => Number(row.name === like.name);
    const apart = (row: Stock): number => Math.abs(row.length - like.length);
    return rows.sort((a, b) => named(b.row) - named(a.row) || apart(a.row) - apart(b.row));
  }

  /** Cuts a pattern from a row. Of a row of several rolls only one is begun, and gets a row of its own. */
  #cut(index: number, row: Stock, pattern: Pattern): Stock {
    const left = lessPattern(row, pattern, this.kerf);
    const { roll, length, quantity = 1 } = row;
    if (roll && length > 0 && quantity > 1) {
      this.rows[index] = { ...row, quantity: quantity - 1 };
      this.add(left);
    } else this.rows[index] = isUsedUp(left) ? undefined : left;
    return left;
  }

  /** Takes out a pattern's plates. Says how many were `missing`, and how many came from a row that is `counted`. */
  take(like: Stock, pattern: Pattern): { missing: number; counted: number } {
    let [missing, counted] = [pattern.count, 0];
    while (missing > 0) {
      const source = this.alike(like).find(({ row }) => platesIn(row, pattern, this.kerf) > 0);
      if (!source) break;
      const count = Math.min(missing, platesIn(source.row, pattern, this.kerf));
      if (this.#cut(source.index, source.row, { ...pattern, count }) !== source.row) counted += count;
      missing -= count;
    }
    return { missing, counted };
  }

  /** Puts a pattern's plates in. An offcut is known by its name, so it joins no row of another. */
  put(like: Stock, pattern: Pattern): void {
    const back = { ...pattern, count: -pattern.count };
    const home = this.alike(like).find(({ row }) => !like.offcut || row.name === like.name);
    if (home) this.#cut(home.index, home.row, back);
    else if (like.roll) this.add(lessPattern({ ...like, length: 0, quantity: 0 }, back, this.kerf));
    else this.add({ ...like, quantity: pattern.count });
  }
}

export interface Marked {
  /** In the places of the rows that were given, followed by new ones. */
  readonly rows: readonly (Stock | undefined)[];
  readonly taken: readonly number[];
  /** Plates that were cut, and offcuts that were taken back, which the rack did not have. */
  readonly missingPlates: number;
  readonly missingOffcuts: number;
}

/** The rack once `cut` plates of each pattern are cut, where `before` were. Fewer than before go back on it. */
export function markOnRack(
  stock: readonly Stock[],
  plan: Plan,
  before: Pick<Round, 'cut' | 'taken'>,
  cut: readonly number[],
): Marked {
  const rack = new Rack(stock, plan.job.rules.kerf);
  const taken = plan.patterns.map((_, index) => before.taken[index] ?? 0);
  const expected = stockLeft(cutSoFar(plan, before.cut));
  let [missingPlates, missingOffcuts] = [0, 0];
  for (const [index, pattern] of plan.patterns.entries()) {
    const more = (cut[index] ?? 0) - (before.cut[index] ?? 0);
    if (more === 0) continue;
    const plate = expected[pattern.stock];
    expected[pattern.stock] = lessPattern(plate, { ...pattern, count: more }, plan.job.rules.kerf);
    const marked = { ...pattern, count: Math.abs(more) };
    const offcuts = offcutStock({ job: plan.job, patterns: [marked] }).map((each) => namedApart(each, rack, plan));
    if (more > 0) {
      const { missing, counted } = rack.take(plate, marked);
      missingPlates += missing;
      taken[index] += counted;
      for (const offcut of offcuts) rack.put(offcut, marked);
    } else {
      for (const offcut of offcuts) missingOffcuts += rack.take(offcut, marked).missing;
      const back = Math.max(0, taken[index] - (cut[index] ?? 0));
      taken[index] -= back;
      if (back > 0) rack.put(plate, { ...pattern, count: back });
    }
  }
  return { rows: rack.rows, taken, missingPlates, missingOffcuts };
}

/** Two plans from one rack number their offcuts alike. The later takes its plan's ID too, which its label shows. */
function namedApart(offcut: Stock, rack: Rack, plan: Plan): Stock {
  const longer = { ...offcut, name: `${offcut.name} (${planId(plan)})` };
  const clashes = (row: Stock | undefined): boolean =>
    row?.name === longer.name || (row !== undefined && row.name === offcut.name && stockKey(row) !== stockKey(offcut));
  return rack.rows.some(clashes) ? longer : offcut;
}

/** The plates that a plan has yet to cut and the rack no longer has. */
export function stockGone(stock: readonly Stock[], plan: Plan, cut: readonly number[]): Purchase[] {
  const rack = new Rack(stock, plan.job.rules.kerf);
  const expected = stockLeft(cutSoFar(plan, cut));
  const gone = new Map<number, Purchase>();
  for (const pattern of yetToCut(plan, cut).patterns) {
    const { missing } = rack.take(expected[pattern.stock], pattern);
    expected[pattern.stock] = lessPattern(expected[pattern.stock], pattern, plan.job.rules.kerf);
    if (missing === 0) continue;
    const { quantity = 0, length = 0 } = gone.get(pattern.stock) ?? {};
    const amount = pattern.length
      ? { quantity: 1, length: length + missing * pattern.length }
      : { quantity: quantity + missing };
    gone.set(pattern.stock, { ...patternMaterial(plan.job, pattern), stock: pattern.stock, ...amount });
  }
  return [...gone.values()];
}
