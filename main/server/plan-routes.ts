import type { FastifyInstance } from 'fastify';
import { planFromText } from '../intake/plans';
import { decodeText } from '../intake/read-text';
import type { PlanLibrary } from '../station/plan-library';
import { bytesOf, idOf } from './requests';

/** Each route that changes the library answers with it as it then stands. */
export function planRoutes(server: FastifyInstance, library: PlanLibrary): void {
  server.get('/api/plans', () => library.contents());

  server.post('/api/plans', (request) => {
    library.save(planFromText(JSON.stringify(request.body ?? null)));
    return library.contents();
  });

  server.post('/api/plans/read', (request) => {
    return planFromText(decodeText(bytesOf(request)));
  });

  server.post('/api/plans/:id/usual', (request) => {
    library.makeUsual(idOf(request));
    return library.contents();
  });

  server.delete('/api/plans/:id', (request) => {
    library.remove(idOf(request));
    return library.contents();
  });
}
