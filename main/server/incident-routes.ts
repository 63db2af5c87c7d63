import { z } from 'zod';
import { SEAT_ROLES } from '../../shared/base/roles';
import { proposalSchema } from '../../shared/coordination/proposal/proposal';
import { positionOfGrant } from '../../shared/engine/access/grant';
import { forbids } from '../../shared/engine/access/rights';
import { eventIdOf, outcomeSchema, submissionSchema } from '../../shared/engine/decide';
import {
  feedMessageSchema,
  incidentKeySchema,
  newIncidentSchema,
  openedSchema,
  overviewSchema,
} from '../../shared/engine/protocol/protocol';
import { importedSchema } from '../../shared/engine/protocol/storage';
import { COMMANDS } from '../../shared/engine/registry';
import { logFault } from '../diagnostics/fault-log';
import { proposeOffThread } from '../proposal/solver-thread';
import { MAX_TRANSFER } from '../replication/remote';
import { mergeDuplicates, openMergingDuplicates } from '../station/duplicate-files';
import { storageStatusOf } from '../station/moves';
import { copyOf, takeCopy } from './copies';
import type { Server } from './declaration';
import { feed } from './event-feed';
import { BYTES, bytesBody, fileAnswer, keyParams, nameQuery } from './route-schemas';
import type { Services } from './services';
import { naming } from './validation';

const STATUS_CODES = { saved: 200, 'needs-reason': 409, refused: 422 } as const;

/** Only for the description: `decide` checks a command's input, with that command's own messages. */
const anyCommandSchema = z.lazy(() =>
  z.union(
    [...COMMANDS.values()]
      .sort((a, b) => a.type.localeCompare(b.type, 'en'))
      .map(({ type, input }) => z.strictObject({ type: z.literal(type), input })),
  ),
);

export function incidentRoutes(
  server: Server,
  { station, partners, devices, hearing, radio }: Services,
): void {
  const hears = (): boolean => radio.link.phase !== 'off' || hearing.hasHeard;

  server.get('/api/incidents', {
    config: { access: 'window' },
    schema: { summary: 'Incidents and bundled exercises', response: { 200: overviewSchema } },
    handler: async () => {
      await mergeDuplicates(station);
      return station.overview();
    },
  });

  server.post('/api/incidents', {
    config: { access: 'window' },
    schema: {
      summary: 'Start an incident or an exercise',
      body: naming(newIncidentSchema),
      response: { 200: openedSchema },
    },
    handler: async ({ body }) => ({ key: await station.create(body) }),
  });

  server.post('/api/incidents/import', {
    config: { access: 'window' },
    bodyLimit: MAX_TRANSFER,
    schema: {
      summary: 'Merge a file, plain or encrypted, into its incident, or take a copy of it',
      querystring: naming(nameQuery.extend({ into: incidentKeySchema.optional() })),
      body: bytesBody,
      response: { 200: importedSchema },
    },
    handler: ({ query: { name, into }, body: bytes }) =>
      takeCopy({ station, partners }, { name, bytes }, into),
  });

  server.post('/api/incidents/:key/enter', {
    config: { access: SEAT_ROLES },
    schema: {
      summary: 'Open it as the running incident',
      params: keyParams,
      response: { 200: openedSchema },
    },
    handler: async ({ params, device }) => {
      const key = device ? params.key : await openMergingDuplicates(station, params.key);
      await station.open(key);
      if (!device) station.enter(key);
      await partners.resume(key);
      return { key };
    },
  });

  server.post('/api/incidents/:key/commands', {
    config: { access: SEAT_ROLES.filter((role) => role !== 'display') },
    schema: {
      summary: 'Give a command: saved (200), needs a reason (409) or refused (422)',
      params: keyParams,
      body: submissionSchema,
      describedBody: submissionSchema.extend({ command: anyCommandSchema }),
      response: {
        200: outcomeSchema,
        403: outcomeSchema,
        409: outcomeSchema,
        422: outcomeSchema,
      },
    },
    handler: ({ params: { key }, body: submission, device }, reply) => {
      const grant = device?.grant;
      const { state } = station.writer(key);
      // A retry is answered as before, although the seat may no longer be allowed what it did.
      const isRetry = state.linesById.has(eventIdOf(submission.id, 0));
      const message = grant && !isRetry && forbids(state, grant, submission.command);
      if (message) {
        void reply.code(403).send({ status: 'refused', message });
        return;
      }
      const position = grant ? positionOfGrant(state, grant) : submission.position;
      const outcome = partners.submit(key, { ...submission, position });
      void reply.code(STATUS_CODES[outcome.status]).send(outcome);
    },
  });

  server.route({
    method: 'GET',
    url: '/api/incidents/:key/events',
    websocket: true,
    config: { access: SEAT_ROLES },
    schema: {
      summary:
        'WebSocket: the record, or with the subprotocol elw-feed-2 what follows a bookmark; each commit, and a status each second',
      params: keyParams,
      response: { 101: feedMessageSchema },
    },
    // A malformed key is treated like an unknown one: the socket opens and is closed.
    attachValidation: true,
    handler: (socket, { params: { key }, device, validationError }) => {
      try {
        if (validationError) throw validationError;
        if (device) devices.track(device, socket);
        socket.once('close', station.incidents.hold(key));
        feed(
          socket,
          partners.peers(key),
          device?.grant,
          () => storageStatusOf(station, key),
          hears,
        );
      } catch (error) {
        logFault('feed', error);
        socket.close();
      }
    },
  });

  server.get('/api/incidents/:key/proposal', {
    config: { access: ['command', 'transport'] },
    schema: {
      summary: 'The best distribution of those who wait',
      params: keyParams,
      response: { 200: proposalSchema },
    },
    handler: ({ params: { key } }) => proposeOffThread(station.writer(key).state),
  });

  server.get('/api/incidents/:key/copy', {
    config: { access: ['station'] },
    schema: {
      summary:
        'A copy of the incident file; for the window it is encrypted once there is a passphrase',
      params: keyParams,
      response: { 200: fileAnswer(BYTES) },
    },
    handler: async ({ params: { key }, device }, reply) => {
      // Not encrypted for a paired station: TLS protects it, and that station may lack the passphrase.
      const passphrase = device ? undefined : station.passphrases.current();
      const copy = await copyOf(station, key, passphrase);
      return reply.type(BYTES).send(copy);
    },
  });
}
