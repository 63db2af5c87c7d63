import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { POSITIONS } from '../../shared/base/positions';
import { SEAT_ROLES, type AccessRole } from '../../shared/base/roles';
import type { Devices } from '../network/devices';
import type { Device } from '../network/network-file';
import { bearerOf, isSameOrigin, protect } from './guard';

declare module 'fastify' {
  interface FastifyRequest {
    /** Nothing for the station's own window. */
    device?: Device;
  }
}

/** The page holds no data, and a device needs it to enter its code. */
export const OPEN = ['GET /', 'GET /assets/*', 'POST /api/pair-seat', 'POST /api/pair-station'];

const INCIDENT = '/api/incidents/:key';

/** A route that is not listed is the station's own window's alone. */
export const GRANTED: Readonly<Partial<Record<string, readonly AccessRole[]>>> = {
  'GET /api/access': SEAT_ROLES,
  [`POST ${INCIDENT}/enter`]: SEAT_ROLES,
  [`GET ${INCIDENT}/events`]: SEAT_ROLES,
  [`POST ${INCIDENT}/commands`]: SEAT_ROLES.filter((role) => role !== 'display'),
  [`GET ${INCIDENT}/documents/:form`]: POSITIONS,
  [`GET ${INCIDENT}/proposal`]: ['command', 'transport'],
  [`GET ${INCIDENT}/network`]: ['command'],
  [`POST ${INCIDENT}/codes`]: ['command'],
  [`DELETE ${INCIDENT}/devices/:id`]: ['command'],
  [`GET ${INCIDENT}/copy`]: ['station'],
  [`POST ${INCIDENT}/files`]: POSITIONS,
  [`GET ${INCIDENT}/files/:id`]: [...POSITIONS, 'display'],
  'GET /api/maps': [...POSITIONS, 'display'],
  'GET /api/maps/tiles/:z/:x/:y': [...POSITIONS, 'display'],
  'GET /api/replication': ['station'],
  'GET /api/replication/start': ['station'],
  'GET /api/plans': ['command'],
  'GET /api/master/hospitals': POSITIONS,
  'GET /api/master/substances': POSITIONS,
  'GET /api/documents/:form': POSITIONS,
  [`GET ${INCIDENT}/exports/:format`]: POSITIONS,
  'POST /api/lists/:list/preview': ['command', 'transport'],
  'GET /api/master/directory': POSITIONS,
  'GET /api/master/vehicles': [...POSITIONS, 'vehicle-area', 'loading-zone'],
};

/** Cookies ignore ports, so two stations on one machine need two names. */
export const seatCookie = ({ socket }: FastifyRequest): string =>
  `__Host-elw-${socket.localPort ?? ''}`;

const keySchema = z.object({ key: z.string().optional() });
const NOT_PAIRED = { message: 'Dieses Gerät ist nicht angemeldet oder wurde entfernt.' };
const NOT_GRANTED = { message: 'Das ist an diesem Platz nicht möglich.' };

/** Lets a paired device reach its own incident, on the routes of its position. */
export function lanGuard(server: FastifyInstance, devices: Devices): void {
  // Again once the body is in, so that a request held open does not outlast a removal.
  for (const hook of ['onRequest', 'preHandler'] as const) {
    server.addHook(hook, async (request: FastifyRequest, reply) => {
      protect(request, reply);
      if (!isSameOrigin(request)) return reply.code(403).send(NOT_GRANTED);
      const route = `${request.method} ${request.routeOptions.url ?? ''}`;
      if (OPEN.includes(route)) return;
      const device = devices.byToken(bearerOf(request) ?? request.cookies[seatCookie(request)]);
      if (!device) return reply.code(401).send(NOT_PAIRED);
      const { key = device.key } = keySchema.parse(request.params ?? {});
      if (key !== device.key || !GRANTED[route]?.includes(device.grant.role)) {
        return reply.code(403).send(NOT_GRANTED);
      }
      request.device = device;
    });
  }
}
