import { randomBytes } from 'node:crypto';
import fastifyCookie from '@fastify/cookie';
import fastifyWebsocket from '@fastify/websocket';
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { Refusal } from '../../shared/record/refusal';
import { causeOf, errorCode } from '../storage/file-errors';
import { guard, LOOPBACK } from './guard';
import { incidentRoutes } from './incident-routes';
import { interfaceRoutes } from './interface-routes';
import { masterDataRoutes } from './master-data-routes';
import { planRoutes } from './plan-routes';
import { Station } from './station';

/** A browser keeps drafts for each port, so the station takes the same one whenever it can. */
const USUAL_PORT = 41120;

export interface StationOptions {
  readonly dataFolder: string;
  /** Left out: the usual port, or any free one. */
  readonly port?: number;
}

export interface RunningStation {
  readonly station: Station;
  readonly origin: string;
  readonly token: string;
  /** What to open in a window: the origin with this launch's token. */
  readonly address: string;
  readonly close: () => Promise<void>;
}

async function buildServer(station: Station, token: string): Promise<FastifyInstance> {
  const server = Fastify({ forceCloseConnections: true, routerOptions: { maxParamLength: 1000 } });
  await server.register(fastifyCookie);
  await server.register(fastifyWebsocket, { options: { maxPayload: 1024 } });
  guard(server, token);
  server.setErrorHandler((error: FastifyError, _request, reply) => {
    if (error instanceof Refusal) {
      return reply
        .code(422)
        .send({ status: 'refused', message: error.message, field: error.field });
    }
    const { statusCode = 500 } = error;
    if (statusCode < 500) {
      return reply.code(statusCode).send({ status: 'refused', message: error.message });
    }
    console.error(error);
    return reply.code(statusCode).send({ message: causeOf(error) });
  });
  await server.register(interfaceRoutes);
  incidentRoutes(server, station);
  masterDataRoutes(server, station.masterData);
  planRoutes(server, station.plans);
  return server;
}

async function listen(server: FastifyInstance, port: number | undefined): Promise<string> {
  try {
    return await server.listen({ host: LOOPBACK, port: port ?? USUAL_PORT });
  } catch (error) {
    if (!['EADDRINUSE', 'EACCES'].includes(errorCode(error))) throw error;
    if (port === undefined) return server.listen({ host: LOOPBACK, port: 0 });
    throw new Refusal(`Port ${port} ist belegt oder gesperrt. Bitte einen anderen wählen.`);
  }
}

export async function startStation({ dataFolder, port }: StationOptions): Promise<RunningStation> {
  const station = new Station(dataFolder);
  const token = randomBytes(24).toString('base64url');
  const server = await buildServer(station, token);
  const close = async (): Promise<void> => {
    await server.close();
    station.close();
  };
  try {
    const origin = await listen(server, port);
    return { station, origin, token, address: `${origin}/?token=${token}`, close };
  } catch (error) {
    await close();
    throw error;
  }
}
