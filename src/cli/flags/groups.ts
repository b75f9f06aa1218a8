import { type Command, Option } from 'commander';
import { type DecimalMark, UNITS, type Unit } from '../../model/length.js';
import { DECIMAL_WORDS, decimalMarkOf } from '../../node/decimal-words.js';
import { DEFAULT_SECONDS } from '../../pattern/budget.js';
import { assignments, decimal, orWord, wholeNumber } from './values.js';

/** The most stages, levels of search or plates in a book that a flag may ask for. */
export const LARGEST_COUNT = 1000;
/** A timer cannot wait much longer than three weeks. */
const LONGEST_SECONDS = 1_000_000;

export interface ReadFlags {
  readonly unit?: Unit;
  readonly map?: Record<string, string>;
  readonly sheet?: string;
  readonly encoding?: string;
  readonly decimal?: DecimalMark;
}

export function addReadFlags(command: Command): void {
  const decimalMark = new Option('--decimal <mark>', 'the decimal mark, where a file leaves it open');
  const choose = decimalMark.choices(DECIMAL_WORDS).parseArg;
  command
    .optionsGroup('Reading:')
    .addOption(new Option('--unit <unit>', 'the unit of sizes (default: what the file states, else mm)').choices(UNITS))
    .option('--map <role=heading>', 'say which column is what; repeatable', assignments('length="Cut L"'))
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', 'the text encoding, such as windows-1250')
    .addOption(decimalMark.argParser((text) => decimalMarkOf(choose?.(text, text) ?? text)));
}

/** Lengths stay text until the job's unit is known. */
export interface SawFlags {
  readonly kerf?: string;
  readonly trim?: string;
  readonly stages?: number | 'any';
  readonly rotate: boolean;
}

export function addSawFlags(command: Command): void {
  command
    .optionsGroup('Saw rules:')
    .option('--kerf <length>', 'the width that the blade removes (default: 0)')
    .option('--trim <length>', 'what is lost at every edge, or left,right,bottom,top (default: 0)')
    .option('--stages <N|any>', 'the most rounds of cuts (default: any)', orWord('any', wholeNumber(1, LARGEST_COUNT)))
    .option('--no-rotate', 'never turn a part');
}

export function timeLimitOption(): Option {
  const advice = `Write a number of seconds above 0 and up to ${LONGEST_SECONDS}.`;
  return new Option('--time-limit <seconds>', 'bounds the whole command')
    .argParser(decimal((seconds) => seconds > 0 && seconds <= LONGEST_SECONDS, advice))
    .default(DEFAULT_SECONDS);
}

export interface FileFlags {
  readonly out?: string;
  readonly format?: string;
  readonly paper?: 'a4' | 'letter';
  readonly labels?: string;
  readonly code?: 'qr' | 'code128';
  readonly font?: string;
  readonly layer?: Record<string, string>;
}

export function addFileFlags(command: Command, out: Option): void {
  command
    .optionsGroup('Files:')
    .addOption(out)
    .option('--format <list>', 'any of pdf,svg,csv,labels,dxf,xlsx,ptx (default: pdf,svg,csv)')
    .addOption(new Option('--paper <size>', 'the paper of plan.pdf').choices(['a4', 'letter']))
    .option('--labels <sheet|LxW>', 'the label sheet, or the size of one label on a roll')
    .addOption(new Option('--code <kind>', 'the code on each label').choices(['qr', 'code128']))
    .option('--font <file>', 'a TrueType or OpenType font for the PDFs')
    .option('--layer <role=name>', 'rename the DXF layer plate, parts, cuts or text', assignments('cuts=SAW'));
}
