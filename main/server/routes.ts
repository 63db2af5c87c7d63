import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { MAP_FOLDER } from '../app-paths';
import { alarmRoutes, diveraRoutes } from './alarm-routes';
import { answerErrors, sendAnswersUnchecked } from './answers';
import { requireDeclarations, type Server } from './declaration';
import { documentRoutes } from './document-routes';
import { fileRoutes } from './file-routes';
import { gpsRoutes } from './gps-routes';
import { incidentRoutes } from './incident-routes';
import { interfaceRoutes } from './interface-routes';
import { linkRoutes } from './link-routes';
import { listRoutes } from './list-routes';
import { mapRoutes } from './map-routes';
import { masterDataRoutes } from './master-data-routes';
import { networkRoutes } from './network-routes';
import { planRoutes } from './plan-routes';
import { radioRoutes } from './radio-routes';
import { BYTES } from './route-schemas';
import type { Services } from './services';
import { storageRoutes } from './storage-routes';
import { validateRequests } from './validation';

function descriptionRoute(server: Server, services: Services): void {
  let description: Record<string, unknown> | undefined;
  server.get('/api/openapi.json', {
    config: { access: 'window' },
    schema: { summary: 'This description', response: { 200: z.looseObject({}) } },
    handler: async () => {
      // Loaded on demand, to keep its libraries out of the station's start.
      const { openApi } = await import('./openapi');
      description ??= await openApi((described) => addLanRoutes(described, services));
      return description;
    },
  });
}

/** The routes of both listeners. Adding them changes nothing in `services`, so it can be repeated. */
export async function addRoutes(server: FastifyInstance, services: Services): Promise<void> {
  requireDeclarations(server);
  validateRequests(server);
  sendAnswersUnchecked(server);
  answerErrors(server);
  server.addContentTypeParser(BYTES, { parseAs: 'buffer' }, (_, body, done) => done(null, body));

  await server.register(interfaceRoutes);
  incidentRoutes(server, services);
  networkRoutes(server, services);
  fileRoutes(server, services);
  await mapRoutes(server, join(services.station.dataFolder, MAP_FOLDER));
  documentRoutes(server, services);
  listRoutes(server, services.station);
  storageRoutes(server, services.station);
  masterDataRoutes(server, services.station.masterData);
  linkRoutes(server);
  radioRoutes(server, services);
  planRoutes(server, services.station.plans);
  alarmRoutes(server, services.station.masterData);
  diveraRoutes(server, services.divera);
  gpsRoutes(server, services.gps);
  descriptionRoute(server, services);
}

/** Every route there is: the TLS listener also has those for pairing and replication. */
export async function addLanRoutes(server: FastifyInstance, services: Services): Promise<void> {
  await addRoutes(server, services);
  const { pairingRoutes } = await import('./pairing-routes');
  await pairingRoutes(server, services);
}
