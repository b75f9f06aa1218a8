import { type Edges, formatSize, type Rectangle, type Size } from './geometry.js';
import { BAND_EDGES, type Job, type Material, type Part, type Rules, type Stock } from './job.js';
import { inUnit, type Length, UNITS, type Unit } from './length.js';
import { LIMITS } from './limits.js';
import { matchFaults } from './matched.js';
import { MOST_SECONDS } from './saw-times.js';

/** What is wrong with a value, or nothing. */
type Finding = string | false | undefined;

/** The values of a job that are out of range, as sentences. */
export function jobFaults({ unit, parts, stock, rules }: Job): string[] {
  if (!UNITS.includes(unit)) return [`"${unit}" is not a unit. Use one of ${UNITS.join(', ')}.`];
  if (parts.length === 0) return ['The order has no parts.'];
  if (stock.length === 0) return ['There is no stock. Give a plate size or a stock list.'];
  if (parts.length > LIMITS.rows)
    return [`The order has ${parts.length} rows, and the limit is ${LIMITS.rows}. Plan it in batches.`];
  if (stock.length > LIMITS.stockRows)
    return [`The stock list has ${stock.length} rows, and the limit is ${LIMITS.stockRows}. Leave some out.`];

  const faults: string[] = [];
  const report = (place: string, findings: readonly Finding[]): void => {
    for (const finding of findings) if (finding) faults.push(`${place}: ${finding}.`);
  };
  for (const [index, part] of parts.entries()) report(`Part ${index + 1} ("${part.name}")`, partFindings(part, unit));
  for (const [index, row] of stock.entries()) report(`Stock row ${index + 1}`, stockFindings(row, unit));
  report(
    'Rules',
    ruleFindings(
      rules,
      unit,
      stock.some((row) => row.bar),
    ),
  );
  return [...faults, ...matchFaults(parts)];
}

function partFindings(part: Part, unit: Unit): Finding[] {
  const { thickness, extra, priority, bands, finished } = part;
  return [
    length('length', part.length, 1, unit),
    ...across(part, unit),
    thickness !== undefined && length('thickness', thickness, 0, unit),
    count('quantity', part.quantity, 0),
    extra !== undefined && count('number of extras', extra, 0),
    part.earlier && (count('whole order', part.earlier.ordered, 0) || count('number cut earlier', part.earlier.cut, 0)),
    priority !== undefined && !Number.isFinite(priority) && `the priority must be a number, not ${priority}`,
    ...(bands
      ? BAND_EDGES.map((edge) => length(`thickness of band ${edge}`, bands[edge]?.thickness ?? 0, 0, unit))
      : []),
    finished && length('finished length', finished.length, 1, unit),
    finished && length('finished width', finished.width, part.bar ? 0 : 1, unit),
    part.bandsDeducted && !finished && 'its bands are marked as deducted, but it has no finished size',
    length('oversize', part.oversize ?? 0, 0, unit),
    part.oversized && !finished && 'it is marked as oversized, but it has no finished size',
    part.match?.trim() === '' && 'its match has no name',
    part.matchRow !== undefined && part.match === undefined && 'it has a match row, but no match to say of which set',
  ];
}

function stockFindings(row: Stock, unit: Unit): Finding[] {
  return [
    row.roll ? length('length', row.length, 0, unit, LIMITS.roll) : length('length', row.length, 1, unit),
    ...across(row, unit),
    row.bar && row.roll && 'it cannot be both a bar and a roll',
    row.thickness !== undefined && length('thickness', row.thickness, 0, unit),
    row.cost !== undefined && price('cost', row.cost),
    row.quantity !== undefined && count('quantity', row.quantity, 0),
    row.trim && trim(row.trim, unit),
    (row.defects?.length ?? 0) > LIMITS.defects && `it has more than the limit of ${LIMITS.defects} defects`,
    row.roll && row.defects?.length
      ? 'a roll cannot have defects. List its sound lengths as rolls of their own'
      : false,
    row.defects?.map((defect) => defectFinding(row, defect, unit)).find(Boolean),
  ];
}

export function defectFinding(row: Stock, defect: Rectangle, unit: Unit): Finding {
  const value = (['x', 'y', 'length', 'width'] as const).map((key) => length(`defect's ${key}`, defect[key], 0, unit));
  const isOutside = defect.x >= row.length || (!row.bar && defect.y >= row.width);
  const place = `(${inUnit(defect.x, unit)}, ${inUnit(defect.y, unit)})`;
  return (
    value.find(Boolean) || (isOutside && `the defect at ${place} lies outside its ${formatSize(row, unit)} ${unit}`)
  );
}

function ruleFindings(rules: Rules, unit: Unit, hasBars: boolean): Finding[] {
  const { stages, firstCut, minOffcut, offcutValue = 100 } = rules;
  return [
    length('kerf', rules.kerf, 0, unit),
    trim(rules.trim, unit),
    stages !== undefined && count('number of stages', stages, 1),
    ![undefined, 'length', 'width'].includes(firstCut) && `the first cut must be length or width, not "${firstCut}"`,
    minOffcut && length("smallest offcut's length", minOffcut.length, 1, unit),
    minOffcut && length("smallest offcut's width", minOffcut.width, hasBars ? 0 : 1, unit),
    ...machineFindings(rules, unit),
    !(offcutValue >= 0 && offcutValue <= 100) && `the value of an offcut must be from 0 to 100%, not ${offcutValue}`,
    length('band overhang', rules.bandOverhang ?? 0, 0, unit),
    length('oversize', rules.oversize ?? 0, 0, unit),
    price('set-up cost', rules.setupCost),
    count('number of plates in a book', rules.book, 1),
    rules.maxFence !== undefined && length('farthest fence setting', rules.maxFence, 1, unit),
    price('cost of an hour', rules.hourCost ?? 0),
    time('a cut', rules.cutSeconds),
    time('a pick-up', rules.pickupSeconds),
    time('a fence move', rules.fenceSeconds),
    time('loading the saw', rules.loadSeconds),
  ];
}

function machineFindings(rules: Rules, unit: Unit): Finding[] {
  const { kerf, minStrip = 0, maxStrip, minWaste = 0, maxCut, maxStacks } = rules;
  return [
    length('narrowest strip', minStrip, 0, unit),
    maxStrip !== undefined && length('widest strip', maxStrip, 1, unit),
    minStrip > (maxStrip ?? Infinity) && 'the narrowest strip must be no wider than the widest',
    length('thinnest waste', minWaste, 0, unit),
    maxCut !== undefined && length('longest cut', maxCut, 1, unit),
    maxCut !== undefined &&
      maxCut < 2 * Math.max(minWaste, kerf) + kerf &&
      'the longest cut must span two pieces of the thinnest waste and a kerf',
    maxStacks !== undefined && count('number of stacks', maxStacks, 1),
  ];
}

function across({ width, bar, barWidth }: Size & Material, unit: Unit): Finding[] {
  if (!bar) return [length('width', width, 1, unit), barWidth !== undefined && 'it has a bar width, but is no bar'];
  return [
    width !== 0 && 'the width of a bar must be 0',
    barWidth !== undefined && length('bar width', barWidth, 1, unit),
  ];
}

function trim({ left, right, bottom, top }: Edges<Length>, unit: Unit): Finding {
  return [left, right, bottom, top].map((edge) => length('trim', edge, 0, unit)).find(Boolean);
}

function length(what: string, value: Length, least: 0 | 1, unit: Unit, most: Length = LIMITS.side): Finding {
  if (Number.isInteger(value) && value >= least && value <= most) return false;
  const given = `${inUnit(value, unit)} ${unit}`;
  if (value > most) return `the ${what} of ${given} is past the limit of ${inUnit(most, 'm')} m. Check the unit`;
  if (value < least) return `the ${what} must be ${least === 0 ? '0 or more' : 'more than 0'}, not ${given}`;
  return `the ${what} must be a whole number of nanometres, not ${value}`;
}

function count(what: string, value: number, least: 0 | 1): Finding {
  const sound = Number.isInteger(value) && value >= least && value <= LIMITS.quantity;
  return !sound && `the ${what} must be a whole number from ${least} to the limit of ${LIMITS.quantity}, not ${value}`;
}

function price(what: string, value: number): Finding {
  const sound = Number.isFinite(value) && value >= 0 && value <= LIMITS.cost;
  return !sound && `the ${what} must be from 0 to the limit of ${LIMITS.cost}, not ${value}`;
}

function time(what: string, seconds = 0): Finding {
  const sound = seconds >= 0 && seconds <= MOST_SECONDS;
  return !sound && `the time for ${what} must be from 0 to ${MOST_SECONDS} seconds, not ${seconds}`;
}
