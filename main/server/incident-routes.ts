import type { FastifyInstance } from 'fastify';
import { parseOrRefuse } from '../../shared/base/refusal';
import { propose } from '../../shared/coordination/proposal/propose';
import { positionOfGrant } from '../../shared/engine/access/grant';
import { forbids } from '../../shared/engine/access/rights';
import { eventIdOf, submissionSchema, type Outcome } from '../../shared/engine/decide';
import { incidentKeySchema, newIncidentSchema } from '../../shared/engine/protocol/protocol';
import { logFault } from '../diagnostics/fault-log';
import { MAX_TRANSFER } from '../replication/remote';
import { mergeDuplicates, openMergingDuplicates } from '../station/duplicate-files';
import { storageStatusOf } from '../station/moves';
import { copyOf, takeCopy } from './copies';
import { feed } from './event-feed';
import { keyOf, nameQuerySchema, uploadOf } from './requests';
import type { Services } from './services';
import { solverWorker } from './workers';

const STATUS_CODES: Readonly<Record<Outcome['status'], number>> = {
  saved: 200,
  'needs-reason': 409,
  refused: 422,
};

export const importQuerySchema = nameQuerySchema.extend({ into: incidentKeySchema.optional() });

export function incidentRoutes(
  server: FastifyInstance,
  { station, partners, devices }: Services,
): void {
  station.incidents.onRenewed.add((key) => void partners.resume(key));

  server.get('/api/incidents', async () => {
    await mergeDuplicates(station);
    return station.overview();
  });

  server.post('/api/incidents', async (request) => ({
    key: await station.create(parseOrRefuse(newIncidentSchema, request.body, { naming: true })),
  }));

  server.post('/api/incidents/import', { bodyLimit: MAX_TRANSFER }, (request) => {
    const { into } = parseOrRefuse(importQuerySchema, request.query, { naming: true });
    return takeCopy({ station, partners }, uploadOf(request), into);
  });

  server.post('/api/incidents/:key/enter', async (request) => {
    const key = request.device
      ? keyOf(request)
      : await openMergingDuplicates(station, keyOf(request));
    await station.open(key);
    if (!request.device) station.enter(key);
    await partners.resume(key);
    return { key };
  });

  server.post('/api/incidents/:key/commands', (request, reply) => {
    const submission = parseOrRefuse(submissionSchema, request.body);
    const [key, grant] = [keyOf(request), request.device?.grant];
    const { state } = station.writer(key);
    // A retry is answered as before, although the seat may no longer be allowed what it did.
    const isRetry = state.linesById.has(eventIdOf(submission.id, 0));
    const message = grant && !isRetry && forbids(state, grant, submission.command);
    if (message) return reply.code(403).send({ status: 'refused', message });
    const position = grant ? positionOfGrant(state, grant) : submission.position;
    const outcome = partners.submit(key, { ...submission, position });
    return reply.code(STATUS_CODES[outcome.status]).send(outcome);
  });

  server.get('/api/incidents/:key/events', { websocket: true }, (socket, request) => {
    try {
      if (request.device) devices.track(request.device, socket);
      const key = keyOf(request);
      feed(socket, partners.peers(key), request.device?.grant, () => storageStatusOf(station, key));
    } catch (error) {
      logFault('feed', error);
      socket.close();
    }
  });

  server.get('/api/incidents/:key/proposal', (request) =>
    propose(station.writer(keyOf(request)).state, solverWorker.run),
  );

  server.get('/api/incidents/:key/copy', async (request, reply) => {
    // A paired station gets it over TLS, and may belong to another organisation.
    const passphrase = request.device ? undefined : station.passphrases.current();
    const copy = await copyOf(station, keyOf(request), passphrase);
    return reply.type('application/octet-stream').send(copy);
  });
}
