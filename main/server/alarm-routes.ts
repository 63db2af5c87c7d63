import { z } from 'zod';
import { diveraAccessSchema, diveraAnswerSchema } from '../../shared/office/alarm/divera';
import { alarmSetupSchema, type AlarmSetup } from '../../shared/office/alarm/labels';
import { listById } from '../../shared/office/master-data/lists';
import type { Divera } from '../divera/divera';
import type { MasterData } from '../storage/master-data';
import type { Server } from './declaration';

const SETUPS = listById('alarm-setup', alarmSetupSchema.extend({ id: z.string() }));

export function alarmRoutes(server: Server, masterData: MasterData): void {
  const response = { 200: alarmSetupSchema };
  const setup = (): AlarmSetup => {
    const { on = false, labels = [] } = masterData.readable(SETUPS)[0] ?? {};
    return { on, labels };
  };

  server.get('/api/alarm-setup', {
    config: { access: ['command'] },
    schema: { summary: "Whether alarm texts are read, and the Leitstelle's labels", response },
    handler: setup,
  });

  server.post('/api/alarm-setup', {
    config: { access: 'window' },
    schema: { summary: 'Set up the reading of alarm texts', body: alarmSetupSchema, response },
    handler: ({ body }) => {
      masterData.save(SETUPS, { ...body, id: 'organisation' });
      return setup();
    },
  });
}

/** Each answers at once with what is known, and never waits for DIVERA. */
export function diveraRoutes(server: Server, divera: Divera): void {
  const response = { 200: diveraAnswerSchema };

  server.get('/api/divera', {
    config: { access: ['command'] },
    schema: { summary: 'Open alarms as last fetched from DIVERA', response },
    handler: () => ({ divera: divera.view }),
  });

  server.post('/api/divera/refresh', {
    config: { access: ['command'] },
    schema: { summary: 'Ask DIVERA again soon', response },
    handler: () => {
      divera.hurry();
      return { divera: divera.view };
    },
  });

  server.post('/api/divera', {
    config: { access: 'window' },
    schema: {
      summary: 'Set the key, which no route gives back',
      body: diveraAccessSchema,
      response,
    },
    handler: async ({ body }) => {
      await divera.setUp(body);
      return { divera: divera.view };
    },
  });

  server.delete('/api/divera', {
    config: { access: 'window' },
    schema: { summary: 'Switch DIVERA off and forget the key', response },
    handler: async () => {
      await divera.setUp(undefined);
      return { divera: divera.view };
    },
  });
}
