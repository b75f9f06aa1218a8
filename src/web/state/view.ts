import { signal } from '@preact/signals';

export const VIEWS = { jobs: 'Jobs', parts: 'Parts', plan: 'Plan', saw: 'Saw', rack: 'Rack' } as const;
export type View = keyof typeof VIEWS;

export const view = signal<View>('parts');

export function showView(next: View): void {
  view.value = next;
}

/** Keeps the view in the address, so that the browser's Back button and a reload both do what is expected. */
export function followAddress(): void {
  const inAddress = (): View => {
    const name = location.hash.slice(1);
    return Object.hasOwn(VIEWS, name) ? (name as View) : 'parts';
  };
  showView(inAddress());
  addEventListener('hashchange', () => showView(inAddress()));
  view.subscribe((shown) => {
    if (shown !== inAddress()) location.hash = shown;
  });
}
