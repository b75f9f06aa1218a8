import { computed, signal } from '@preact/signals';

/** The part under the pointer or the focus, and the one that was clicked: indexes into the job's parts. */
export const pointedPart = signal<number | undefined>();
export const chosenPart = signal<number | undefined>();

export const litPart = computed(() => pointedPart.value ?? chosenPart.value);

/** Points at the part that an element of the list or of a drawing stands for. */
export function pointAt({ target }: Event): void {
  const part = target instanceof Element ? target.closest('[data-part]')?.getAttribute('data-part') : undefined;
  pointedPart.value = part ? Number(part) : undefined;
}

export function stopPointing(): void {
  pointedPart.value = undefined;
}
