import type { VNode } from 'preact';
import { everyEdge } from '../../model/geometry.js';
import { ChoiceField, TickField } from '../controls/fields.js';
import { draft, editSettings } from '../state/work.js';
import { SettingField } from './setting-field.js';

/** The settings that `MoreRules` holds. */
export const MORE_RULES = [
  'minOffcut',
  'stages',
  'firstCut',
  'trimByEdge',
  'deductBands',
  'setupCost',
  'book',
  'timeLimit',
] as const;

const FIRST_CUTS = [
  ['either', 'Either way'],
  ['length', 'Rip'],
  ['width', 'Crosscut'],
] as const;

const USUAL_OFFCUT = { mm: '600 x 300', cm: '60 x 30', m: '0.6 x 0.3', in: '24 x 12' } as const;

export function MoreRules(): VNode {
  const { unit, firstCut, trimByEdge, trim, deductBands } = draft.value.settings;
  return (
    <div class="more-rules">
      <SettingField
        name="minOffcut"
        label="Keep offcuts from"
        suffix={unit}
        placeholder="none kept"
        hint={`Leftovers of this size or more, such as ${USUAL_OFFCUT[unit]}, go back on the rack.`}
      />
      <div class="pair">
        <SettingField name="stages" label="Stages" placeholder="any" hint="Most rounds of parallel cuts" />
        <ChoiceField
          label="First cut"
          value={firstCut}
          choices={FIRST_CUTS}
          hint="A rip runs along the length"
          onChange={(choice) => editSettings({ firstCut: choice })}
        />
      </div>
      <TickField
        label="A different trim for each edge"
        value={trimByEdge}
        onChange={(ticked) => editSettings({ trimByEdge: ticked, ...(ticked && everyEdge(trim)) })}
      />
      <TickField
        label="Deduct edge bands"
        hint="Your sizes are finished sizes: cut each part smaller by its bands."
        value={deductBands}
        onChange={(ticked) => editSettings({ deductBands: ticked })}
      />
      <SettingField
        name="setupCost"
        label="Set-up cost"
        hint="Charged for each different pattern, to get fewer of them. It is a price; without prices it counts in plates, or in m² if they differ in size."
      />
      <div class="pair">
        <SettingField name="book" label="Plates at once" hint="Sawn in one stack" />
        <SettingField name="timeLimit" label="Search for" suffix="s" hint="Or until proven best" />
      </div>
    </div>
  );
}
