import { formatSize, type Size } from '../../model/geometry.js';
import { grouped } from '../../model/grouped.js';
import { InputError } from '../../model/input-error.js';
import type { Job } from '../../model/job.js';
import { inUnit, type Length } from '../../model/length.js';
import { materialKey, serves } from '../../model/material.js';
import { PTX_MOST } from '../../model/ptx.js';

const LONGEST_SIDE = { mm: 9999.9, in: 999.9 };
const DEEPEST_PHASE = 9;
/** Taking the waste off a part can add a phase in each direction to the stages. */
const SAFE_STAGES = DEEPEST_PHASE - 2;
const INSTEAD = 'leave ptx out of the formats';

export function ptxUnit({ unit }: Job): 'mm' | 'in' {
  return unit === 'in' ? 'in' : 'mm';
}

/** Throws an InputError for a job of which no plan fits a PTX file, so that no search need be spent on it. */
export function refusePtxJob(job: Job): void {
  const unit = ptxUnit(job);
  const isLong = (side: Length): boolean => inUnit(side, unit) > LONGEST_SIDE[unit];
  const materials = grouped(job.parts, materialKey).map(([part]) => part);
  const boards = job.stock.filter((row) => materials.some((material) => serves(row, material)));
  if (materials.some(({ bar }) => bar) || boards.some(({ roll }) => roll)) {
    throw new InputError(
      `PTX holds boards, and this job cuts from bars or a roll. Plan its panels as a job of their own, or ${INSTEAD}.`,
    );
  }
  const rows: readonly Size[] = [...job.parts, ...boards];
  const long = rows.find(({ length, width }) => isLong(length) || isLong(width));
  if (long) {
    throw new InputError(
      `PTX holds no side over ${LONGEST_SIDE[unit]} ${unit}, and the job has the size ${formatSize(long, job.unit)} ${job.unit}. Take that row out, or ${INSTEAD}.`,
    );
  }
  const many = job.parts.find(({ quantity, extra = 0 }) => quantity + extra > PTX_MOST);
  if (many) {
    throw new InputError(
      `PTX holds at most ${PTX_MOST} copies of a part, and "${many.name}" has more. Plan the order in batches, or ${INSTEAD}.`,
    );
  }
}

/** `deepest` is each pattern's deepest phase. */
export function refuseDeepTrees(deepest: readonly number[]): void {
  const index = deepest.findIndex((phase) => phase > DEEPEST_PHASE);
  if (index < 0) return;
  throw new InputError(
    `Pattern ${index + 1} takes ${deepest[index]} rounds of cuts, and PTX holds ${DEEPEST_PHASE}. ` +
      `Plan it again with --stages ${SAFE_STAGES}, or with fewer if your saw takes fewer, or ${INSTEAD}.`,
  );
}
