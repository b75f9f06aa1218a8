import type { VNode } from 'preact';
import { ChoiceField } from '../controls/fields.js';
import { FURTHER_RULES } from '../job/further-rules.js';
import { LENGTH } from '../job/setting-kinds.js';
import { EDGES, withUnit } from '../job/settings.js';
import { draft, editUnit } from '../state/work.js';
import { MoreRules } from './more-rules.js';
import { SettingField } from './setting-field.js';

const UNITS = [
  ['mm', 'Millimetres'],
  ['cm', 'Centimetres'],
  ['m', 'Metres'],
  ['in', 'Inches'],
] as const;

export function RulesCard(): VNode {
  const { settings } = draft.value;
  return (
    <section class="card" aria-labelledby="saw-title">
      <h2 id="saw-title">Saw rules</h2>
      <ChoiceField
        label="Unit"
        value={settings.unit}
        choices={UNITS}
        onChange={(next) => editUnit(withUnit(settings, next))}
      />
      <div class="pair">
        <SettingField name="kerf" kind={LENGTH} label="Kerf" hint="The blade’s width" />
        {settings.trimByEdge ? (
          <span />
        ) : (
          <SettingField name="trim" kind={LENGTH} label="Trim" hint="Lost at each edge" />
        )}
        {settings.trimByEdge &&
          EDGES.map((edge) => <SettingField key={edge} name={edge} kind={LENGTH} label={`Trim ${edge}`} />)}
      </div>
      <SettingField
        name="rotate"
        label="Parts may turn"
        hint="To hold only some parts to the grain, add the column “May turn”."
      />
      <SettingField name="minOffcut" {...FURTHER_RULES.minOffcut} />
      <MoreRules />
    </section>
  );
}
