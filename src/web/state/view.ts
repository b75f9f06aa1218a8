import { signal } from '@preact/signals';

export type View = 'job' | 'plan';

const viewInAddress = (): View => (location.hash === '#plan' ? 'plan' : 'job');

/** Kept in the address, so that the browser's Back button and a reload both do what is expected. */
export const view = signal(viewInAddress());

addEventListener('hashchange', () => {
  view.value = viewInAddress();
});

export function showView(next: View): void {
  if (view.value === next) return;
  view.value = next;
  location.hash = next;
}
