import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Plan, patternMaterial } from '../../model/plan.js';
import { sawSteps } from '../../saw/saw-steps.js';
import { patternTitle } from '../../write/drawing/heading.js';
import { counted, platePhrase } from '../../write/phrases.js';
import { Dialog } from '../controls/dialog.js';
import { Icon } from '../controls/icon.js';
import { PatternFigure } from '../drawing/pattern-figure.js';
import { useZoom } from '../drawing/use-zoom.js';
import { ZoomButtons } from '../drawing/zoom-buttons.js';
import { outOfDate } from '../state/work.js';
import { CutOverlay } from './cut-overlay.js';
import { CutPanel } from './cut-panel.js';
import { PlateDone } from './plate-done.js';

interface SawDialogProps {
  readonly plan: Plan;
  readonly index: number;
  onPattern(index: number): void;
  onClose(): void;
}

/** Foot pedals and presenters send the page keys. */
const KEY_STEPS: Readonly<Record<string, number>> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

function keepScreenOn(): () => void {
  // Only secure pages are offered the lock, and a browser may refuse it; the screen then dims as usual.
  const lock = navigator.wakeLock?.request('screen').catch(() => undefined);
  return () => void lock?.then((held) => held?.release());
}

/** A pattern cut by cut, on the whole screen. */
export function SawDialog({ plan, index, onPattern, onClose }: SawDialogProps): VNode {
  const { job } = plan;
  const pattern = plan.patterns[index];
  const cuts = useMemo(
    () => sawSteps(job, pattern).flatMap((step) => step.cuts.map((_, nth) => ({ step, nth }))),
    [job, pattern],
  );
  const [done, setDone] = useState(0);
  const zoom = useZoom();
  const nextButton = useRef<HTMLButtonElement>(null);
  useEffect(keepScreenOn, []);

  const now = cuts.at(done);
  const goTo = (cut: number): void => setDone(Math.max(0, Math.min(cuts.length, cut)));
  const begin = (next: number): void => {
    setDone(0);
    zoom.reset();
    onPattern(next);
    nextButton.current?.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.target instanceof HTMLInputElement || !Object.hasOwn(KEY_STEPS, event.key))
      return;
    event.preventDefault();
    goTo(done + KEY_STEPS[event.key]);
  };
  const title = `${patternTitle(plan, index)}: cut ${counted(pattern.count, 'plate')}`;
  return (
    <Dialog title={title} look="saw" onClose={onClose} onKeyDown={onKeyDown}>
      <div class="row spread saw-plate">
        <p class="muted">
          {outOfDate.value && <span class="badge warning">This plan is out of date</span>}{' '}
          {platePhrase(job, pattern.stock, patternMaterial(job, pattern))}
        </p>
        <p class="hint">
          <span class="key fence" /> fence <span class="key blade" /> blade
        </p>
        <ZoomButtons zoom={zoom} subject="this pattern" />
      </div>
      <PatternFigure
        plan={plan}
        index={index}
        label={`Drawing of pattern ${index + 1}, with the cut marked`}
        zoom={zoom}
        overlay={({ plate }, boxOf) =>
          now && <CutOverlay cut={now.step.cuts[now.nth]} along={now.step.along} plate={plate} boxOf={boxOf} />
        }
      />
      {now ? (
        <CutPanel job={job} pattern={pattern} {...now} />
      ) : (
        <PlateDone plan={plan} index={index} cuts={cuts.length} onBegin={begin} />
      )}
      <div class="saw-controls">
        <label>
          {now ? `Cut ${done + 1} of ${cuts.length}` : `${counted(cuts.length, 'cut')} done`}
          <input
            type="range"
            max={cuts.length}
            value={done}
            onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
          />
        </label>
        <button type="button" class="button large" aria-disabled={done === 0} onClick={() => goTo(done - 1)}>
          <Icon name="previous" /> Back
        </button>
        <button
          type="button"
          class="button large primary"
          ref={nextButton}
          autofocus
          aria-disabled={!now}
          onClick={() => goTo(done + 1)}
        >
          Next cut <Icon name="next" />
        </button>
      </div>
    </Dialog>
  );
}
