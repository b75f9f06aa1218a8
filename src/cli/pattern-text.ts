import { formatSize, squareMetres } from '../model/geometry.js';
import { DEFAULT_RULES } from '../model/job.js';
import { formatLength, type Unit } from '../model/length.js';
import type { PlateRequest, PlateResult } from '../pattern/solve-plate.js';
import { counted, formatYield, rulesInForce } from '../write/phrases.js';
import { alignedRows, shortName } from '../write/text-layout.js';

/** Sums of decimal values carry float noise in their last digits. */
const VALUE_DIGITS = 14;

/** The result of `pattern` for people: its value, the rules in force, and where each part lies. */
export function patternText({ pieces, plate, rules, search }: PlateRequest, result: PlateResult, unit: Unit): string {
  const { value, optimal, placements, nodes, cutPositions } = result;
  const covered = placements.reduce((sum, { part }) => sum + squareMetres(pieces[part]), 0);
  const parts = pieces.map((piece) => ({ ...piece, name: '', quantity: 1 }));
  const inForce = rulesInForce({ unit, parts, stock: [plate], rules: { ...DEFAULT_RULES, ...rules } });
  const rows = placements.map(({ part, x, y, rotated }) => [
    shortName(pieces[part].name || `part ${part + 1}`),
    formatSize(pieces[part], unit),
    formatLength(x, unit),
    formatLength(y, unit),
    rotated ? 'turned' : '',
  ]);
  return [
    `Value ${Number(value.toPrecision(VALUE_DIGITS))}: ${optimal ? 'the maximum' : 'the best found, not proven'}`,
    `${counted(placements.length, 'part')} on ${formatSize(plate, unit)} ${unit}, yield ${formatYield(covered / squareMetres(plate))}`,
    `Rules: ${inForce.join(', ')}`,
    `Search: ${search ?? 'dfhc'}, ${counted(nodes, 'node')}, ${cutPositions.length} cut positions along the length and ${cutPositions.width} along the width`,
    '',
    ...(rows.length > 0 ? alignedRows([['Part', 'Size', 'x', 'y', ''], ...rows], 'lrrrl') : []),
  ].join('\n');
}
