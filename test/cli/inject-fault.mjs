// Makes one file system call of the product fail. FAULT is "call:nth:what", where `what` is an error code or a signal.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const [call, nth, what] = process.env.FAULT.split(':');
const original = fs[call];
let calls = 0;

fs[call] = (...parameters) => {
  if (++calls === Number(nth)) {
    if (!what.startsWith('SIG')) throw Object.assign(new Error(what), { code: what, syscall: call });
    process.kill(process.pid, what);
  }
  return original(...parameters);
};
syncBuiltinESMExports();
