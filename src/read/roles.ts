export type FileKind = 'order' | 'stock' | 'pieces';

const SIZE_ROLES = ['name', 'length', 'width', 'size', 'unit', 'quantity', 'enabled'] as const;
const MATERIAL_ROLES = ['material', 'thickness', 'type', 'grain'] as const;

/** What a column can hold in each kind of file. These are the plain headings, and the names that `--map` takes. */
export const ROLES = {
  order: [
    ...SIZE_ROLES,
    ...MATERIAL_ROLES,
    'rotate',
    'no_rotate',
    'priority',
    'extra',
    'order',
    'band_l1',
    'band_l2',
    'band_w1',
    'band_w2',
    'oversize',
    'match',
    'match_row',
    'finished_length',
    'finished_width',
  ],
  stock: [
    ...SIZE_ROLES,
    ...MATERIAL_ROLES,
    'cost',
    'offcut',
    'roll',
    'bar_width',
    'rotate',
    'no_rotate',
    'trim',
    'trim_left',
    'trim_right',
    'trim_bottom',
    'trim_top',
    'defects',
  ],
  pieces: [...SIZE_ROLES, 'value', 'rotate', 'no_rotate'],
} as const satisfies Record<FileKind, readonly string[]>;

export type Role = (typeof ROLES)[FileKind][number];

export function isRoleOf(kind: FileKind, name: string): name is Role {
  return (ROLES[kind] as readonly string[]).includes(name);
}

/** The flag that says where to look in this kind of file. */
export function flagFor(kind: FileKind, setting: 'map' | 'sheet'): string {
  return kind === 'stock' ? `--stock-${setting}` : `--${setting}`;
}
