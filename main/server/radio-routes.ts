import { z } from 'zod';
import { POSITIONS } from '../../shared/base/positions';
import { liveMessageSchema } from '../../shared/coordination/radio/live';
import { radioSettingsSchema, radioSetupSchema } from '../../shared/coordination/radio/setup';
import type { Server } from './declaration';
import { radioFeed } from './radio-feed';
import { keyParams } from './route-schemas';
import type { Services } from './services';

export function radioRoutes(server: Server, services: Services): void {
  const { station, radio, hearing, devices } = services;
  const response = { 200: radioSetupSchema };

  server.get('/api/radio', {
    config: { access: 'window' },
    schema: { summary: 'The radio: its settings, its link and its last messages', response },
    handler: () => radio.setup(),
  });

  server.post('/api/radio', {
    config: { access: 'window' },
    schema: { summary: 'Set the radio up, and connect', body: radioSettingsSchema, response },
    handler: async ({ body }) => {
      await radio.configure(body);
      return radio.setup();
    },
  });

  server.delete('/api/radio', {
    config: { access: 'window' },
    schema: { summary: 'Give the radio back what was taken, and disconnect', response },
    handler: async () => {
      await radio.configure(undefined);
      return radio.setup();
    },
  });

  server.route({
    method: 'GET',
    url: '/api/incidents/:key/heard',
    websocket: true,
    config: { access: POSITIONS },
    schema: {
      summary:
        'WebSocket: what is heard and stays out of the record, such as speaker and positions',
      params: keyParams,
      response: { 101: liveMessageSchema },
    },
    handler: (socket, { params: { key }, device }) => {
      if (device) devices.track(device, socket);
      radioFeed(socket, key, services);
    },
  });

  server.delete('/api/incidents/:key/heard/:id', {
    config: { access: POSITIONS },
    schema: {
      summary: 'Dismiss a call or a text that was kept out of the record',
      params: keyParams.extend({ id: z.uuid() }),
      response: { 200: z.object({}) },
    },
    handler: ({ params: { key, id } }) => {
      if (station.running === key) hearing.dismiss(id);
      return {};
    },
  });
}
