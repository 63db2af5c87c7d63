import { readFile } from 'node:fs/promises';
import rateLimit from '@fastify/rate-limit';
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import { z } from 'zod';
import { Refusal } from '../../shared/base/refusal';
import { SEAT_ROLES } from '../../shared/base/roles';
import { DAY, MINUTE, SECOND } from '../../shared/base/time/durations';
import { accessSchema, pairingSchema } from '../../shared/engine/protocol/network';
import { problemSchema } from '../../shared/engine/protocol/protocol';
import type { Device } from '../network/network-file';
import { welcomeSchema } from '../network/partners';
import { hostLink } from '../replication/host-link';
import {
  agreedVersion,
  PROTOCOL_HEADER,
  sendsPieces,
  SUPPORTED_VERSIONS,
} from '../replication/protocol';
import { leaveOnlyPointers } from '../storage/attached-files';
import { copyIncident } from '../storage/copy-incident';
import { withScratchFile } from '../storage/scratch-file';
import type { Server } from './declaration';
import { seatCookie } from './lan-guard';
import { BYTES, fileAnswer } from './route-schemas';
import type { Services } from './services';

const WRONG_GUESSES_A_MINUTE = 5;
const TOO_MANY_GUESSES = {
  message: 'Zu viele falsche Codes. Bitte eine Minute warten.',
  field: 'code',
};
const LARGEST_PAIRING = 1024;

/** The version is in the query, since a station of the first version refuses unknown fields in the body. */
const protocolQuery = z.object({ protocol: z.string().optional() });

/** For routes that only paired devices reach, where the guard has set it. */
function deviceOf({ device }: FastifyRequest): Device {
  if (!device) throw new Error('The route was reached without a paired device.');
  return device;
}

/** The routes that only the TLS listener has. */
export async function pairingRoutes(
  server: Server,
  { station, devices, partners }: Services,
): Promise<void> {
  await server.register(rateLimit, { global: false });
  const limit = server.createRateLimit({ max: WRONG_GUESSES_A_MINUTE, timeWindow: MINUTE });
  const lockedUntil = new Map<string, number>();

  function refuseWhileLocked(
    { ip }: FastifyRequest,
    reply: FastifyReply,
    done: HookHandlerDoneFunction,
  ): void {
    if ((lockedUntil.get(ip) ?? 0) > performance.now()) void reply.code(429).send(TOO_MANY_GUESSES);
    else done();
  }

  /** A wrong code counts towards locking out the address that sent it. */
  async function pair(
    request: FastifyRequest,
    { code, name }: z.output<typeof pairingSchema>,
    kind: 'seat' | 'station',
  ): Promise<{ device: Device; token: string }> {
    try {
      return devices.pair(code, name, kind === 'station');
    } catch (error) {
      const count = await limit(request);
      if (!count.isAllowed && count.remaining === 0)
        lockedUntil.set(request.ip, performance.now() + count.ttl);
      throw error;
    }
  }

  server.post('/api/pair-seat', {
    config: { access: 'open' },
    bodyLimit: LARGEST_PAIRING,
    schema: {
      summary: 'Over TLS only: trade a code for a cookie',
      querystring: protocolQuery,
      body: pairingSchema,
      response: { 200: accessSchema, 429: problemSchema },
    },
    preValidation: refuseWhileLocked,
    handler: async (request, reply) => {
      // Refuses a version that this station does not speak.
      agreedVersion(request.query.protocol);
      const { device, token } = await pair(request, request.body, 'seat');
      void reply.setCookie(seatCookie(request), token, {
        httpOnly: true,
        secure: true,
        sameSite: 'strict',
        path: '/',
        maxAge: (30 * DAY) / SECOND,
      });
      return { key: device.key, grant: device.grant };
    },
  });

  server.post('/api/pair-station', {
    config: { access: 'open' },
    bodyLimit: LARGEST_PAIRING,
    schema: {
      summary: 'Over TLS only: trade a code for a token',
      querystring: protocolQuery,
      body: pairingSchema,
      response: { 200: welcomeSchema, 429: problemSchema },
    },
    preValidation: refuseWhileLocked,
    handler: async (request) => {
      const version = agreedVersion(request.query.protocol);
      const { device, token } = await pair(request, request.body, 'station');
      const { key } = device;
      const blockedWarning = sendsPieces(version) ? undefined : partners.peers(key).blockedWarning;
      if (blockedWarning) {
        devices.remove(key, device.id);
        throw new Refusal(
          `${blockedWarning} Zum Beitreten braucht es danach einen neuen Code.`,
          'code',
        );
      }
      partners.enlist(key);
      return {
        token,
        key,
        stationId: station.id,
        now: partners.now(key),
        protocol: SUPPORTED_VERSIONS,
      };
    },
  });

  server.get('/api/access', {
    config: { access: SEAT_ROLES },
    schema: {
      summary: 'Over TLS only: what this device was granted',
      response: { 200: accessSchema },
    },
    handler: (request) => {
      const { key, grant } = deviceOf(request);
      return { key, grant };
    },
  });

  server.get('/api/replication/start', {
    config: { access: ['station'] },
    schema: {
      summary: 'Over TLS only: a copy with pointers in place of its files',
      response: { 200: fileAnswer(BYTES) },
    },
    handler: async (request, reply) => {
      const copy = await withScratchFile(async (path) => {
        await copyIncident(station.pathOf(deviceOf(request).key), path);
        leaveOnlyPointers(path);
        return readFile(path);
      });
      return reply.type(BYTES).send(copy);
    },
  });

  server.websocketServer.on('headers', (headers) =>
    headers.push(`${PROTOCOL_HEADER}: ${SUPPORTED_VERSIONS}`),
  );
  server.route({
    method: 'GET',
    url: '/api/replication',
    websocket: true,
    config: { access: ['station'] },
    schema: {
      summary: 'Over TLS only, WebSocket: Hocuspocus',
      response: { 101: fileAnswer(BYTES) },
    },
    handler: (socket, request) => {
      const device = deviceOf(request);
      devices.track(device, socket);
      socket.once('close', station.incidents.hold(device.key));
      hostLink(device.id, partners.peers(device.key), socket, request.raw);
    },
  });
}
