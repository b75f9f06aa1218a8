import type { VNode } from 'preact';
import { Icon } from '../controls/icon.js';
import { EXAMPLES } from '../job/examples.js';
import { planExample } from '../state/jobs.js';

export function Welcome(): VNode {
  return (
    <section class="welcome" aria-labelledby="welcome-title">
      <div>
        <h2 id="welcome-title">Cut your parts from the fewest plates</h2>
        <p>Enter your own list below, or see an example planned. Nothing leaves this computer.</p>
      </div>
      <ul aria-label="Examples">
        {EXAMPLES.map((example) => (
          <li key={example.title}>
            <button type="button" class="choice" onClick={() => planExample(example)}>
              <strong>
                {example.title} <Icon name="next" />
              </strong>{' '}
              <span class="hint">{example.about}</span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
