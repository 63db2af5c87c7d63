import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
  RouteOptions,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { z } from 'zod';
import type { AccessRole } from '../../shared/base/roles';

/**
 * Who reaches a route over the network: nobody (`window`), anyone without pairing (`open`), or
 * paired devices with one of these roles. On loopback, every route needs the launch's token.
 */
export type RouteAccess = 'window' | 'open' | readonly AccessRole[];

declare module 'fastify' {
  interface FastifyContextConfig {
    access: RouteAccess;
    /** The refusal for a body beyond the route's limit. */
    tooLarge?: string;
  }

  interface FastifySchema {
    /** Stands for `body` in the OpenAPI description, where part of the checking is done later. */
    describedBody?: z.ZodType;
  }
}

/** A server whose handlers take their types from the route's zod schemas. */
export type Server = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

function lackOf({ url, config, schema }: RouteOptions): string | undefined {
  if (config?.access === undefined) return 'access';
  if (!url.startsWith('/api/')) return undefined;
  if (!schema?.summary) return 'summary';
  if (!schema.response) return 'response';
  if (url.includes(':') && !schema.params) return 'params';
  return undefined;
}

/** Keeps the server from starting while a route's declaration is incomplete. */
export function requireDeclarations(server: FastifyInstance): void {
  const routes: RouteOptions[] = [];
  server.addHook('onRoute', (route) => void routes.push(route));
  // Not checked in `onRoute`, since a plugin's routes get their access from a later hook.
  server.addHook('onReady', (done) => {
    for (const route of routes) {
      const lack = lackOf(route);
      if (lack) throw new Error(`${String(route.method)} ${route.url} declares no ${lack}.`);
    }
    done();
  });
}
