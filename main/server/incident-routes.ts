import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { FORMS } from '../../shared/documents/forms';
import { propose } from '../../shared/proposal/propose';
import { submissionSchema, type Outcome } from '../../shared/record/decide';
import { messageOf, parseOrRefuse } from '../../shared/record/refusal';
import { incidentKeySchema, newIncidentSchema } from '../../shared/station/protocol';
import { copyIncident } from '../storage/copy-incident';
import type { Batch } from '../storage/incident-writer';
import type { Station } from './station';
import { documentWorker, solverWorker } from './workers';

const MAX_UPLOAD = 500 * 1024 * 1024;
const STATUS_CODES: Readonly<Record<Outcome['status'], number>> = {
  saved: 200,
  'needs-reason': 409,
  refused: 422,
};

function keyOf(request: FastifyRequest): string {
  return parseOrRefuse(z.object({ key: incidentKeySchema }), request.params, { naming: true }).key;
}

async function withScratchFile<Result>(use: (path: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'elw-'));
  try {
    return await use(join(folder, 'incident.elw'));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

const eventsMessage = ({ bodies, identities }: Batch): string =>
  `{"events":[${bodies.join(',')}],"identities":${JSON.stringify(identities)}}`;

export function incidentRoutes(server: FastifyInstance, station: Station): void {
  server.get('/api/incidents', () => station.overview());

  server.post('/api/incidents', async (request) => ({
    key: await station.create(parseOrRefuse(newIncidentSchema, request.body, { naming: true })),
  }));

  server.addContentTypeParser('application/octet-stream', { parseAs: 'buffer' }, (_, body, done) =>
    done(null, body),
  );
  server.post('/api/incidents/import', { bodyLimit: MAX_UPLOAD }, (request) => {
    const { name } = parseOrRefuse(z.object({ name: z.string() }), request.query, { naming: true });
    const bytes = parseOrRefuse(z.instanceof(Buffer).default(Buffer.alloc(0)), request.body);
    return withScratchFile(async (path) => {
      await writeFile(path, bytes);
      return { key: await station.adopt(path, name) };
    });
  });

  server.post('/api/incidents/:key/enter', (request) => {
    const key = keyOf(request);
    station.enter(key);
    return { key };
  });

  server.post('/api/incidents/:key/commands', (request, reply) => {
    const submission = parseOrRefuse(submissionSchema, request.body);
    const outcome = station.writer(keyOf(request)).submit(submission, { now: Date.now() });
    return reply.code(STATUS_CODES[outcome.status]).send(outcome);
  });

  server.get('/api/incidents/:key/events', { websocket: true }, (socket, request) => {
    try {
      const writer = station.writer(keyOf(request));
      socket.send(eventsMessage(writer.everything()));
      socket.on(
        'close',
        writer.onCommit((batch) => socket.send(eventsMessage(batch))),
      );
    } catch (error) {
      console.error(messageOf(error));
      socket.close();
    }
  });

  server.get('/api/incidents/:key/documents/:form', async (request, reply) => {
    const { form } = parseOrRefuse(z.object({ form: z.enum(FORMS) }), request.params);
    const path = station.pathOf(keyOf(request));
    const query = z.object({ personal: z.stringbool().optional() });
    const { personal } = parseOrRefuse(query, request.query, { naming: true });
    const pdf = await documentWorker.run({ path, form, now: Date.now(), personal });
    return reply.type('application/pdf').send(Buffer.from(pdf));
  });

  server.get('/api/incidents/:key/proposal', (request) =>
    propose(station.writer(keyOf(request)).state, solverWorker.run),
  );

  server.get('/api/incidents/:key/copy', async (request, reply) => {
    const copy = await withScratchFile(async (path) => {
      await copyIncident(station.pathOf(keyOf(request)), path);
      return readFile(path);
    });
    return reply.type('application/octet-stream').send(copy);
  });
}
