import { type Direction, type Edges, everyEdge } from '../../model/geometry.js';
import { InputError } from '../../model/input-error.js';
import type { Rules } from '../../model/job.js';
import type { Length, Unit } from '../../model/length.js';
import { LIMITS } from '../../model/limits.js';
import { parseLength, parseSize } from '../../read/length-text.js';
import { exactLength } from './exact-length.js';

export const EDGES = ['left', 'right', 'bottom', 'top'] as const;

/** The rules as the user typed them. */
export interface Settings extends Edges<string> {
  readonly unit: Unit;
  readonly kerf: string;
  readonly trim: string;
  /** When set, the four edges' own trims stand in for `trim`. */
  readonly trimByEdge: boolean;
  readonly rotate: boolean;
  readonly stages: string;
  readonly firstCut: Direction | 'either';
  readonly minOffcut: string;
  readonly deductBands: boolean;
  readonly setupCost: string;
  readonly book: string;
  readonly timeLimit: string;
}

export type TypedSetting = { [Key in keyof Settings]: string extends Settings[Key] ? Key : never }[keyof Settings];

/** A usual panel saw's blade. A forgotten kerf of 0 would give a plan that cannot be cut. */
const USUAL_KERF: Readonly<Record<Unit, string>> = { mm: '3', cm: '0.3', m: '0.003', in: '1/8' };
const LONGEST_SEARCH_SECONDS = 3600;

export const DEFAULT_SETTINGS: Settings = {
  unit: 'mm',
  kerf: USUAL_KERF.mm,
  trim: '0',
  trimByEdge: false,
  ...everyEdge('0'),
  rotate: true,
  stages: '',
  firstCut: 'either',
  minOffcut: '',
  deductBands: false,
  setupCost: '0',
  book: '1',
  timeLimit: '10',
};

export interface SettingsReading {
  /** Meaningful only when there are no faults. */
  readonly rules: Rules;
  readonly timeLimit: number;
  readonly faults: Partial<Record<TypedSetting, string>>;
}

export function readSettings(settings: Settings): SettingsReading {
  const faults: SettingsReading['faults'] = {};
  const read = <Value>(key: TypedSetting, parse: (text: string) => Value): Value | undefined => {
    const text = settings[key].trim();
    try {
      return text === '' ? undefined : parse(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults[key] = error.message;
      return undefined;
    }
  };
  const length = (key: TypedSetting): Length => read(key, (text) => parseLength(text, settings.unit)) ?? 0;
  const rules: Rules = {
    kerf: length('kerf'),
    trim: settings.trimByEdge
      ? { left: length('left'), right: length('right'), bottom: length('bottom'), top: length('top') }
      : everyEdge(length('trim')),
    rotate: settings.rotate,
    stages: read('stages', parseCount),
    firstCut: settings.firstCut === 'either' ? undefined : settings.firstCut,
    minOffcut: read('minOffcut', (text) => parseSize(text, settings.unit)),
    deductBands: settings.deductBands,
    setupCost: read('setupCost', (text) => parseAmount(text, 0, LIMITS.cost)) ?? 0,
    book: read('book', parseCount) ?? 1,
  };
  const timeLimit = read('timeLimit', (text) => parseAmount(text, 1, LONGEST_SEARCH_SECONDS));
  return { rules, timeLimit: timeLimit ?? Number(DEFAULT_SETTINGS.timeLimit), faults };
}

function parseCount(text: string): number {
  if (!/^0*[1-9]\d{0,5}$/.test(text)) throw new InputError('Write a whole number, 1 or more.');
  return Number(text);
}

function parseAmount(text: string, least: number, most: number): number {
  if (/^[1-9]\d{0,2},\d{3}$/.test(text))
    throw new InputError('Write thousands without a mark, or decimals with a point.');
  const amount = /^(\d+[.,]?\d*|[.,]\d+)$/.test(text) ? Number(text.replace(',', '.')) : Number.NaN;
  if (amount >= least && amount <= most) return amount;
  throw new InputError(amount > most ? `Write at most ${most}.` : `Write a number, ${least} or more.`);
}

/** The settings that `readSettings` turns back into these rules. */
export function settingsOf(rules: Rules, unit: Unit, timeLimit: string): Settings {
  const text = (length: Length): string => exactLength(length, unit);
  const { left, right, bottom, top } = rules.trim;
  return {
    unit,
    kerf: text(rules.kerf),
    trim: text(left),
    trimByEdge: EDGES.some((edge) => rules.trim[edge] !== left),
    left: text(left),
    right: text(right),
    bottom: text(bottom),
    top: text(top),
    rotate: rules.rotate,
    stages: String(rules.stages ?? ''),
    firstCut: rules.firstCut ?? 'either',
    minOffcut: rules.minOffcut ? `${text(rules.minOffcut.length)} x ${text(rules.minOffcut.width)}` : '',
    deductBands: rules.deductBands,
    setupCost: String(rules.setupCost),
    book: String(rules.book),
    timeLimit,
  };
}

/** The same saw in another unit: each length keeps its size, but an untouched kerf becomes that unit's usual one. */
export function withUnit(settings: Settings, unit: Unit): Settings {
  const { rules, faults } = readSettings(settings);
  const converted = settingsOf(rules, unit, settings.timeLimit);
  const lengths: TypedSetting[] = ['kerf', 'minOffcut', ...(settings.trimByEdge ? EDGES : (['trim'] as const))];
  // A fraction was meant as inches, even if it was typed before the unit was chosen.
  const stays = (key: TypedSetting): boolean => key in faults || (unit === 'in' && settings[key].includes('/'));
  const changes = Object.fromEntries(lengths.filter((key) => !stays(key)).map((key) => [key, converted[key]]));
  if (settings.kerf === USUAL_KERF[settings.unit]) changes.kerf = USUAL_KERF[unit];
  return { ...settings, ...changes, unit };
}
