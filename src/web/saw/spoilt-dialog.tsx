import type { VNode } from 'preact';
import { formatSize } from '../../model/geometry.js';
import type { SawLayout } from '../../model/layouts.js';
import { soundCopies } from '../../model/rest-of-job.js';
import { partName } from '../../write/drawing/part-words.js';
import { Dialog } from '../controls/dialog.js';
import { Icon } from '../controls/icon.js';
import { usePage } from '../controls/paged.js';
import { usePartSearch } from '../controls/part-search.js';
import { nextBook, platesCut, withPlatesCut } from '../shop/books.js';
import { markSpoilt } from '../state/cutting.js';
import type { Result } from '../state/result.js';

const PARTS_ON_PAGE = 10;

interface SpoiltDialogProps {
  readonly result: Result;
  readonly layout: SawLayout;
  onClose(): void;
}

/** Counts the spoilt copies among those that are cut or on the saw. */
export function SpoiltDialog({ result: { plan, cut, spoilt }, layout, onClose }: SpoiltDialogProps): VNode {
  const { job } = plan;
  const { isFound, field } = usePartSearch(job);
  const withBook = withPlatesCut(plan, cut, [layout], platesCut(layout, cut) + nextBook(plan, layout, cut).length);
  const made = soundCopies(plan, { cut: withBook, spoilt: [] });
  const parts = [...job.parts.keys()].filter((part) => made[part] > 0 || spoilt[part] > 0);
  const textOf = (part: number): string => `${partName(job, part)} ${formatSize(job.parts[part], job.unit)}`;
  const { shown, pager } = usePage(parts.filter(isFound), PARTS_ON_PAGE, 'parts');
  const stepper = (part: number, by: 1 | -1): VNode => {
    const copies = (spoilt[part] ?? 0) + by;
    const isPossible = copies >= 0 && (by < 0 || copies <= made[part]);
    return (
      <button
        type="button"
        class="button"
        aria-label={`One ${by > 0 ? 'more' : 'less'} spoilt: ${textOf(part)}`}
        aria-disabled={!isPossible}
        onClick={() => isPossible && markSpoilt(part, copies)}
      >
        <Icon name={by > 0 ? 'plus' : 'minus'} />
      </button>
    );
  };
  return (
    <Dialog title="Spoilt parts" look="small" onClose={onClose}>
      <p class="muted">Count them here, and finish the plate on the saw. Plan the rest then makes them again.</p>
      {parts.length > PARTS_ON_PAGE && field}
      <ul class="spoilt">
        {shown.map((part) => (
          <li key={part}>
            <span>
              <strong>{partName(job, part)}</strong>{' '}
              <span class="hint">
                {[formatSize(job.parts[part], job.unit), job.parts[part].order].filter(Boolean).join(', ')}
              </span>
            </span>
            {stepper(part, -1)}
            <output>{spoilt[part] ?? 0}</output>
            {stepper(part, 1)}
          </li>
        ))}
      </ul>
      {pager}
    </Dialog>
  );
}
