import { readFile } from 'node:fs/promises';
import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { parseOrRefuse, Refusal } from '../../shared/base/refusal';
import { DAY, MINUTE, SECOND } from '../../shared/base/time/durations';
import { pairingSchema, type Access } from '../../shared/engine/protocol/network';
import type { Welcome } from '../network/partners';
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
import { seatCookie } from './lan-guard';
import type { Services } from './services';

const WRONG_GUESSES_A_MINUTE = 5;

/** Not in the body, where a station of the first version would refuse it. */
const protocolQuerySchema = z.object({ protocol: z.string().optional() });

/** The routes that only the TLS listener has. */
export async function pairingRoutes(
  server: FastifyInstance,
  { station, devices, partners }: Services,
): Promise<void> {
  await server.register(rateLimit, { global: false });
  const limit = server.createRateLimit({ max: WRONG_GUESSES_A_MINUTE, timeWindow: MINUTE });
  const lockedUntil = new Map<string, number>();

  for (const kind of ['seat', 'station']) {
    server.post(`/api/pair-${kind}`, { bodyLimit: 1024 }, async (request, reply) => {
      if ((lockedUntil.get(request.ip) ?? 0) > performance.now()) {
        return reply
          .code(429)
          .send({ message: 'Zu viele falsche Codes. Bitte eine Minute warten.', field: 'code' });
      }
      const { code, name } = parseOrRefuse(pairingSchema, request.body);
      const version = agreedVersion(parseOrRefuse(protocolQuerySchema, request.query).protocol);
      let paired;
      try {
        paired = devices.pair(code, name, kind === 'station');
      } catch (error) {
        const count = await limit(request);
        if (!count.isAllowed && count.remaining === 0)
          lockedUntil.set(request.ip, performance.now() + count.ttl);
        throw error;
      }
      const { device, token } = paired;
      const { key, grant } = device;
      if (kind === 'station') {
        const holdUp = sendsPieces(version) ? undefined : partners.peers(key).blockedWarning;
        if (holdUp) {
          devices.remove(key, device.id);
          throw new Refusal(`${holdUp} Zum Beitreten braucht es danach einen neuen Code.`, 'code');
        }
        partners.enlist(key);
        const now = partners.now(key);
        return {
          token,
          key,
          stationId: station.id,
          now,
          protocol: SUPPORTED_VERSIONS,
        } satisfies Welcome;
      }
      const maxAge = (30 * DAY) / SECOND;
      void reply.setCookie(seatCookie(request), token, {
        httpOnly: true,
        secure: true,
        sameSite: 'strict',
        path: '/',
        maxAge,
      });
      return { key, grant } satisfies Access;
    });
  }

  server.get('/api/access', ({ device }) => ({ key: device?.key, grant: device?.grant }));

  server.get('/api/replication/start', async ({ device }, reply) => {
    const copy = await withScratchFile(async (path) => {
      await copyIncident(station.pathOf(device?.key ?? ''), path);
      leaveOnlyPointers(path);
      return readFile(path);
    });
    return reply.type('application/octet-stream').send(copy);
  });

  server.websocketServer.on('headers', (headers) =>
    headers.push(`${PROTOCOL_HEADER}: ${SUPPORTED_VERSIONS}`),
  );
  server.get('/api/replication', { websocket: true }, (webSocket, { device, raw }) => {
    if (!device) return;
    devices.track(device, webSocket);
    hostLink(device.id, partners.peers(device.key), webSocket, raw);
  });
}
