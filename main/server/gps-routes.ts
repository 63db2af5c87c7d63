import { linkAddressSchema } from '../../shared/base/link/link';
import { gpsAnswerSchema } from '../../shared/base/place/gps';
import { POSITIONS } from '../../shared/base/positions';
import type { Gps } from '../gps/gps';
import type { Server } from './declaration';

export function gpsRoutes(server: Server, gps: Gps): void {
  const response = { 200: gpsAnswerSchema };

  server.get('/api/gps', {
    config: { access: POSITIONS },
    schema: { summary: "The GPS receiver's position, or why there is none", response },
    handler: () => ({ gps: gps.view }),
  });

  server.post('/api/gps', {
    config: { access: 'window' },
    schema: { summary: 'Set up the GPS receiver', body: linkAddressSchema, response },
    handler: async ({ body }) => {
      await gps.setUp(body);
      return { gps: gps.view };
    },
  });

  server.delete('/api/gps', {
    config: { access: 'window' },
    schema: { summary: 'Switch the GPS receiver off', response },
    handler: async () => {
      await gps.setUp(undefined);
      return { gps: gps.view };
    },
  });
}
