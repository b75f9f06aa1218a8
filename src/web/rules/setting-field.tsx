import type { VNode } from 'preact';
import { ChoiceField, TextField, TickField } from '../controls/fields.js';
import type { FurtherRule } from '../job/further-rules.js';
import { readSettings, type Settings } from '../job/settings.js';
import { draft, editSettings } from '../state/work.js';

interface SettingFieldProps extends Partial<FurtherRule> {
  readonly name: keyof Settings;
  readonly label: string;
}

/** The tick, menu or text field that suits a setting's kind. */
export function SettingField({ name, kind, label, hint, suffix, placeholder }: SettingFieldProps): VNode {
  const { settings } = draft.value;
  const value = settings[name];
  const shared = { label, hint, onChange: (next: string | boolean) => editSettings({ [name]: next }) };
  if (typeof value === 'boolean') return <TickField {...shared} value={value} />;
  if (kind?.choices) return <ChoiceField {...shared} value={value} choices={kind.choices} />;
  const hasOwnUnit = /[a-z"']\s*$/i.test(value);
  const hasFractions = kind?.measured && settings.unit === 'in';
  return (
    <TextField
      {...shared}
      value={value}
      placeholder={placeholder}
      suffix={hasOwnUnit ? undefined : kind?.measured ? settings.unit : suffix}
      keypad={kind?.keypad && !hasFractions}
      fault={readSettings(settings).faults[name]}
    />
  );
}
