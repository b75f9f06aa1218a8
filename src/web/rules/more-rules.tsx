import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { everyEdge } from '../../model/geometry.js';
import { TickField } from '../controls/fields.js';
import { furtherRules, TRADES } from '../job/further-rules.js';
import { DEFAULT_SETTINGS, readSettings, SECONDS, type Settings } from '../job/settings.js';
import { draft, editSettings } from '../state/work.js';
import { SettingField } from './setting-field.js';

/** The size of offcuts stands above these, as the rack depends on it. */
const RULES = furtherRules.filter(([name]) => name !== 'minOffcut');
const NAMES: readonly (keyof Settings)[] = [...RULES.map(([name]) => name), 'trimByEdge', 'timeLimit'];

export function MoreRules(): VNode {
  const { settings } = draft.value;
  const [open, setOpen] = useState(false);
  const { faults } = readSettings(settings);
  const inUse = NAMES.filter((name) => settings[name] !== DEFAULT_SETTINGS[name]).length;
  return (
    <details
      open={open || NAMES.some((name) => name in faults)}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>More rules{inUse > 0 && <span class="muted"> · {inUse} set</span>}</summary>
      <div class="more-rules">
        <TickField
          label="A different trim for each edge"
          value={settings.trimByEdge}
          onChange={(ticked) => editSettings({ trimByEdge: ticked, ...(ticked && everyEdge(settings.trim)) })}
        />
        <SettingField name="timeLimit" kind={SECONDS} label="Search for" suffix="s" hint="Or until proven best." />
        {TRADES.map((trade) => (
          <fieldset key={trade}>
            <legend>{trade}</legend>
            {RULES.filter(([, rule]) => rule.trade === trade).map(([name, rule]) => (
              <SettingField key={name} name={name} {...rule} />
            ))}
          </fieldset>
        ))}
      </div>
    </details>
  );
}
