import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import sirv from 'sirv';
import type { CliMessages } from '../i18n/cli/en';
import { DEFAULT_PORT } from '../scenario/pack';
import { UsageError } from './io';

const REFUSED_ENCODING = /\w+\s*;\s*q=0(?:\.0*)?\s*(?:,|$)/gi;

/** sirv lists the folder once and answers only from that list, so no path can lead out of it. */
function appServer(folder: string): Server {
  const files = sirv(folder, { etag: true, brotli: true, gzip: true });
  return createServer((request, response) => {
    const { method, url, headers } = request;
    if (method !== 'GET' && method !== 'HEAD') return response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    // sirv takes any mention of an encoding for a yes, even `br;q=0`.
    headers['accept-encoding'] &&= headers['accept-encoding'].replace(REFUSED_ENCODING, '');
    // Set here rather than by sirv, which leaves them out of a 304. An asset's name changes with its content.
    response.setHeader(
      'Cache-Control',
      url?.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
    );
    response.setHeader('Vary', 'Accept-Encoding');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    return files(
      request,
      response,
      () => void response.writeHead(404, { 'Cache-Control': 'no-cache' }).end(),
    );
  });
}

/** The error's code, if it could not listen. */
async function listen(server: Server, port: number): Promise<string | undefined> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    return undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code;
  }
}

export async function serveCommand(args: string[], words: CliMessages): Promise<void> {
  const { port: chosen } = parseArgs({ args, options: { port: { type: 'string' } } }).values;
  if (chosen !== undefined && (!/^\d+$/.test(chosen) || Number(chosen) > 65_535))
    throw new UsageError(words.badPort(chosen));
  const folder = fileURLToPath(new URL('../app', import.meta.url));
  if (!existsSync(folder)) throw new UsageError(words.notBuilt);

  const server = appServer(folder);
  const port = Number(chosen ?? DEFAULT_PORT);
  let fault = await listen(server, port);
  if (fault === 'EADDRINUSE' && chosen === undefined) fault = await listen(server, 0);
  if (fault) throw new UsageError(words.cannotListen(port, fault));
  console.log(words.serving(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`));
}
