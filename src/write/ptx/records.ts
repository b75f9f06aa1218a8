import { PTX_FIELDS, type PtxField, type PtxRecord } from '../../model/ptx.js';
import { decimalText } from '../spreadsheets/spreadsheet.js';

/** The format's limit for a part's code. It serves for all other text but the title. */
const LONGEST_TEXT = 50;

/** Latin letters and signs that Unicode does not take apart into an ASCII one and an accent. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  Æ: 'AE',
  œ: 'oe',
  Œ: 'OE',
  ø: 'o',
  Ø: 'O',
  ł: 'l',
  Ł: 'L',
  đ: 'd',
  Đ: 'D',
  ð: 'd',
  Ð: 'D',
  þ: 'th',
  Þ: 'Th',
  ı: 'i',
  '×': 'x',
  '⁄': '/',
  '–': '-',
  '—': '-',
  '·': '-',
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '′': "'",
};

/** Text on one line of ASCII, without its accents. Any other character becomes a question mark. */
export function ptxText(text: string, longest = LONGEST_TEXT): string {
  return inAscii(text).slice(0, longest).trim();
}

/** Whether `ptxText` loses more than accents. */
export function isMangled(text: string): boolean {
  const ascii = inAscii(text);
  return ascii.length > LONGEST_TEXT || ascii.split('?').length > text.split('?').length;
}

function inAscii(text: string): string {
  return text
    .replace(/(?<=\d)(?=[¼-¾⅐-⅞])/g, ' ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[\s\p{C}]+/gu, ' ')
    .replace(/[^ -~]/gu, (character) => SPELLINGS[character] ?? '?')
    .trim();
}

/** One line, which ends at the last field that is named. All records are of job 1. */
export function record<Name extends PtxRecord>(
  name: Name,
  values: Partial<Record<PtxField<Name>, string | number>>,
): string {
  const given: Partial<Record<string, string | number>> = { job: 1, ...values };
  const fields: readonly string[] = PTX_FIELDS[name];
  const cells = fields.slice(0, fields.findLastIndex((field) => field in given) + 1).map((field) => cell(given[field]));
  return `${name},${cells.join(',')}\r\n`;
}

function cell(value: string | number = ''): string {
  if (typeof value === 'number') return decimalText(value);
  const text = ptxText(value);
  return /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
