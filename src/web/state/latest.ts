/** Wraps a slow task so that it never runs twice at once: of the calls made meanwhile, only the last is carried out. */
export function latestOnly<Input>(task: (input: Input) => Promise<void>): (input: Input) => void {
  let waiting: { readonly input: Input } | undefined;
  let busy = false;
  const drain = async (): Promise<void> => {
    busy = true;
    try {
      for (let next = waiting; next; next = waiting) {
        waiting = undefined;
        await task(next.input);
      }
    } finally {
      busy = false;
    }
  };
  return (input) => {
    waiting = { input };
    if (!busy) void drain();
  };
}
