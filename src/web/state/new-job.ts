import type { Plan } from '../../model/plan.js';
import { BLANK_DRAFT, type Draft } from '../job/draft.js';
import { EXAMPLES, type Example } from '../job/examples.js';
import { DEFAULT_SETTINGS, type Settings } from '../job/settings.js';
import { askReader } from '../workers/remote.js';
import { attempt, notice } from './notice.js';
import { dropSearch, startPlanning } from './search.js';
import { showView } from './view.js';
import { draft, replaceWork } from './work.js';

function begin(next: Draft, text: string): void {
  dropSearch();
  replaceWork(next);
  showView('job');
  notice.value = { tone: 'info', text: `${text} Undo brings the last job back.` };
}

/** The user's settings from before an example took their place. */
let ownSettings = DEFAULT_SETTINGS;

/** An example's kerf must not pass for the user's own in their next job. */
function settingsToKeep(): Settings {
  const { order, settings } = draft.value;
  const example = EXAMPLES.find(({ title }) => title === order.file);
  const untouched =
    example && Object.entries(example.settings).every(([key, value]) => settings[key as keyof Settings] === value);
  return untouched ? ownSettings : settings;
}

/** Empties both lists. The saw is still the same, so its settings stay. */
export function startBlankJob(): void {
  begin({ ...BLANK_DRAFT, settings: settingsToKeep() }, 'This is a new job.');
}

/** The job after this plan: the rack as it will then be, and the parts that the plan left out. */
export function startNextJob(plan: Plan): Promise<void> {
  return attempt(async () => {
    const unfinished = plan.unplaced.length > 0;
    const stock = await askReader('rackAfter', plan);
    const order = unfinished ? await askReader('partsLeft', plan) : BLANK_DRAFT.order;
    const parts = unfinished ? ' The parts that were left out are carried over.' : '';
    const { settings } = await askReader('draftOfPlan', plan, draft.value.settings.timeLimit);
    begin({ order, stock, settings }, `Stock now holds the rack after cutting.${parts}`);
  });
}

export function planExample(example: Example): Promise<void> {
  return attempt(async () => {
    const order = await askReader('tableFromText', example.order, 'order', { file: example.title });
    const stock = await askReader('tableFromText', example.stock, 'stock', { file: example.title });
    ownSettings = settingsToKeep();
    replaceWork({ order, stock, settings: { ...DEFAULT_SETTINGS, ...example.settings } });
    await startPlanning();
  });
}
