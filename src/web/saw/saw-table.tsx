import type { VNode } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { layoutsOf, type NumberedPlate } from '../../model/layouts.js';
import { patternMaterial } from '../../model/plan.js';
import { sawSteps } from '../../saw/saw-steps.js';
import { layoutName, namedRange } from '../../write/layout-words.js';
import { counted, platePhrase } from '../../write/phrases.js';
import { capitalised, patternNoun, planNoun } from '../../write/stock-words.js';
import { Icon } from '../controls/icon.js';
import { PatternFigure } from '../drawing/pattern-figure.js';
import { useZoom } from '../drawing/use-zoom.js';
import { ZoomButtons } from '../drawing/zoom-buttons.js';
import { nextBook, platesCut } from '../shop/books.js';
import { type Place, total } from '../shop/records.js';
import { goTo, markCut } from '../state/cutting.js';
import type { Result } from '../state/result.js';
import { CutOverlay } from './cut-overlay.js';
import { CutPanel } from './cut-panel.js';

/** Foot pedals and presenters send the page keys. */
const KEY_STEPS: Readonly<Record<string, number>> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

function useStepKeys(step: (by: number, isHeld: boolean) => void): void {
  // A deferred effect would leave a quick second press to the handler of the cut before.
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const isElsewhere = event.target instanceof Element && event.target.closest('input, select, dialog');
      if (event.defaultPrevented || event.altKey || isElsewhere || !Object.hasOwn(KEY_STEPS, event.key)) return;
      event.preventDefault();
      step(KEY_STEPS[event.key], event.repeat);
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });
}

/** `Plate 5 of 134`, or `Book of 4: plates 5 to 8 of 134`. */
function bookTitle(book: readonly NumberedPlate[], plates: number, noun: string): string {
  const [{ number }] = book;
  if (book.length === 1) return `${capitalised(noun)} ${number} of ${plates}`;
  return `Book of ${book.length}: ${namedRange(noun, number, book.length)} of ${plates}`;
}

/** The plate or book that is on the saw, and its next cut. */
export function SawTable({ result: { plan, cut }, at }: { result: Result; at: Place }): VNode {
  const { job, summary } = plan;
  const layout = layoutsOf(plan)[at.layout];
  const pattern = plan.patterns[layout.patterns[0]];
  const book = nextBook(plan, layout, cut);
  const cuts = useMemo(
    () => sawSteps(job, pattern).flatMap((step) => step.cuts.map((_, nth) => ({ step, nth }))),
    [job, pattern],
  );
  const done = book.length > 0 ? Math.min(at.cuts, cuts.length) : cuts.length;
  const now = cuts.at(done);
  const steps = cuts.at(-1)?.step.number ?? 0;
  const piece = patternNoun(job, pattern);
  const noun = book.length > 1 ? 'Book' : capitalised(piece);
  const zoom = useZoom();

  const moveTo = (made: number): void => goTo(at.layout, Math.max(0, Math.min(cuts.length, made)));
  const finish = (): void => void (book.length > 0 && markCut([layout], platesCut(layout, cut) + book.length));
  // A key that is held down runs through the cuts, but marks no plate.
  useStepKeys((by, isHeld) => (by > 0 && !now ? isHeld || finish() : moveTo(done + by)));
  const onSaw = [...new Set(book.map((plate) => plate.pattern))];
  const more = layout.plates - platesCut(layout, cut) - book.length;
  const allCut = total(cut) === summary.plates;
  return (
    <>
      <div class="saw-plate">
        <div aria-live="polite">
          <h2>{book.length > 0 ? bookTitle(book, summary.plates, piece) : `${counted(layout.plates, piece)} cut`}</h2>
          <p class="muted">
            {platePhrase(job, pattern.stock, patternMaterial(job, pattern), pattern.length)}
            {more > 0 && ` · ${more} more like this`}
          </p>
        </div>
        <p class="hint">
          <span class="key fence" /> fence <span class="key blade" /> blade
        </p>
        <ZoomButtons zoom={zoom} subject="this pattern" />
      </div>
      <PatternFigure
        plan={plan}
        layout={layout}
        pattern={onSaw.length === 1 ? onSaw[0] : undefined}
        label={`Drawing of ${layoutName(plan, layout)}, with the cut marked`}
        zoom={zoom}
        overlay={({ plate }, boxOf) => now && <CutOverlay {...now} plate={plate} boxOf={boxOf} />}
      />
      {now ? (
        <CutPanel plan={plan} book={book} {...now} />
      ) : (
        <div class="cut-panel finished" role="status">
          <Icon name="check" />
          <p class="way">
            {book.length > 0
              ? `${cuts.length > 0 ? 'All cuts are made' : 'No cut is needed'}. Mark the ${noun.toLowerCase()} as done.`
              : `All ${allCut ? planNoun(plan) : piece}s of ${allCut ? 'this plan' : layoutName(plan, layout)} are cut.`}
          </p>
        </div>
      )}
      <fieldset class="saw-controls" disabled={book.length === 0}>
        <label>
          {now ? `Step ${now.step.number} of ${steps}` : `${counted(steps, 'step')} done`}
          <input
            type="range"
            max={cuts.length}
            value={done}
            onInput={(event) => moveTo(event.currentTarget.valueAsNumber)}
          />
        </label>
        <button type="button" class="button large" aria-disabled={done === 0} onClick={() => moveTo(done - 1)}>
          <Icon name="previous" /> <span>Back</span>
        </button>
        <button
          type="button"
          class={`button large ${now ? 'primary' : ''}`}
          aria-disabled={!now}
          onClick={() => moveTo(done + 1)}
        >
          Next cut <Icon name="next" />
        </button>
        <button
          type="button"
          class={`button large ${now ? '' : 'primary'}`}
          onClick={({ detail: clicks }) => clicks < 2 && finish()}
        >
          <Icon name="check" /> {noun} done
        </button>
      </fieldset>
    </>
  );
}
