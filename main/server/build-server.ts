import { join } from 'node:path';
import fastifyCookie from '@fastify/cookie';
import fastifyWebsocket from '@fastify/websocket';
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { Refusal } from '../../shared/base/refusal';
import { MAP_FOLDER } from '../app-paths';
import { logFault } from '../diagnostics/fault-log';
import { causeOf } from '../diagnostics/file-errors';
import type { Credentials } from '../network/network-file';
import { MAX_TRANSFER } from '../replication/remote';
import { documentRoutes } from './document-routes';
import { fileRoutes } from './file-routes';
import { guard } from './guard';
import { incidentRoutes } from './incident-routes';
import { interfaceRoutes } from './interface-routes';
import { lanGuard } from './lan-guard';
import { listRoutes } from './list-routes';
import { mapRoutes } from './map-routes';
import { masterDataRoutes } from './master-data-routes';
import { networkRoutes } from './network-routes';
import { planRoutes } from './plan-routes';
import type { Services } from './services';
import { storageRoutes } from './storage-routes';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The refusal for a body beyond the route's limit. */
    tooLarge?: string;
  }
}

/** All that a seat ever sends on its socket. It grows with the number of logs. */
const LARGEST_BOOKMARK = 1024 * 1024;

const OPTIONS = { forceCloseConnections: true, routerOptions: { maxParamLength: 1000 } };

/** Both listeners have the same routes; their guards decide who reaches which. */
async function addRoutes(server: FastifyInstance, services: Services): Promise<FastifyInstance> {
  server.setErrorHandler((error: FastifyError, request, reply) => {
    if (error instanceof Refusal) {
      return reply
        .code(422)
        .send({ status: 'refused', message: error.message, field: error.field });
    }
    const { statusCode = 500 } = error;
    const { tooLarge = 'Die Anfrage ist zu groß.' } = request.routeOptions.config;
    if (statusCode < 500) {
      return reply
        .code(statusCode)
        .send({ status: 'refused', message: statusCode === 413 ? tooLarge : error.message });
    }
    logFault(`${request.method} ${request.routeOptions.url ?? ''}`, error);
    return reply.code(statusCode).send({ message: causeOf(error) });
  });
  server.addContentTypeParser('application/octet-stream', { parseAs: 'buffer' }, (_, body, done) =>
    done(null, body),
  );
  await server.register(interfaceRoutes);
  incidentRoutes(server, services);
  networkRoutes(server, services);
  fileRoutes(server, services);
  await mapRoutes(server, join(services.station.dataFolder, MAP_FOLDER));
  documentRoutes(server, services);
  listRoutes(server, services.station);
  storageRoutes(server, services.station);
  server.get('/api/openapi.json', async () => (await import('./openapi')).openApi());
  masterDataRoutes(server, services.station.masterData);
  planRoutes(server, services.station.plans);
  return server;
}

export async function windowServer(services: Services, token: string): Promise<FastifyInstance> {
  const server = Fastify(OPTIONS);
  await server.register(fastifyCookie);
  await server.register(fastifyWebsocket, { options: { maxPayload: LARGEST_BOOKMARK } });
  guard(server, token);
  return addRoutes(server, services);
}

export async function lanServer(
  services: Services,
  { key, cert }: Credentials,
): Promise<FastifyInstance> {
  const server: FastifyInstance = Fastify({ ...OPTIONS, https: { key, cert } });
  await server.register(fastifyCookie);
  await server.register(fastifyWebsocket, { options: { maxPayload: MAX_TRANSFER } });
  lanGuard(server, services.devices);
  await addRoutes(server, services);
  const { pairingRoutes } = await import('./pairing-routes');
  await pairingRoutes(server, services);
  return server;
}
