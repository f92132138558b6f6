import { createHash, timingSafeEqual } from 'node:crypto';
import { problemResponse, RequestError } from '../../server/problem.ts';

export interface Access {
  /** Whether the server listens on loopback alone. */
  readonly loopback: boolean;
  readonly token: string | undefined;
}

/** For a name as a URL spells it, or an address as Node does. */
export function isLoopback(host: string): boolean {
  return /^(([\w-]+\.)*localhost|(::ffff:)?127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

const parse = (url: string): URL | undefined => (URL.canParse(url) ? new URL(url) : undefined);
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

function fault(headers: Headers, { loopback, token }: Access): RequestError | undefined {
  if (loopback) {
    // Any web page can send requests to loopback, and can read the answers by pointing its own name there.
    const host = parse(`http://${headers.get('host') ?? ''}`);
    if (!host || host.username || !isLoopback(host.hostname)) {
      return new RequestError('foreign', 'This server answers only to localhost and loopback addresses.', 'Host');
    }
    const origin = headers.has('origin') ? parse(headers.get('origin')!) : host;
    if (origin?.protocol !== 'http:' || !isLoopback(origin.hostname) || origin.port !== host.port) {
      return new RequestError('foreign', 'This server answers only to its own page.', 'Origin');
    }
  }
  if (token === undefined) return undefined;
  const given = /^Bearer +(.+)$/i.exec(headers.get('authorization') ?? '')?.[1];
  if (given !== undefined && timingSafeEqual(digest(given), digest(token))) return undefined;
  const detail =
    given === undefined ? 'This server needs its token, as "Authorization: Bearer TOKEN".' : 'The token is wrong.';
  return new RequestError('token-needed', detail, 'Authorization');
}

/** The answer to a request that may not use the API, or nothing for one that may. */
export function guard(request: Request, access: Access): Response | undefined {
  const error = fault(request.headers, access);
  return error && problemResponse(error, error.code === 'token-needed' ? { 'WWW-Authenticate': 'Bearer' } : {});
}
