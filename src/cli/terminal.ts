import { isSystemError, systemCause, WriteError } from './system-error.js';

/** Control codes other than the line feed, and the marks that reverse the direction of text. */
const CONTROL_CODES = /[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu;

let lastWrites: Promise<unknown> = Promise.resolve();
let outputError: Error | undefined;

// A failed write is taken up in its own callback; without a listener it would also end the process.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

function write(stream: NodeJS.WriteStream, text: string): void {
  const written = new Promise<void>((resolve) => {
    stream.write(text, (error) => {
      if (error && stream === process.stdout) outputError ??= error;
      resolve();
    });
  });
  lastWrites = Promise.all([lastWrites, written]);
}

function asLines(text: string): string {
  return `${text.replace(CONTROL_CODES, (code) => (/\s/.test(code) ? ' ' : '\ufffd')).trimEnd()}\n`;
}

/** A result for people, on standard output. */
export function print(text: string): void {
  write(process.stdout, asLines(text));
}

/** A result for programs. JSON may hold some control codes bare; escaped, they mean the same. */
export function printJson(json: string): void {
  const escaped = (code: string): string => `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`;
  write(process.stdout, `${json.replace(/[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g, escaped).trimEnd()}\n`);
}

/** A remark on standard error. */
export function tell(text: string): void {
  write(process.stderr, asLines(text));
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}

export function warnOfEach(messages: readonly string[]): void {
  if (messages.length > 0) tell(messages.map((message) => `warning: ${message}`).join('\n'));
}

/** Rewrites the terminal's last line; an empty text clears it. */
export function showStatus(text: string): void {
  write(process.stderr, `\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
}

/** Waits until all output has left the process. A reader that has gone away, as `head` does, is no failure. */
export async function drainOutput(): Promise<WriteError | undefined> {
  await lastWrites;
  if (!isSystemError(outputError) || outputError.code === 'EPIPE') return undefined;
  return new WriteError(`Cannot write to standard output: ${systemCause(outputError)}.`);
}
