import { createServer, type Server, type ServerResponse, STATUS_CODES } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

/** The address holds from this file and from a bundle alike. */
export const PAGE_FOLDER = fileURLToPath(new URL('../web/', import.meta.url));

/** The page has the same policy in its own head; workers and framing heed only a header. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

const HEADERS = {
  'Cache-Control': 'no-cache',
  'Content-Security-Policy': POLICY.join('; '),
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

/** Gives out the files that are in `folder`, and nothing else. */
export function pageServer(folder: string): Server {
  // Without `dev`, sirv trusts a listing made at start-up, and throws once a rebuild has removed a file.
  const sendFile = sirv(folder, { dev: true, etag: true });
  return createServer((request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return refuse(response.setHeader('Allow', 'GET, HEAD'), 405);
    }
    // The page needs no ranges, and sirv throws on one that runs backwards.
    request.headers.range = undefined;
    sendFile(request, response, () => refuse(response, 404));
  });
}

function refuse(response: ServerResponse, status: number): void {
  response.writeHead(status, { 'Content-Type': 'text/plain' }).end(`${STATUS_CODES[status]}\n`);
}
