const LONGEST_QUOTE = 60;

/** Users' text on one line, without the control codes that a terminal would obey. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
}

/** Users' text as a message shows it. */
export function quoted(text: string): string {
  return `"${oneLine(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text)}"`;
}
