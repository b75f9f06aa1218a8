import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ChoiceField, TickField } from '../controls/fields.js';
import { DEFAULT_SETTINGS, EDGES, readSettings, type Settings, withUnit } from '../job/settings.js';
import { draft, editSettings } from '../state/work.js';
import { MORE_RULES, MoreRules } from './more-rules.js';
import { SettingField } from './setting-field.js';

const UNITS = [
  ['mm', 'Millimetres'],
  ['cm', 'Centimetres'],
  ['m', 'Metres'],
  ['in', 'Inches'],
] as const;

export function RulesCard(): VNode {
  const { settings } = draft.value;
  const { unit } = settings;
  const [open, setOpen] = useState(false);
  const { faults } = readSettings(settings);
  const inUse = MORE_RULES.filter((key: keyof Settings) => settings[key] !== DEFAULT_SETTINGS[key]).length;
  return (
    <section class="card" aria-labelledby="saw-title">
      <h2 id="saw-title">Saw</h2>
      <ChoiceField
        label="Unit"
        value={unit}
        choices={UNITS}
        onChange={(next) => editSettings(withUnit(settings, next))}
      />
      <div class="pair">
        <SettingField name="kerf" label="Kerf" suffix={unit} hint="The blade’s width" />
        {settings.trimByEdge ? (
          <span />
        ) : (
          <SettingField name="trim" label="Trim" suffix={unit} hint="Lost at each edge" />
        )}
        {settings.trimByEdge &&
          EDGES.map((edge) => <SettingField key={edge} name={edge} label={`Trim ${edge}`} suffix={unit} />)}
      </div>
      <TickField
        label="Parts may turn"
        hint="To hold only some parts to the grain, add the column “May turn”."
        value={settings.rotate}
        onChange={(rotate) => editSettings({ rotate })}
      />
      <details
        open={open || MORE_RULES.some((key) => key in faults)}
        onToggle={(event) => setOpen(event.currentTarget.open)}
      >
        <summary>More rules{inUse > 0 && <span class="muted"> · {inUse} set</span>}</summary>
        <MoreRules />
      </details>
    </section>
  );
}
