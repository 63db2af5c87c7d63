import { z } from 'zod';
import { librarySchema } from '../../shared/plans/library';
import { planSchema } from '../../shared/plans/plan';
import { planFromText } from '../intake/plans';
import { decodeJson } from '../intake/read-text';
import type { PlanLibrary } from '../station/plan-library';
import type { Server } from './declaration';
import { bytesBody, idParams } from './route-schemas';

/** `planFromText` adds the standard parts, and words its refusals for a plan's author. */
const planBody = z.unknown().transform((body) => planFromText(JSON.stringify(body ?? null)));

/** Each route that changes the library answers with the updated library. */
export function planRoutes(server: Server, library: PlanLibrary): void {
  const response = { 200: librarySchema };

  server.get('/api/plans', {
    config: { access: ['command'] },
    schema: { summary: 'The plan library', response },
    handler: () => library.contents(),
  });

  server.post('/api/plans', {
    config: { access: 'window' },
    schema: { summary: 'Store a plan', body: planBody, describedBody: planSchema, response },
    handler: ({ body: plan }) => {
      library.save(plan);
      return library.contents();
    },
  });

  server.post('/api/plans/read', {
    config: { access: 'window' },
    schema: { summary: 'Check a plan file', body: bytesBody, response: { 200: planSchema } },
    handler: ({ body }) => planFromText(decodeJson(body)),
  });

  server.post('/api/plans/:id/usual', {
    config: { access: 'window' },
    schema: { summary: 'Make it the usual plan', params: idParams, response },
    handler: ({ params: { id } }) => {
      library.makeUsual(id);
      return library.contents();
    },
  });

  server.delete('/api/plans/:id', {
    config: { access: 'window' },
    schema: { summary: 'Remove a plan', params: idParams, response },
    handler: ({ params: { id } }) => {
      library.remove(id);
      return library.contents();
    },
  });
}
