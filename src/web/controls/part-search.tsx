import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { formatSize } from '../../model/geometry.js';
import type { Job } from '../../model/job.js';
import { partName } from '../../write/drawing/part-words.js';

interface PartSearch {
  readonly isFound: (part: number) => boolean;
  readonly field: VNode;
}

/** A field that finds a job's parts by name, size or order. */
export function usePartSearch(job: Job): PartSearch {
  const [sought, setSought] = useState('');
  const isFound = useMemo(() => {
    const words = sought.trim().toLowerCase();
    const textOf = (part: number): string =>
      `${partName(job, part)} ${formatSize(job.parts[part], job.unit)} ${job.parts[part].order ?? ''}`;
    return (part: number): boolean => !words || textOf(part).toLowerCase().includes(words);
  }, [job, sought]);
  const field = (
    <input
      type="search"
      class="entry"
      aria-label="Find a part"
      placeholder="Find a name or size"
      value={sought}
      onInput={(event) => setSought(event.currentTarget.value)}
    />
  );
  return { isFound, field };
}
