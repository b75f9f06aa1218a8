import { type Edges, everyEdge } from '../../model/geometry.js';
import { InputError } from '../../model/input-error.js';
import { DEFAULT_RULES, type Rules } from '../../model/job.js';
import type { Length, Unit } from '../../model/length.js';
import { type FURTHER_RULES, type FurtherName, furtherRules } from './further-rules.js';
import { amount, LENGTH, type SettingKind } from './setting-kinds.js';

export const EDGES = ['left', 'right', 'bottom', 'top'] as const;

type FurtherSettings = {
  readonly [Name in FurtherName]: (typeof FURTHER_RULES)[Name] extends { kind: unknown } ? string : boolean;
};

/** The rules as the user typed them. */
export interface Settings extends Edges<string>, FurtherSettings {
  readonly unit: Unit;
  readonly kerf: string;
  readonly trim: string;
  /** When set, the four edges' own trims stand in for `trim`. */
  readonly trimByEdge: boolean;
  readonly rotate: boolean;
  readonly timeLimit: string;
  /** The user lets parts that name no material be cut from any. */
  readonly anyMaterial: boolean;
}

export type TypedSetting = { [Key in keyof Settings]: string extends Settings[Key] ? Key : never }[keyof Settings];

/** A usual panel saw's blade. A forgotten kerf of 0 would give a plan that cannot be cut. */
const USUAL_KERF: Readonly<Record<Unit, string>> = { mm: '3', cm: '0.3', m: '0.003', in: '1/8' };

export const SECONDS: SettingKind<number> = amount(1, 3600);

export const DEFAULT_SETTINGS: Settings = { ...settingsOf(DEFAULT_RULES, 'mm', '10'), kerf: USUAL_KERF.mm };

export interface SettingsReading {
  /** Meaningful only when there are no faults. */
  readonly rules: Rules;
  readonly timeLimit: number;
  readonly faults: Partial<Record<keyof Settings, string>>;
}

export function readSettings(settings: Settings): SettingsReading {
  const faults: SettingsReading['faults'] = {};
  const read = <Value>(name: keyof Settings, kind: SettingKind<Value>): Value | undefined => {
    const text = String(settings[name]).trim();
    try {
      return text === '' ? undefined : kind.read(text, settings.unit);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults[name] = error.message;
      return undefined;
    }
  };
  const length = (name: TypedSetting): Length => read(name, LENGTH) ?? 0;
  const further = furtherRules.map(([name, { kind }]) => [name, kind ? read(name, kind) : settings[name] || undefined]);
  const rules: Rules = {
    ...DEFAULT_RULES,
    ...Object.fromEntries(further.filter(([, value]) => value !== undefined)),
    kerf: length('kerf'),
    trim: settings.trimByEdge
      ? { left: length('left'), right: length('right'), bottom: length('bottom'), top: length('top') }
      : everyEdge(length('trim')),
    rotate: settings.rotate,
  };
  return { rules, timeLimit: read('timeLimit', SECONDS) ?? Number(DEFAULT_SETTINGS.timeLimit), faults };
}

/** The settings that `readSettings` turns back into these rules. */
export function settingsOf(rules: Rules, unit: Unit, timeLimit: string): Settings {
  const text = (length: Length): string => LENGTH.write(length, unit);
  const { left, right, bottom, top } = rules.trim;
  const further = furtherRules.map(([name, { kind }]) => {
    const value = rules[name];
    if (!kind) return [name, value === true];
    return [name, value === undefined && !kind.choices ? '' : kind.write(value, unit)];
  });
  return {
    ...(Object.fromEntries(further) as FurtherSettings),
    unit,
    kerf: text(rules.kerf),
    trim: text(left),
    trimByEdge: EDGES.some((edge) => rules.trim[edge] !== left),
    left: text(left),
    right: text(right),
    bottom: text(bottom),
    top: text(top),
    rotate: rules.rotate,
    timeLimit,
    anyMaterial: false,
  };
}

/** With the kerf and the trim that a file gives. */
export function withSaw(settings: Settings, given: Partial<Pick<Rules, 'kerf' | 'trim'>>): Settings {
  const rules = { ...DEFAULT_RULES, kerf: given.kerf ?? 0, trim: given.trim ?? DEFAULT_RULES.trim };
  const { kerf, trim, trimByEdge, left, right, bottom, top } = settingsOf(rules, settings.unit, settings.timeLimit);
  return {
    ...settings,
    ...(given.kerf !== undefined && { kerf }),
    ...(given.trim && { trim, trimByEdge, left, right, bottom, top }),
  };
}

/** The same saw in another unit: each length keeps its size, but an untouched kerf becomes that unit's usual one. */
export function withUnit(settings: Settings, unit: Unit): Settings {
  const { rules, faults } = readSettings(settings);
  const converted = settingsOf(rules, unit, settings.timeLimit);
  const lengths: (keyof Settings)[] = [
    'kerf',
    ...(settings.trimByEdge ? EDGES : (['trim'] as const)),
    ...furtherRules.filter(([, { kind }]) => kind?.measured).map(([name]) => name),
  ];
  // A fraction was meant as inches, even if it was typed before the unit was chosen.
  const stays = (name: keyof Settings): boolean =>
    name in faults || (unit === 'in' && String(settings[name]).includes('/'));
  const changes = Object.fromEntries(lengths.filter((name) => !stays(name)).map((name) => [name, converted[name]]));
  if (settings.kerf === USUAL_KERF[settings.unit]) changes.kerf = USUAL_KERF[unit];
  return { ...settings, ...changes, unit };
}
