import type { VNode } from 'preact';
import type { Plan } from '../../model/plan.js';
import { leftOutHeadline, purchasePhrase, unplacedPhrase } from '../../write/phrases.js';
import { Note } from '../controls/note.js';
import { usePage } from '../controls/paged.js';
import { inPageWords } from '../job/page-words.js';

const ROWS_ON_PAGE = 8;

export function LeftOut({ plan }: { plan: Plan }): VNode | null {
  const { job, unplaced, purchases } = plan;
  const { shown, pager } = usePage(unplaced, ROWS_ON_PAGE, 'parts left out');
  if (unplaced.length === 0) return null;
  return (
    <Note tone="error">
      <h2>{leftOutHeadline(plan)}</h2>
      <ul>
        {shown.map((row) => (
          <li key={`${row.part} ${row.cause}`}>{inPageWords(unplacedPhrase(job, row))}</li>
        ))}
      </ul>
      {pager}
      {purchases.length > 0 && (
        <p>
          <strong>To buy:</strong> {purchases.map((purchase) => purchasePhrase(job, purchase)).join('; ')}.
        </p>
      )}
    </Note>
  );
}
