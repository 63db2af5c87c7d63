import fastifyCookie from '@fastify/cookie';
import fastifyWebsocket from '@fastify/websocket';
import Fastify, { type FastifyInstance } from 'fastify';
import type { Credentials } from '../network/network-file';
import { MAX_TRANSFER } from '../replication/remote';
import { guard } from './guard';
import { lanGuard } from './lan-guard';
import { addLanRoutes, addRoutes } from './routes';
import type { Services } from './services';

/** A seat sends nothing on its socket but its bookmark, which grows with the number of logs. */
const LARGEST_BOOKMARK = 1024 * 1024;

const OPTIONS = { forceCloseConnections: true, routerOptions: { maxParamLength: 1000 } };

export async function windowServer(services: Services, token: string): Promise<FastifyInstance> {
  const server = Fastify(OPTIONS);
  await server.register(fastifyCookie);
  await server.register(fastifyWebsocket, { options: { maxPayload: LARGEST_BOOKMARK } });
  guard(server, token);
  await addRoutes(server, services);
  return server;
}

export async function lanServer(
  services: Services,
  { key, cert }: Credentials,
): Promise<FastifyInstance> {
  const server: FastifyInstance = Fastify({ ...OPTIONS, https: { key, cert } });
  await server.register(fastifyCookie);
  await server.register(fastifyWebsocket, { options: { maxPayload: MAX_TRANSFER } });
  lanGuard(server, services.devices);
  await addLanRoutes(server, services);
  return server;
}
