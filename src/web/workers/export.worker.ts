import regularUrl from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?url';
import boldUrl from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?url';
import { zipSync } from 'fflate';
import type { Plan } from '../../model/plan.js';
import type { ExportOptions } from '../../write/export-options.js';
import { exportPlan, type PlanFile } from '../../write/export-plan.js';
import type { Quote } from '../../write/pdf/quote-pdf.js';
import { answerCalls, WORKER_LOST } from './calls.js';

interface ExportRequest extends Omit<ExportOptions, 'loadFont' | 'warn' | 'onRefusal'> {
  /** The bytes of the user's own font. */
  readonly font?: Uint8Array;
}

export interface ExportedFile extends PlanFile {
  readonly warnings: readonly string[];
}

async function fetchBytes(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(WORKER_LOST);
  return new Uint8Array(await response.arrayBuffer());
}

function fontLoader(own: Uint8Array | undefined): ExportOptions['loadFont'] {
  return async () =>
    own ? { regular: own } : { regular: await fetchBytes(regularUrl), bold: await fetchBytes(boldUrl) };
}

async function exportQuote(
  quote: Quote,
  { font, paper }: Pick<ExportRequest, 'font' | 'paper'>,
): Promise<ExportedFile> {
  const warnings: string[] = [];
  const { quotePdf } = await import('../../write/pdf/quote-pdf.js');
  const warn = (message: string): void => void warnings.push(message);
  return {
    name: 'quote.pdf',
    bytes: await quotePdf(quote, { formats: [], paper, loadFont: fontLoader(font), warn }),
    warnings,
  };
}

/** One file to download: the format's own, or a zip of several. No format at all gives plan.json. */
async function exportFile(plan: Plan, { font, ...options }: ExportRequest): Promise<ExportedFile> {
  const warnings: string[] = [];
  const files: PlanFile[] = [];
  const loadFont = fontLoader(font);
  const warn = (message: string): void => void warnings.push(message);
  // Among several formats, one that cannot hold the plan is no reason to withhold the others.
  const onRefusal = options.formats.length > 1 ? ({ message }: Error) => warn(message) : undefined;
  for await (const file of exportPlan(plan, { ...options, loadFont, warn, onRefusal })) {
    if (file.name !== 'plan.json' || options.formats.length !== 1) files.push(file);
  }
  if (files.length === 1) return { ...files[0], warnings };
  const name = options.formats.length === 1 ? `plan-${options.formats[0]}.zip` : 'plan.zip';
  return { name, bytes: zipSync(Object.fromEntries(files.map((file) => [file.name, file.bytes]))), warnings };
}

const service = { exportFile, exportQuote };
export type ExportService = typeof service;

answerCalls(service);
