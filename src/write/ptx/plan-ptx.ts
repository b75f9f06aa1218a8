import { BAND_EDGES, mayTurn } from '../../model/job.js';
import { inUnit, type Length } from '../../model/length.js';
import { formatMaterial } from '../../model/material.js';
import { offcutName } from '../../model/offcut-name.js';
import type { Plan } from '../../model/plan.js';
import { planId } from '../../model/plan-id.js';
import { PTX_UNITS } from '../../model/ptx.js';
import { copiesMade, keptOffcuts } from '../../model/totals.js';
import { bandPhrase, counted, rounded } from '../phrases.js';
import { cutRecords } from './cuts.js';
import { ptxUnit, refuseDeepTrees, refusePtxJob } from './limits.js';
import { type PtxMaterial, ptxMaterials } from './materials.js';
import { type Phases, type PhaseTrim, phasesOf } from './phases.js';
import { isMangled, ptxText, record } from './records.js';

const LONGEST_TITLE = 25;
/** Exact for nanometres in millimetres, and for 64ths of an inch. */
const DECIMALS = 6;
const HEADER = { version: '1.14', origin: 0, trimType: 1 };
const OPTIMISED = 1;
const COST_PER_BOARD = 1;

/** A plan with all that its records share. */
interface Source extends Plan {
  readonly materials: readonly PtxMaterial[];
  /** By part. */
  readonly materialOf: ReadonlyMap<number, PtxMaterial>;
  /** By pattern. */
  readonly phases: readonly Phases[];
  measured(length: Length): number;
}

/** The plan for a beam saw. Throws an InputError for one that the format cannot hold. */
export function planPtx(plan: Plan, warn: (message: string) => void): string {
  const { job, patterns } = plan;
  refusePtxJob(job);
  const phases = patterns.map(({ stock, tree }) => phasesOf(job.stock[stock], tree));
  refuseDeepTrees(phases.map(({ deepest }) => deepest));
  for (const loss of lossesOf(plan)) warn(loss);

  const unit = ptxUnit(job);
  const materials = ptxMaterials(plan);
  const source: Source = {
    ...plan,
    materials,
    materialOf: new Map(materials.flatMap((material) => material.parts.map((part) => [part, material] as const))),
    phases,
    measured: (length) => rounded(inUnit(length, unit), DECIMALS),
  };
  const id = planId(plan);
  const title = `${ptxText(job.title ?? '', LONGEST_TITLE - id.length - 1)} ${id}`;
  return [
    record('HEADER', { ...HEADER, title, units: PTX_UNITS.indexOf(unit) }),
    record('JOBS', { name: title, description: job.title, status: OPTIMISED }),
    partRecords(source),
    labelRecords(source),
    boardRecords(source),
    materials.map((material) => materialRecord(source, material)),
    offcutRecords(source),
    patternRecords(source),
  ]
    .flat()
    .join('');
}

/** What the file cannot tell the saw. */
function lossesOf({ job, patterns }: Plan): string[] {
  const mangled = job.parts.filter(({ name }) => isMangled(name)).length;
  const flawed = [...patterns.keys()].filter((index) => job.stock[patterns[index].stock].defects?.length);
  return [
    mangled > 0 &&
      `plan.ptx holds only short names in Latin letters, so the row's number goes before ${counted(mangled, 'name')}, as on the labels: P12 for row 12.`,
    flawed.length > 0 &&
      `plan.ptx cannot show flaws. Load the plates of pattern ${flawed.map((index) => index + 1).join(', ')} so that the saw starts from the bottom left corner of the drawing, or a part may fall on a flaw.`,
  ].filter((loss) => loss !== false);
}

function partRecords(source: Source): string[] {
  const { job, patterns, materialOf, measured } = source;
  const made = copiesMade(source);
  const turned = new Set(
    patterns.flatMap(({ placements }) => placements.flatMap((each) => (each.rotated ? each.part : []))),
  );
  return job.parts.map((part, row) => {
    const material = materialOf.get(row);
    const isFree = material?.boards.every(({ stock }) => mayTurn(part, job.stock[stock], job.rules));
    return record('PARTS_REQ', {
      index: row + 1,
      code: isMangled(part.name) || !ptxText(part.name) ? `P${row + 1} ${part.name}` : part.name,
      material: material?.index,
      length: measured(part.length),
      width: measured(part.width),
      quantity: part.quantity,
      over: part.extra ?? 0,
      under: 0,
      grain: turned.has(row) || (isFree && part.rotate !== false) ? 0 : 1,
      produced: made.ordered[row] + made.extra[row],
    });
  });
}

/** What a saw prints on its own labels. */
function labelRecords({ job: { parts, unit }, measured }: Source): string[] {
  if (!parts.some(({ finished, order, bands }) => finished ?? order ?? bands)) return [];
  return parts.map(({ finished, order, bands }, row) => {
    const [edge1, edge2, edge3, edge4] = BAND_EDGES.map((edge) => bands?.[edge] && bandPhrase(bands[edge], unit));
    const sizes = finished && { finishedLength: measured(finished.length), finishedWidth: measured(finished.width) };
    return record('PARTS_INF', { index: row + 1, labels: 1, ...sizes, order, edge1, edge2, edge3, edge4, drawing: '' });
  });
}

function boardRecords({ job, materials, measured }: Source): string[] {
  return materials.flatMap((material) =>
    material.boards.map(({ index, stock, quantity, used }) => {
      const { name, length, width, cost, grain, offcut } = job.stock[stock];
      return record('BOARDS', {
        index,
        code: name || `${material.code}/${index}`,
        material: material.index,
        length: measured(length),
        width: measured(width),
        quantity,
        used,
        cost,
        stockFlag: 0,
        grain: grain === false ? 0 : 1,
        type: offcut ? 1 : 0,
        costMethod: COST_PER_BOARD,
      });
    }),
  );
}

function materialRecord(source: Source, material: PtxMaterial): string {
  const { job, phases, measured } = source;
  const [rip, cross] = materialTrims(source, material);
  const own = material.patterns.map((index) => phases[index]);
  return record('MATERIALS', {
    index: material.index,
    code: material.code,
    description: formatMaterial(material, job.unit),
    thickness: material.thickness && measured(material.thickness),
    book: job.rules.book,
    ripKerf: measured(job.rules.kerf),
    crossKerf: measured(job.rules.kerf),
    ripNear: measured(rip.near),
    ripFar: measured(rip.far),
    crossNear: measured(cross.near),
    crossFar: measured(cross.far),
    headTrim: 0,
    recutNear: 0,
    recutFar: 0,
    deepestPhase: own.reduce((most, { deepest }) => Math.max(most, deepest), 1),
    headCuts: 0,
    turning: own.some(({ isTurned }) => isTurned) ? 1 : 0,
    separateDuplicates: 0,
  });
}

/** A material has one set of trims: the least of its patterns, so that all fit. One that loses more says so in its cuts. */
function materialTrims({ job, phases }: Source, { patterns }: PtxMaterial): readonly PhaseTrim[] {
  if (patterns.length === 0) {
    const { left, right, bottom, top } = job.rules.trim;
    return [
      { near: bottom, far: top },
      { near: left, far: right },
    ];
  }
  const least = (phase: number, edge: keyof PhaseTrim): Length =>
    patterns.reduce((trim, index) => Math.min(trim, phases[index].trims[phase][edge]), Infinity);
  return [0, 1].map((phase) => ({ near: least(phase, 'near'), far: least(phase, 'far') }));
}

function offcutRecords(source: Source): string[] {
  const { job, patterns, materialOf, measured } = source;
  return keptOffcuts(source)
    .sort((a, b) => a.number - b.number)
    .map(({ number, pattern, length, width, quantity }) =>
      record('OFFCUTS', {
        index: number,
        code: offcutName(job, number),
        material: materialOf.get(patterns[pattern].placements[0].part)?.index,
        length: measured(length),
        width: measured(width),
        quantity,
      }),
    );
}

function patternRecords(source: Source): string[] {
  const { job, patterns, materials, phases, measured } = source;
  const { kerf, book } = job.rules;
  const records: string[] = [];
  for (const material of materials) {
    const setting = { kerf, trims: materialTrims(source, material), measured };
    for (const index of material.patterns) {
      const { stock, count } = patterns[index];
      const board = material.boards.find((each) => each.stock === stock)?.index;
      const type = phases[index].isTurned ? 1 : 0;
      const head = record('PATTERNS', { index: index + 1, board, type, count, cycles: Math.ceil(count / book), book });
      records[index] = head + cutRecords(patterns[index], index + 1, phases[index], setting).join('');
    }
  }
  return records;
}
