/** A row of the order, and how many of its copies have no plate yet. */
interface Row {
  readonly part: number;
  left: number;
}

/** The rows that one item stands for, the one with most copies left at the end. */
type RowQueue = Row[];

/** Plates that are cut alike, and for each item the part that each of its copies on such a plate is. */
interface NamedPlates {
  readonly count: number;
  readonly parts: ReadonlyMap<number, number[]>;
}

/** How many rows are searched for one that the plates would use up exactly. */
const LOOK_AHEAD = 64;

export function rowQueue(parts: readonly number[], made: readonly number[]): RowQueue {
  return parts
    .map((part) => ({ part, left: made[part] }))
    .filter((row) => row.left > 0)
    .sort((a, b) => a.left - b.left || b.part - a.part);
}

/** Gives the copies on `count` plates their rows back, keeping as many plates alike as the rows allow. */
export function nameCopies(
  copies: ReadonlyMap<number, number>,
  count: number,
  queues: readonly RowQueue[],
): NamedPlates[] {
  const named: NamedPlates[] = [];
  for (let plates = count; plates > 0; ) {
    let alike = plates;
    for (const [item, each] of copies) alike = mostAlike(queues[item], each, alike);
    const parts = new Map([...copies].map(([item, each]) => [item, take(queues[item], each, alike)]));
    named.push({ count: alike, parts });
    plates -= alike;
  }
  return named;
}

/** The most plates, up to `limit`, that can hold the same rows in all of `places` places. */
function mostAlike(queue: RowQueue, places: number, limit: number): number {
  const fullest = queue.slice(-places);
  const fills = (plates: number): boolean =>
    fullest.reduce((sum, row) => sum + Math.floor(row.left / plates), 0) >= places;
  if (fills(limit)) return limit;
  let [enough, tooMany] = [1, limit];
  while (tooMany - enough > 1) {
    const middle = Math.floor((enough + tooMany) / 2);
    if (fills(middle)) enough = middle;
    else tooMany = middle;
  }
  return enough;
}

/** Fills `places` places on each of `plates` plates, and returns their parts in the order of the rows. */
function take(queue: RowQueue, places: number, plates: number): number[] {
  const parts: number[] = [];
  while (parts.length < places) {
    const wanted = (places - parts.length) * plates;
    const [row] = queue.splice(exactRow(queue, wanted, plates), 1);
    const taken = Math.floor(Math.min(row.left, wanted) / plates);
    for (let place = 0; place < taken; place++) parts.push(row.part);
    row.left -= taken * plates;
    if (row.left > 0) queue.splice(queue.findLastIndex((other) => other.left < row.left) + 1, 0, row);
  }
  return parts.sort((a, b) => a - b);
}

/** A row that would be used up, so that no remainder splits a later pattern; failing that, the fullest. */
function exactRow(queue: RowQueue, wanted: number, plates: number): number {
  for (let index = queue.length - 1; index >= Math.max(0, queue.length - LOOK_AHEAD); index--) {
    if (queue[index].left <= wanted && queue[index].left % plates === 0) return index;
  }
  return queue.length - 1;
}
