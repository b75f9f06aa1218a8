import type { Length } from '../model/length.js';

/** How many waiting pieces are weighed when no fence setting can be finished: more saves few moves, and takes longer. */
const LOOK_AHEAD = 32;

/**
 * Merges the steps of several pieces, keeping each piece's own order, so that the fence moves seldom.
 *
 * The fewest moves are a shortest common supersequence, which is NP-hard. So: make every step that waits for the
 * present setting; then move to a setting that will never be needed again, else to the one that most pieces wait for.
 */
export function mergeByFence<Step extends { readonly fence: Length }>(
  pieces: readonly (readonly Step[])[],
  firstFence: Length | undefined,
): Step[] {
  const made = pieces.map(() => 0);
  const nextFence = (piece: number): Length | undefined => pieces[piece][made[piece]]?.fence;
  const settings = new Map<Length | undefined, { waiting: number[]; stepsLeft: number }>();
  const settingOf = (fence: Length | undefined): { waiting: number[]; stepsLeft: number } => {
    const setting = settings.get(fence) ?? { waiting: [], stepsLeft: 0 };
    settings.set(fence, setting);
    return setting;
  };
  /** Settings for which every remaining step is ready, the next to take last. */
  const finishable: Length[] = [];
  const enqueue = (piece: number): void => {
    const fence = nextFence(piece);
    if (fence === undefined) return;
    const setting = settingOf(fence);
    if (setting.waiting.push(piece) === setting.stepsLeft) finishable.push(fence);
  };
  for (const steps of pieces) for (const { fence } of steps) settingOf(fence).stepsLeft++;
  for (const piece of pieces.keys()) enqueue(piece);
  finishable.reverse();

  let firstOpen = 0;
  const mostWanted = (): Length | undefined => {
    while (firstOpen < pieces.length && nextFence(firstOpen) === undefined) firstOpen++;
    let best: Length | undefined;
    for (let piece = firstOpen; piece < Math.min(pieces.length, firstOpen + LOOK_AHEAD); piece++) {
      if (settingOf(nextFence(piece)).waiting.length > settingOf(best).waiting.length) best = nextFence(piece);
    }
    return best;
  };

  const merged: Step[] = [];
  let fence = firstFence;
  do {
    const setting = settingOf(fence);
    while (setting.waiting.length > 0) {
      const batch = setting.waiting.splice(0).sort((a, b) => a - b);
      setting.stepsLeft -= batch.length;
      for (const piece of batch) {
        merged.push(pieces[piece][made[piece]++]);
        enqueue(piece);
      }
    }
    fence = finishable.pop() ?? mostWanted();
  } while (fence !== undefined);
  return merged;
}
