import { quoted } from '../quoted.js';
import type { Grid, Row, Skipped } from '../reading.js';

/** The line under a header: `|---|:-:|` or `--- | ---`. */
const RULER = /^(?=.*\|)(?=.*-)[-:| \t]+$/;
const HAS_RULER = new RegExp(RULER.source, 'm');
/** A heading, a line in bold, or a line that announces what follows. */
const TITLE = /^(?:#+ .*|\*\*[^*]*\*\*:?|[^-*>|].{0,80}:)$/;
/** Lines that speak of the tables' unit or material. */
const SETTING =
  /^\W*(?:material|units?|(?:all )?(?:sizes|dimensions|measurements) (?:are )?in|all (?:sizes|dimensions|measurements))\b/i;

function withoutMarkup(text: string): string {
  return text
    .replace(/(\*\*|__|`)(.+?)\1/g, '$2')
    .replace(/<br ?\/?>|&nbsp;/gi, ' ')
    .replace(/\\([|*_"])/g, '$1')
    .trim();
}

function cellsOf(line: string): string[] {
  return line
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map(withoutMarkup);
}

export function isMarkdown(text: string): boolean {
  return text.includes('|') && HAS_RULER.test(text);
}

/** The tables of a Markdown page, with its headings as their titles. Its prose is skipped. */
export function markdownGrid(text: string, file: string): Grid {
  const lines = text.split('\n').map((line) => line.trim());
  const [rows, skipped, headerLines]: [Row[], Skipped[], number[]] = [[], [], []];
  let inTable = false;
  for (const [at, source] of lines.entries()) {
    const line = at + 1;
    if (!/[\p{L}\d]/u.test(source)) continue;
    // A ruler under every row only draws the table.
    const isHeader: boolean =
      source.includes('|') && RULER.test(lines[line] ?? '') && !(inTable && lines[at - 1]?.includes('|'));
    inTable = isHeader || (inTable && source.includes('|') && !source.startsWith('#'));
    if (isHeader) headerLines.push(line);
    if (inTable) rows.push({ line, cells: cellsOf(source) });
    else if (TITLE.test(source) || SETTING.test(source))
      rows.push({ line, cells: [withoutMarkup(source.replace(/^#+/, ''))] });
    else skipped.push({ line, reason: `prose: ${quoted(source)}` });
  }
  return { file, delimiter: '|', rows, skipped, headerLines };
}
