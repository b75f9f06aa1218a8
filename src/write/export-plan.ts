import { InputError } from '../model/input-error.js';
import type { Plan } from '../model/plan.js';
import type { ExportOptions, Format } from './export-options.js';
import { FORMATS } from './export-options.js';

export interface PlanFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Makes `plan.json` and the files of each format, one at a time. A format's libraries load only when it is asked for. */
export async function* exportPlan(plan: Plan, options: ExportOptions): AsyncGenerator<PlanFile> {
  const { planJson } = await import('./plan-json.js');
  yield textFile('plan.json', planJson(plan));
  for (const format of FORMATS.filter((each) => options.formats.includes(each))) {
    try {
      yield* WRITERS[format](plan, options);
    } catch (error) {
      if (!(error instanceof InputError && options.onRefusal)) throw error;
      options.onRefusal(error);
    }
  }
}

/** Whether some plan could have written a file of this name. */
export function isPlanFileName(name: string): boolean {
  return /^(plan\.(json|pdf|xlsx|ptx)|labels\.pdf|(parts|cuts|stock-after)\.csv|pattern-(0[1-9]|[1-9]\d+)\.(svg|dxf))$/.test(
    name,
  );
}

const WRITERS: Record<Format, (plan: Plan, options: ExportOptions) => AsyncGenerator<PlanFile>> = {
  async *pdf(plan, options) {
    const { planPdf } = await import('./pdf/plan-pdf.js');
    yield { name: 'plan.pdf', bytes: await planPdf(plan, options) };
  },
  async *labels(plan, options) {
    const { labelsPdf } = await import('./pdf/labels-pdf.js');
    yield { name: 'labels.pdf', bytes: await labelsPdf(plan, options) };
  },
  async *svg(plan) {
    const { patternSvg } = await import('./svg.js');
    for (const index of plan.patterns.keys()) yield textFile(patternFileName(index, 'svg'), patternSvg(plan, index));
  },
  async *dxf(plan, { layers }) {
    const { patternDxf } = await import('./dxf.js');
    for (const index of plan.patterns.keys()) {
      yield textFile(patternFileName(index, 'dxf'), patternDxf(plan, index, layers));
    }
  },
  async *csv(plan) {
    const { csvFiles } = await import('./spreadsheets/csv.js');
    yield* csvFiles(plan);
  },
  async *xlsx(plan, { warn }) {
    const { planXlsx } = await import('./xlsx.js');
    yield { name: 'plan.xlsx', bytes: await planXlsx(plan, warn) };
  },
  async *ptx(plan, { warn }) {
    const { planPtx } = await import('./ptx/plan-ptx.js');
    yield textFile('plan.ptx', planPtx(plan, warn));
  },
};

function patternFileName(index: number, extension: string): string {
  return `pattern-${String(index + 1).padStart(2, '0')}.${extension}`;
}

function textFile(name: string, text: string): PlanFile {
  return { name, bytes: new TextEncoder().encode(text) };
}
