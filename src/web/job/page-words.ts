import { furtherRules } from './further-rules.js';

const READING_OPTIONS = '“Reading options”';

const flagOf = (rule: string): string => rule.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** Each flag that advice can name, and the control that does the same here. They are applied in this order. */
const CONTROLS: readonly (readonly [RegExp, string])[] = [
  [/--stock-(?=map|sheet)/g, '--'],
  [/ \(--decimal [.,]\)/g, ''],
  [/Give that flag/g, `Choose the decimal mark under ${READING_OPTIONS}`],
  [/--decimal/g, `the decimal mark under ${READING_OPTIONS}`],
  [/Name it by its heading or number with --map.*/g, 'Choose it in the menu above a column, or add a column.'],
  [/A header, or --map with column numbers, changes/g, 'The menus above the columns change'],
  [/--map \w+=(?:"[^"]*"|\w*)/g, 'the menu above the column'],
  [/Leave out --encoding, or name another/g, 'Choose another encoding'],
  [/with --(?:sheet|encoding)/g, `under ${READING_OPTIONS}`],
  [/with --unit or in their headings.*/g, 'in the Unit setting.'],
  [/(?<=\. )--unit/g, 'The Unit setting'],
  [/--unit/g, 'the Unit setting'],
  [/with --stages (\d+)/g, 'with the Stages setting at $1'],
  [/,? or leave ptx out of the formats/g, ''],
  [/ \(--defects\)/g, ''],
  ...furtherRules.map(([name, { label }]) => [new RegExp(`--${flagOf(name)}\\b`, 'g'), `“${label}”`] as const),
  [/--trim/g, 'the Trim setting'],
  [/use --no-rotate/g, 'untick “Parts may turn”'],
  [/with --font/g, 'under “Other files”'],
  [/Give the plan.json that "platecut plan --out" wrote/g, 'Open a plan.json that Platecut saved'],
];

/** A message of the reader or planner, with the page's controls in place of command-line flags. */
export function inPageWords(message: string): string {
  return CONTROLS.reduce((text, [flag, control]) => text.replace(flag, control), message);
}
