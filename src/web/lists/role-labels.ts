import { ROLES, type Role } from '../../read/roles.js';
import type { ListKind } from '../job/draft.js';

type ListRole = (typeof ROLES)[ListKind][number];

interface RoleLabel {
  readonly label: string;
  /** What to write in the column's cells. */
  readonly help: string;
  /** A phone's number pad is enough to type it. Inches need the keyboard, for their fractions. */
  readonly keypad?: 'number' | 'length';
}

const BAND_HELP = 'The band on that edge: its name, its thickness, or x. Leave it empty for none.';
const TRIM_HELP = 'What is lost at that edge of this plate, in place of the job’s trim.';

const LABELS: Readonly<Record<ListRole, RoleLabel>> = {
  name: { label: 'Name', help: 'Shown on the drawings and labels.' },
  length: { label: 'Length', keypad: 'length', help: 'The side along the grain: 720, 72 cm or 28 3/8".' },
  width: {
    label: 'Width',
    keypad: 'length',
    help: 'The side across the grain: 560, 56 cm or 22 1/16". Leave it empty for a bar.',
  },
  size: { label: 'Size', help: 'Length and width in one cell: 720 x 560.' },
  unit: { label: 'Unit', help: 'The unit of this row: mm, cm, m or in.' },
  quantity: { label: 'Quantity', keypad: 'number', help: 'How many copies to cut.' },
  enabled: { label: 'Enabled', help: 'Write no to leave the row out.' },
  material: { label: 'Material', help: 'Parts go only on stock of the same material, or on stock that names none.' },
  thickness: {
    label: 'Thickness',
    keypad: 'length',
    help: 'Parts go only on stock of the same thickness, or on stock that names none.',
  },
  type: { label: 'Row type', help: 'Rows of hardware, edge banding and the like are left out.' },
  grain: { label: 'Grain', help: 'Write yes if the length must follow the grain.' },
  rotate: { label: 'May turn', help: 'Write no if the length must follow the grain.' },
  no_rotate: { label: 'Must not turn', help: 'Write yes if the length must follow the grain.' },
  priority: { label: 'Priority', keypad: 'number', help: 'When stock runs out, a higher number is cut first.' },
  extra: { label: 'Extras', keypad: 'number', help: 'How many more copies are welcome where they only fill waste.' },
  order: { label: 'Customer order', help: 'The plan shows what each order costs.' },
  band_l1: { label: 'Band, length 1', help: BAND_HELP },
  band_l2: { label: 'Band, length 2', help: BAND_HELP },
  band_w1: { label: 'Band, width 1', help: BAND_HELP },
  band_w2: { label: 'Band, width 2', help: BAND_HELP },
  match: {
    label: 'Match',
    help: 'Rows with one name here are cut from one piece, end to end, so that the grain runs on.',
  },
  match_row: { label: 'Match row', help: 'Matched rows that share this too lie side by side, like a pair of doors.' },
  defects: {
    label: 'Defects',
    help: 'Flaws that no part may lie on, each as x, y and size: 100 200 50x30; 900 40 5x5.',
  },
  oversize: { label: 'Oversize', keypad: 'length', help: 'Added to length and width, in place of the job’s oversize.' },
  finished_length: { label: 'Finished length', keypad: 'length', help: 'The length after banding, for the labels.' },
  finished_width: { label: 'Finished width', keypad: 'length', help: 'The width after banding, for the labels.' },
  cost: {
    label: 'Price',
    keypad: 'number',
    help: 'The price of one plate or bar, or of a metre of roll. Without prices, the plan uses the least area.',
  },
  offcut: {
    label: 'Offcut',
    help: 'Write yes for a leftover: it is used first where that saves material, and not trimmed.',
  },
  roll: {
    label: 'Roll',
    help: 'Write yes for a roll. Its length is what is left on it, or empty; its price is per metre.',
  },
  bar_width: {
    label: 'Bar width',
    keypad: 'length',
    help: 'Across a bar: parts of another width are not cut from it.',
  },
  trim: {
    label: 'Trim',
    keypad: 'length',
    help: 'What is lost at each edge of this plate, in place of the job’s trim.',
  },
  trim_left: { label: 'Trim left', keypad: 'length', help: TRIM_HELP },
  trim_right: { label: 'Trim right', keypad: 'length', help: TRIM_HELP },
  trim_bottom: { label: 'Trim bottom', keypad: 'length', help: TRIM_HELP },
  trim_top: { label: 'Trim top', keypad: 'length', help: TRIM_HELP },
};

const STOCK_LABELS: Partial<Record<Role, RoleLabel>> = {
  quantity: {
    label: 'In stock',
    keypad: 'number',
    help: 'How many plates you have. Leave it empty for as many as it takes.',
  },
  rotate: {
    label: 'Parts may turn',
    help: 'Write no to keep every part along the grain, unless its own row says yes.',
  },
  grain: { label: 'Has grain', help: 'Write no for plain boards and glass: every part may then be turned on them.' },
};

const UNUSED: RoleLabel = { label: 'Not used', help: 'Planning ignores this column; it is kept for labels.' };

export function roleLabel(kind: ListKind, role: Role | undefined): RoleLabel {
  if (role === undefined || role === 'value') return UNUSED;
  return (kind === 'stock' && STOCK_LABELS[role]) || LABELS[role];
}

/** Roles that files bring, but that have a plainer twin for typing. */
const ONLY_FROM_FILES: readonly Role[] = ['size', 'unit', 'type', 'no_rotate'];

export function rolesToAdd(kind: ListKind, taken: readonly (Role | undefined)[]): Role[] {
  const hidden = [...taken, ...ONLY_FROM_FILES, kind === 'order' && 'grain'];
  return ROLES[kind].filter((role) => !hidden.includes(role));
}
