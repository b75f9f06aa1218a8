import { constants } from 'node:os';

/** `npm` and `npx` pass a Ctrl-C on to a process that has already had it from the terminal. */
const ECHO_MILLISECONDS = 250;

/** Quits as a shell expects of this signal, but through the `exit` event, so that unfinished files are cleared away. */
export function quitOn(signal: NodeJS.Signals): never {
  process.exit(128 + constants.signals[signal]);
}

/** The first Ctrl-C aborts the signal that is returned, and the second quits. */
export function abortOnInterrupt(onFirst: () => void): AbortSignal {
  const controller = new AbortController();
  let firstAt = 0;
  process.on('SIGINT', () => {
    if (!controller.signal.aborted) {
      firstAt = performance.now();
      onFirst();
      controller.abort();
    } else if (performance.now() - firstAt > ECHO_MILLISECONDS) quitOn('SIGINT');
  });
  return controller.signal;
}
