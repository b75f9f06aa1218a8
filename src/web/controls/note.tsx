import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './icon.js';

export type Tone = 'info' | 'warning' | 'error';

/** A message that stands out. Its icon says what its colour says. */
export function Note({ tone, children }: { tone: Tone; children: ComponentChildren }): VNode {
  return (
    <div class={`note ${tone}`}>
      <Icon name={tone === 'info' ? 'info' : 'warning'} />
      <div>{children}</div>
    </div>
  );
}
