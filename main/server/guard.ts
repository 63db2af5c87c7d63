import { timingSafeEqual } from 'node:crypto';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';

export const LOOPBACK = '127.0.0.1';

const NOT_OWN_WINDOW =
  'Kein Zugang. Bitte die Adresse öffnen, die ELW beim letzten Start ausgegeben hat.';

export function contentPolicy(host: string, styleNonce?: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self'${styleNonce ? ` 'nonce-${styleNonce}'` : ''}`,
    "img-src 'self' blob:",
    "font-src 'self'",
    "worker-src 'self'",
    `connect-src 'self' ws://${host}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

function matches(offered: string | undefined, token: string): boolean {
  const [a, b] = [Buffer.from(offered ?? ''), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Host stops a rebound DNS name; Origin and fetch metadata stop pages on other local ports. */
function comesFromOwnPage({ headers, socket }: FastifyRequest): boolean {
  const { host, origin, 'sec-fetch-site': site = 'none', 'sec-fetch-dest': destination } = headers;
  const ownHosts = [LOOPBACK, 'localhost'].map((name) => `${name}:${socket.localPort ?? ''}`);
  return (
    ownHosts.includes(host ?? '') &&
    (origin === undefined || origin === `http://${host ?? ''}`) &&
    (site === 'none' || site === 'same-origin' || destination === 'document')
  );
}

function deny(reply: FastifyReply, status: number): FastifyReply {
  return reply.code(status).type('text/plain; charset=utf-8').send(NOT_OWN_WINDOW);
}

const tokenQuery = z.object({ token: z.string() });

/** Answers only a holder of this launch's token: in the address, a cookie or a bearer header. */
export function guard(server: FastifyInstance, token: string): void {
  server.addHook('onRequest', async (request, reply) => {
    void reply.headers({
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
      'cross-origin-resource-policy': 'same-origin',
      'cross-origin-opener-policy': 'same-origin',
      'cache-control': 'no-store',
    });
    if (!comesFromOwnPage(request)) return deny(reply, 403);
    void reply.header('content-security-policy', contentPolicy(request.host));

    // Cookies ignore ports, so two stations on one machine need two names.
    const cookie = `elw-${request.socket.localPort ?? ''}`;
    if (matches(tokenQuery.safeParse(request.query).data?.token, token)) {
      void reply.setCookie(cookie, token, { httpOnly: true, sameSite: 'strict', path: '/' });
      return;
    }
    const bearer = request.headers.authorization?.replace(/^Bearer /, '');
    if (!matches(bearer ?? request.cookies[cookie], token)) return deny(reply, 401);
  });
}
