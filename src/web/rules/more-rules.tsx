import type { VNode } from 'preact';
import { everyEdge } from '../../model/geometry.js';
import { Dialog, useDialog } from '../controls/dialog.js';
import { TickField } from '../controls/fields.js';
import { furtherRules, TRADES } from '../job/further-rules.js';
import { DEFAULT_SETTINGS, readSettings, SECONDS, type Settings } from '../job/settings.js';
import { draft, editSettings } from '../state/work.js';
import { SettingField } from './setting-field.js';

/** The size of offcuts stands with the kerf, as the rack depends on it. */
const RULES = furtherRules.filter(([name]) => name !== 'minOffcut');
const SEARCH_TIME = { kind: SECONDS, label: 'Search for', suffix: 's', hint: 'Or until proven best.' };
const LABELS: readonly (readonly [keyof Settings, string])[] = [
  ['timeLimit', SEARCH_TIME.label],
  ...RULES.map(([name, { label }]) => [name, label] as const),
];

function RulesDialog({ onClose }: { onClose(): void }): VNode {
  const { trimByEdge, trim } = draft.value.settings;
  return (
    <Dialog title="More rules" look="more-rules" onClose={onClose}>
      <fieldset>
        <legend>In general</legend>
        <SettingField name="timeLimit" {...SEARCH_TIME} />
        <TickField
          label="A different trim for each edge"
          value={trimByEdge}
          onChange={(ticked) => editSettings({ trimByEdge: ticked, ...(ticked && everyEdge(trim)) })}
        />
      </fieldset>
      {TRADES.map((trade) => (
        <fieldset key={trade}>
          <legend>{trade}</legend>
          {RULES.filter(([, rule]) => rule.trade === trade).map(([name, rule]) => (
            <SettingField key={name} name={name} {...rule} />
          ))}
        </fieldset>
      ))}
    </Dialog>
  );
}

/** The way to the further rules. Those that are set, or wrong, are named, so that none is in force unseen. */
export function MoreRules(): VNode {
  const { settings } = draft.value;
  const dialog = useDialog();
  const { faults } = readSettings(settings);
  const inUse = LABELS.filter(([name]) => settings[name] !== DEFAULT_SETTINGS[name]).map(([name, label]) =>
    settings[name] === true ? label : `${label}: ${settings[name]}`,
  );
  const wrong = LABELS.filter(([name]) => name in faults).map(([, label]) => label);
  return (
    <>
      <button type="button" class="button" onClick={dialog.open}>
        More rules
      </button>
      {inUse.length > 0 && <p class="hint">{inUse.join(' · ')}</p>}
      {wrong.length > 0 && (
        <p class="faults field-fault">
          <button type="button" class="link" onClick={dialog.open}>
            Correct “{wrong.join('”, “')}”
          </button>
        </p>
      )}
      {dialog.isOpen && <RulesDialog onClose={dialog.close} />}
    </>
  );
}
