import { timingSafeEqual } from 'node:crypto';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';

export const LOOPBACK = '127.0.0.1';

const NOT_OWN_WINDOW =
  'Kein Zugang. Bitte die Adresse öffnen, die ELW beim letzten Start ausgegeben hat.';

export function contentPolicy({ protocol, host }: FastifyRequest, styleNonce?: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self'${styleNonce ? ` 'nonce-${styleNonce}'` : ''}`,
    "img-src 'self' blob: data:",
    "font-src 'self'",
    "worker-src 'self'",
    `connect-src 'self' ${protocol === 'https' ? 'wss' : 'ws'}://${host}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

function matches(offered: string | undefined, token: string): boolean {
  const given = Buffer.from(offered ?? '');
  const expected = Buffer.from(token);
  return given.length === expected.length && timingSafeEqual(given, expected);
}

/** Origin and fetch metadata stop other pages, those on other ports of the same host included. */
export function isSameOrigin({ headers, protocol }: FastifyRequest): boolean {
  const { host, origin, 'sec-fetch-site': site = 'none', 'sec-fetch-dest': destination } = headers;
  return (
    (origin === undefined || origin === `${protocol}://${host ?? ''}`) &&
    (site === 'none' || site === 'same-origin' || destination === 'document')
  );
}

/** Against DNS rebinding, where another site's name is made to resolve to loopback. */
function isOwnHost({ headers, socket }: FastifyRequest): boolean {
  return [LOOPBACK, 'localhost'].some(
    (name) => headers.host === `${name}:${socket.localPort ?? ''}`,
  );
}

export function protect(request: FastifyRequest, reply: FastifyReply): void {
  void reply.headers({
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'no-referrer',
    'cross-origin-resource-policy': 'same-origin',
    'cross-origin-opener-policy': 'same-origin',
    'cache-control': 'no-store',
    'content-security-policy': contentPolicy(request),
  });
}

export function bearerOf({ headers }: FastifyRequest): string | undefined {
  return headers.authorization?.replace(/^Bearer /, '');
}

function deny(reply: FastifyReply, status: number): FastifyReply {
  return reply.code(status).type('text/plain; charset=utf-8').send(NOT_OWN_WINDOW);
}

/** Optional, since a failed parse costs as much as the rest of the guard. */
const tokenQuery = z.object({ token: z.string().optional() });

/** Answers only a holder of this launch's token: in the address, a cookie or a bearer header. */
export function guard(server: FastifyInstance, token: string): void {
  server.addHook('onRequest', async (request, reply) => {
    protect(request, reply);
    if (!isOwnHost(request) || !isSameOrigin(request)) return deny(reply, 403);

    // Cookies ignore ports, so two stations on one machine need two names.
    const cookie = `elw-${request.socket.localPort ?? ''}`;
    if (matches(tokenQuery.safeParse(request.query).data?.token, token)) {
      void reply.setCookie(cookie, token, { httpOnly: true, sameSite: 'strict', path: '/' });
      return;
    }
    if (!matches(bearerOf(request) ?? request.cookies[cookie], token)) return deny(reply, 401);
  });
}
