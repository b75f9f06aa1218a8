// Makes one file system call of the product fail. FAULT is "call:nth:what", where `what` is an error code or a signal.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

/** Longer than the time in which a second Ctrl-C is taken for an echo of the first. */
const BETWEEN_PRESSES_MS = 300;

const [call, nth, what] = process.env.FAULT.split(':');
const original = fs[call];
let calls = 0;

fs[call] = (...parameters) => {
  if (++calls === Number(nth)) {
    if (!what.startsWith('SIG')) throw Object.assign(new Error(what), { code: what, syscall: call });
    if (what === 'SIGINT') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, BETWEEN_PRESSES_MS);
    process.kill(process.pid, what);
  }
  return original(...parameters);
};
syncBuiltinESMExports();
