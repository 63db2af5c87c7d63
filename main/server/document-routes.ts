import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { optionalName } from '../../shared/base/fields';
import { parseOrRefuse } from '../../shared/base/refusal';
import { FORMS } from '../../shared/office/documents/forms';
import { documentOptionsSchema } from '../../shared/office/documents/options';
import { EXPORT_FORMATS } from '../../shared/office/exports/incident-tables';
import { LOGO_TOO_LARGE, MAX_LOGO } from '../../shared/office/master-data/letterhead';
import type { DocumentJob } from '../documents/job';
import { changeLetterhead, letterheadOf } from '../documents/letterhead';
import { dataUrlOf } from '../maps/svg';
import { bytesOf, keyOf } from './requests';
import type { Services } from './services';
import { documentWorker, exportWorker, fileWorker, urgentDocumentWorker } from './workers';

export const personalQuerySchema = z.object({ personal: z.stringbool().default(false) });
export const documentQuerySchema = documentOptionsSchema.extend(personalQuerySchema.shape);
export const organisationSchema = z.strictObject({ name: optionalName });

/** What goes out on paper and as tables. */
export function documentRoutes(server: FastifyInstance, { station, partners }: Services): void {
  const { masterData } = station;

  async function sendPdf(
    request: FastifyRequest,
    reply: FastifyReply,
    job: Pick<DocumentJob, 'path' | 'now' | 'plan'>,
  ): Promise<FastifyReply> {
    const { form } = parseOrRefuse(z.object({ form: z.enum(FORMS) }), request.params);
    const options = parseOrRefuse(documentQuerySchema, request.query, { naming: true });
    const own = { data: station.dataFolder, letterhead: letterheadOf(masterData) };
    const worker = form === 'zwischenstand' ? urgentDocumentWorker : documentWorker;
    return reply
      .type('application/pdf')
      .send(Buffer.from(await worker.run({ ...options, ...own, ...job, form })));
  }

  server.get('/api/incidents/:key/documents/:form', (request, reply) =>
    sendPdf(request, reply, {
      path: station.pathOf(keyOf(request)),
      now: partners.now(keyOf(request)),
    }),
  );
  server.get('/api/documents/:form', (request, reply) =>
    sendPdf(request, reply, { now: Date.now(), plan: station.plans.medical() }),
  );

  server.get('/api/incidents/:key/exports/:format', async (request, reply) => {
    const { format } = parseOrRefuse(z.object({ format: z.enum(EXPORT_FORMATS) }), request.params);
    const { personal } = parseOrRefuse(personalQuerySchema, request.query, { naming: true });
    const bytes = await exportWorker.run({
      path: station.pathOf(keyOf(request)),
      format,
      personal,
    });
    return reply.type('application/octet-stream').send(Buffer.from(bytes));
  });

  server.get('/api/letterhead', () => letterheadOf(masterData));
  server.post('/api/letterhead', ({ body }) =>
    changeLetterhead(masterData, parseOrRefuse(organisationSchema, body)),
  );
  server.post(
    '/api/letterhead/logo',
    { bodyLimit: MAX_LOGO, config: { tooLarge: LOGO_TOO_LARGE } },
    async (request) => {
      const bytes = bytesOf(request);
      const { aspect } = await fileWorker.run({ bytes, mustBeImage: true });
      return changeLetterhead(masterData, { logo: { url: dataUrlOf(bytes), aspect } });
    },
  );
  server.delete('/api/letterhead/logo', () => changeLetterhead(masterData, { logo: null }));
}
