const LINE_WIDTH = 100;
const NAME_WIDTH = 32;

/** Control characters could drive the terminal, and direction marks could reorder the figures beside a name. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ');
}

/** A user's text, short enough for a column. */
export function shortName(name: string, longest = NAME_WIDTH): string {
  const characters = [...printable(name)];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : characters.join('');
}

/** Pads cells into columns. `align` has an `l` or `r` for each column, and empty columns take no room. */
export function alignedRows(rows: readonly (readonly string[])[], align: string): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  return rows.map((row) =>
    row
      .map((cell, column) => (align[column] === 'r' ? cell.padStart(widths[column]) : cell.padEnd(widths[column])))
      .filter((cell) => cell !== '')
      .join('  ')
      .trimEnd(),
  );
}

/** A label and a list of items, broken between items, with later lines indented under the first. */
export function wrapped(label: string, items: readonly string[]): string[] {
  const lines = [label + items[0]];
  for (const item of items.slice(1)) {
    const line = lines.pop() ?? '';
    if (line.length + item.length + 2 < LINE_WIDTH) lines.push(`${line}, ${item}`);
    else lines.push(`${line},`, ' '.repeat(label.length) + item);
  }
  return lines;
}
