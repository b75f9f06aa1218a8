const READING_OPTIONS = '“Reading options”';
const COLUMN_MENU = 'the menu above the column';

/** Each flag that the reader's advice names, and the control that does the same here. The first match wins. */
const CONTROLS: readonly (readonly [RegExp, string])[] = [
  [/ \(--decimal [.,]\)/g, ''],
  [/Give that flag/g, `Choose the decimal mark under ${READING_OPTIONS}`],
  [/^--decimal|(?<=\. )--decimal/g, `The decimal mark under ${READING_OPTIONS}`],
  [/--decimal/g, `the decimal mark under ${READING_OPTIONS}`],
  [
    /Add a heading, or name the column .*|Head the right ones? .*/g,
    'Choose it in the menu above a column, or add a column.',
  ],
  [/--map with column numbers/g, 'the menus above the columns'],
  [/--map \w+=(?:"[^"]*"|\d+)?(\.?)/g, `${COLUMN_MENU}$1`],
  [/Leave out --encoding, or name another/g, 'Choose another encoding'],
  [/with --(?:sheet|encoding)/g, `under ${READING_OPTIONS}`],
  [/(?<=\. )--unit/g, 'The Unit setting'],
  [/--unit/g, 'the Unit setting'],
  [/--trim/g, 'the Trim setting'],
  [/use --no-rotate/g, 'untick “Parts may turn”'],
  [/with --font/g, 'under “Other files”'],
  [/Give the plan.json that "platecut plan --out" wrote/g, 'Open a plan.json that Platecut saved'],
];

/** A message of the reader or planner, with the page's controls in place of command-line flags. */
export function inPageWords(message: string): string {
  return CONTROLS.reduce((text, [flag, control]) => text.replace(flag, control), message);
}
