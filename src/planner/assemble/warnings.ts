import { hasOwnAllowance, oversizeOf } from '../../model/cut-size.js';
import type { Job, Material, Part } from '../../model/job.js';
import { inUnit, type Length, NANOMETRES, type Unit } from '../../model/length.js';
import { normalName, serves } from '../../model/material.js';

/** Thicknesses that differ by no more than this length, and no more than this fraction, are probably meant as one. */
const HAIR = { length: NANOMETRES.mm / 2, fraction: 0.03 };
/** Past this many pairs of near thicknesses, more warnings add nothing. */
const MOST_PAIRS = 10;
const NAMES_SHOWN = 3;

/** What is probably not meant as the job says it. */
export function jobWarnings(job: Job): string[] {
  const { stock, rules } = job;
  const parts = job.parts.filter((part) => part.quantity > 0 || part.extra);
  const names = new Set(stock.map((row) => normalName(row.material)).filter(Boolean));
  const thicknesses = new Set(stock.flatMap((row) => row.thickness ?? []));
  const kindsOfStock = new Set(stock.flatMap((row) => (row.offcut ? [] : JSON.stringify([row.name, row.fields]))));
  const hasBars = stock.some((row) => row.bar);
  const byName = new Map<string, boolean>();
  const hasSeveralThicknesses = (part: Part): boolean => {
    const name = normalName(part.material);
    if (!byName.has(name)) {
      const alike = stock.filter((row) => !name || !row.material || normalName(row.material) === name);
      byName.set(name, new Set(alike.flatMap((row) => row.thickness ?? [])).size > 1);
    }
    return byName.get(name) === true;
  };
  const about = (applies: boolean, concerns: (part: Part) => boolean, text: string): string[] => {
    const concerned = applies ? parts.filter(concerns) : [];
    return concerned.length > 0 ? [`${listed(concerned)}: ${text}`] : [];
  };
  return [
    ...nearThicknesses(parts, stock, job.unit),
    ...about(
      hasBars,
      (part) => part.bar === true && !part.barWidth && stock.some((row) => serves(row, { ...part, bar: false })),
      'there is no width, which means a bar, but the material also comes in plates or rolls. For a panel, give its width.',
    ),
    ...about(
      hasBars,
      (part) => !!part.barWidth && stock.some((row) => serves(row, part) && !row.barWidth),
      'the stock has no width, so it is taken for bars as wide as the part. For plates, give the stock its width.',
    ),
    ...about(
      names.size > 1,
      (part) => !normalName(part.material),
      'no material is given and the stock has several, so any of them may be used.',
    ),
    ...about(
      names.size === 0 && kindsOfStock.size > 1 && new Set(parts.map(({ material }) => normalName(material))).size > 1,
      (part) => normalName(part.material) !== '',
      'the stock names no materials, so any of its plates may be used. Give it a material column.',
    ),
    ...about(
      thicknesses.size > 1,
      (part) => part.thickness === undefined && hasSeveralThicknesses(part),
      'no thickness is given and the stock has several, so any of them may be used.',
    ),
    ...about(
      rules.deductBands,
      (part) =>
        !hasOwnAllowance(part) && Object.values(part.bands ?? {}).some((band) => band && band.thickness === undefined),
      'an edge band has no thickness, so nothing is deducted for it. Write the thickness in the band column.',
    ),
    ...about(
      rules.deductBands,
      (part) => hasOwnAllowance(part) && part.bands !== undefined,
      'the order gives both a cut size and a finished size, so the cut size is used and no bands are deducted.',
    ),
    ...about(
      true,
      (part) => hasOwnAllowance(part) && oversizeOf(part, rules) > 0,
      'the order gives both a cut size and a finished size, so the cut size is used and no oversize is added.',
    ),
    ...about(
      !rules.rotate,
      (part) => part.rotate === true,
      'the order allows turning, but the job forbids all turning, so none is turned.',
    ),
  ];
}

function listed(parts: readonly Part[]): string {
  const names = parts.slice(0, NAMES_SHOWN).map(({ name }) => `"${name}"`);
  const more = parts.length > NAMES_SHOWN ? ` and ${parts.length - NAMES_SHOWN} more` : '';
  return `${parts.length > 1 ? 'Parts' : 'Part'} ${names.join(', ')}${more}`;
}

/** Compares each thickness that a part has with its neighbours among the parts and plates of the same name. */
function nearThicknesses(parts: readonly Material[], stock: readonly Material[], unit: Unit): string[] {
  const byName = new Map<string, { label?: string; ordered: Set<Length> }>();
  for (const { material, thickness } of parts) {
    if (thickness === undefined) continue;
    const name = normalName(material);
    const entry = byName.get(name) ?? { label: material, ordered: new Set() };
    byName.set(name, entry);
    entry.ordered.add(thickness);
  }
  const plates = stock.map(({ material, thickness }) => ({ name: normalName(material), thickness }));
  const warnings: string[] = [];
  for (const [name, { label, ordered }] of byName) {
    const stocked = plates
      .filter((row) => !name || !row.name || row.name === name)
      .flatMap((row) => row.thickness ?? []);
    const sorted = [...new Set([...ordered, ...stocked])].sort((a, b) => a - b);
    for (let index = 1; index < sorted.length && warnings.length < MOST_PAIRS; index++) {
      const [thin, thick] = [sorted[index - 1], sorted[index]];
      if (thick - thin > Math.min(HAIR.length, HAIR.fraction * thick)) continue;
      if (!ordered.has(thin) && !ordered.has(thick)) continue;
      warnings.push(
        `The thicknesses ${withEqualDecimals([thick, thin], unit)}${name ? ` of "${label}"` : ''} differ by a hair, ` +
          'and are planned as two materials. If they are one, write them alike.',
      );
    }
  }
  return warnings;
}

/** `0.750 in and 0.749 in`, where a fraction would hide how near they are. */
function withEqualDecimals(lengths: readonly Length[], unit: Unit): string {
  const values = lengths.map((length) => inUnit(length, unit));
  const decimals = Math.max(...values.map((value) => String(value).split('.')[1]?.length ?? 0));
  return values.map((value) => `${value.toFixed(decimals)} ${unit}`).join(' and ');
}
