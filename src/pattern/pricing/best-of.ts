/** The `count` that score highest, best first. */
export function bestOf<Entry>(entries: readonly Entry[], count: number, score: (entry: Entry) => number): Entry[] {
  const best: Entry[] = [];
  const scores: number[] = [];
  for (const entry of entries) {
    const each = score(entry);
    if (best.length === count && each <= scores[count - 1]) continue;
    let at = Math.min(best.length, count - 1);
    for (; at > 0 && scores[at - 1] < each; at--) {
      best[at] = best[at - 1];
      scores[at] = scores[at - 1];
    }
    best[at] = entry;
    scores[at] = each;
  }
  return best;
}
