import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { search } from '../state/search.js';

const TICK_MS = 200;

/** The clock of the search that is running. */
export function SearchStatus(): VNode | null {
  const [now, setNow] = useState(performance.now());
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  if (!search.value) return null;
  const { began, timeLimit, hasPlan } = search.value;
  const spent = Math.min(timeLimit, Math.max(0, now - began) / 1000);
  const left = Math.ceil(timeLimit - spent);
  const clock = left > 0 ? `${left} s left. Stop keeps the best so far.` : 'finishing.';
  return (
    <div class="search-status">
      <progress aria-label="Time spent searching" max={timeLimit} value={spent} />
      <p class="muted">{hasPlan ? `Looking for a better plan: ${clock}` : 'Making the first plan…'}</p>
    </div>
  );
}
