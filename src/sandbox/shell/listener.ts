import type { IncomingMessage, RequestListener } from 'node:http';
import * as v from 'valibot';
import { OperationSchema, type Operation } from './operations';

/** A 10 MB import is JSON inside JSON, where one byte can take seven. */
export const BODY_LIMIT = 80 * 2 ** 20;

const HEADERS = {
  // The frames inherit this, so no page of the rehearsal can load or send anything elsewhere.
  'Content-Security-Policy':
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:; " +
    "connect-src 'self'; form-action 'none'; frame-ancestors 'none'",
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
};

interface Site {
  page: string;
  token: string;
  answer: (operation: Operation) => unknown;
}

type Response = [status: number, body: string, type?: string];

/** Serves the page, and answers requests from that page alone. */
export function listener(site: Site): RequestListener {
  return (incoming, outgoing) =>
    void respond(site, incoming)
      .catch((error: unknown): Response => [500, `The rehearsal failed: ${String(error)}`])
      .then(([status, body, type = 'text/plain']) =>
        outgoing.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` }).end(body),
      );
}

async function respond(site: Site, incoming: IncomingMessage): Promise<Response> {
  const { method, headers, socket } = incoming;
  const path = incoming.url?.split('?')[0];
  // Another site's name can be pointed at this machine, and its pages would then count as ours.
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  if (headers.host !== `127.0.0.1${port}` && headers.host !== `localhost${port}`)
    return [403, `The rehearsal answers only at http://127.0.0.1${port}/`];
  if (method === 'GET' && path === '/') return [200, site.page, 'text/html'];
  if (method !== 'POST' || path !== '/api') return [404, 'There is no such page.'];
  if (headers.origin !== `http://${headers.host}` || headers['x-rehearsal-token'] !== site.token)
    return [403, 'The rehearsal answers only its own page. Reload it.'];

  const body = Number(headers['content-length']) > BODY_LIMIT ? null : await readBody(incoming);
  if (body === null) return [413, 'That is too large for the rehearsal.'];
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), OperationSchema), body);
  if (!parsed.success) return [400, `The rehearsal cannot take that: ${v.summarize(parsed.issues).slice(0, 300)}`];
  return [200, JSON.stringify(site.answer(parsed.output)), 'application/json'];
}

/** Null past the limit. The rest is read and dropped, so that the sender hears the refusal. */
async function readBody(incoming: AsyncIterable<Buffer>): Promise<string | null> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of incoming) {
    size += chunk.length;
    if (size <= BODY_LIMIT) chunks.push(chunk);
  }
  return size > BODY_LIMIT ? null : Buffer.concat(chunks).toString();
}
