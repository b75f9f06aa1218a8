import regularUrl from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?url';
import boldUrl from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?url';
import { zipSync } from 'fflate';
import type { Plan } from '../../model/plan.js';
import type { ExportOptions } from '../../write/export-options.js';
import { exportPlan, type PlanFile } from '../../write/export-plan.js';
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

/** One file to download: the format's own, or a zip of several. No format at all gives plan.json. */
async function exportFile(plan: Plan, { font, ...options }: ExportRequest): Promise<ExportedFile> {
  const warnings: string[] = [];
  const files: PlanFile[] = [];
  const loadFont: ExportOptions['loadFont'] = async () =>
    font ? { regular: font } : { regular: await fetchBytes(regularUrl), bold: await fetchBytes(boldUrl) };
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

const service = { exportFile };
export type ExportService = typeof service;

answerCalls(service);
