/** Something wrong in what the user gave, and where. */
export interface InputFault {
  /** What is wrong and what to do about it. */
  readonly message: string;
  readonly file?: string;
  /** From 1. */
  readonly line?: number;
  /** The column's heading as the user wrote it. */
  readonly column?: string;
}

/** How many faults a message lists: about a screenful. */
const SCREENFUL = 20;

/** The place first, as far as it is known: `kitchen.csv line 12, column "Width": ...` */
function formatFault({ message, file, line, column }: InputFault): string {
  const row = [file, line !== undefined && `line ${line}`].filter(Boolean).join(' ');
  const place = [row, column !== undefined && `column "${column}"`].filter(Boolean).join(', ');
  return place ? `${place}: ${message}` : message;
}

/** Bad input, as opposed to a bug of ours. Its message is meant for the user. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly faults: readonly InputFault[];

  constructor(cause: string | readonly InputFault[]) {
    const faults = typeof cause === 'string' ? [{ message: cause }] : cause;
    const lines = faults.slice(0, SCREENFUL).map(formatFault);
    if (faults.length > SCREENFUL) lines.push(`... and ${faults.length - SCREENFUL} more.`);
    super(lines.join('\n'));
    this.faults = faults;
  }
}
