import type { VNode } from 'preact';
import { TextField } from '../controls/fields.js';
import { readSettings, type TypedSetting } from '../job/settings.js';
import { draft, editSettings } from '../state/work.js';

interface SettingFieldProps {
  readonly name: TypedSetting;
  readonly label: string;
  readonly hint?: string;
  readonly suffix?: string;
  readonly placeholder?: string;
}

export function SettingField({ name, suffix, ...texts }: SettingFieldProps): VNode {
  const { settings } = draft.value;
  const value = settings[name];
  const hasOwnUnit = /[a-z"']\s*$/i.test(value);
  return (
    <TextField
      {...texts}
      suffix={hasOwnUnit ? undefined : suffix}
      value={value}
      fault={readSettings(settings).faults[name]}
      onChange={(text) => editSettings({ [name]: text })}
    />
  );
}
