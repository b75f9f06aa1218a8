/** Bounds the memory that a file of all-different cells can take. */
const MOST_ENTRIES = 20_000;

/** The same function of a cell's text, worked out once for each text: long lists repeat their sizes and words. */
export function remembered<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined || results.has(text)) return known as Result;
    if (results.size === MOST_ENTRIES) results.clear();
    const result = work(text);
    results.set(text, result);
    return result;
  };
}
