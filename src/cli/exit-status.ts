import { InputError } from '../model/input-error.js';
import { WriteError } from './system-error.js';
import { tell } from './terminal.js';

export const EXIT = { done: 0, faultyPlan: 1, badInput: 2, partsLeftOut: 3, writeFailed: 4, bug: 5 } as const;

/** Tells the user what went wrong, without a stack trace, and gives the exit status for it. */
export function reportFailure(error: unknown): number {
  if (error instanceof InputError || error instanceof WriteError) {
    tell(`error: ${error.message}`);
    return error instanceof InputError ? EXIT.badInput : EXIT.writeFailed;
  }
  tell(`error: ${error instanceof Error ? error.message : String(error)}`);
  tell('This is a bug in Platecut, not in your input. Please report it with the command and its files.');
  return EXIT.bug;
}
