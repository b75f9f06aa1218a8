import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { InputError } from '../../model/input-error.js';
import { EXIT } from '../exit-status.js';
import { PAGE_FOLDER, pageServer } from '../page-server.js';
import { isSystemError, systemCause } from '../system-error.js';
import { print, tell } from '../terminal.js';

const LOOPBACK = '127.0.0.1';

export async function run({ port }: { readonly port: number }): Promise<number> {
  if (!existsSync(join(PAGE_FOLDER, 'index.html'))) {
    throw new InputError('The web page has not been built. Run "npm run build" first.');
  }
  const server = pageServer(PAGE_FOLDER).listen(port, LOOPBACK);
  await once(server, 'listening').catch((error) => {
    const busy = isSystemError(error) && error.code === 'EADDRINUSE';
    const cause = busy ? 'it is already in use by another program' : systemCause(error);
    throw new InputError(`Cannot serve on port ${port}: ${cause}. Give another --port, or --port 0 for any free one.`);
  });
  const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  print(`Platecut is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
  tell('Open that address in a browser. Press Ctrl-C to stop.');
  await stopped;
  return EXIT.done;
}
