import type { Request, StartThread } from './messages.js';

/** Runs a search thread's turns on the calling thread, giving way to its event loop between them. */
export const startInlineThread: StartThread = (onMessage, onDeath) => {
  let stopped = false;
  const serving = import('./serve-search.js').then(({ serveSearch }) =>
    serveSearch((reply) => setTimeout(() => stopped || onMessage(reply), 0)),
  );
  const post = (message: unknown): void => {
    serving.then((handle) => handle(message)).catch((error) => onDeath(String(error)));
  };
  return {
    post,
    stop() {
      stopped = true;
      post({ kind: 'stop' } satisfies Request);
    },
  };
};
