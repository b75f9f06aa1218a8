import type { Plan } from '../../model/plan.js';
import type { List } from '../job/draft.js';
import { PLATES, rewrite } from '../job/rewrite.js';
import { type Marked, markOnRack } from './rack.js';
import type { Round } from './records.js';

/** `markOnRack`, for a rack as the user has written it. */
export function markPlates(
  list: List,
  plan: Plan,
  before: Pick<Round, 'cut' | 'taken'>,
  cut: readonly number[],
): Omit<Marked, 'rows'> & { readonly list: List } {
  const { unit } = plan.job;
  const { rows, ...marked } = markOnRack(PLATES.read(list, unit).items, plan, before, cut);
  return { ...marked, list: rewrite(PLATES, { ...list, unit: list.unit ?? unit }, unit, () => rows) };
}
