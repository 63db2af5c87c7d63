import { z } from 'zod';
import { optionalName } from '../../shared/base/fields';
import { POSITIONS } from '../../shared/base/positions';
import { FORMS } from '../../shared/office/documents/forms';
import { documentOptionsSchema } from '../../shared/office/documents/options';
import { EXPORT_FORMATS } from '../../shared/office/exports/incident-tables';
import {
  letterheadSchema,
  LOGO_TOO_LARGE,
  MAX_LOGO,
} from '../../shared/office/master-data/letterhead';
import type { DocumentJob } from '../documents/job';
import { changeLetterhead, letterheadOf } from '../documents/letterhead';
import { dataUrlOf } from '../maps/svg';
import { withoutSolver } from '../proposal/solver-thread';
import { compactHeap } from '../workers/heap';
import type { Server } from './declaration';
import { BYTES, bytesBody, fileAnswer, keyParams } from './route-schemas';
import type { Services } from './services';
import { naming } from './validation';
import { documentWorker, exportWorker, fileWorker, urgentDocumentWorker } from './workers';

const formParams = z.object({ form: z.enum(FORMS) });
const personalQuery = naming(z.object({ personal: z.stringbool().default(false) }));
const documentQuery = naming(documentOptionsSchema.extend(personalQuery.shape));

const PDF = 'application/pdf';
/** In events. The worker's copy of such a record needs all the memory that the station can spare. */
const HUGE_RECORD = 25_000;

/** What goes out on paper and as tables. */
export function documentRoutes(server: Server, { station, partners }: Services): void {
  const { masterData } = station;

  async function pdfOf(job: Omit<DocumentJob, 'data' | 'letterhead'>, events = 0): Promise<Buffer> {
    const worker = job.form === 'zwischenstand' ? urgentDocumentWorker : documentWorker;
    const letterhead = letterheadOf(masterData);
    const print = (): Promise<Uint8Array> =>
      worker.run({ ...job, data: station.dataFolder, letterhead });
    const bytes = await (events < HUGE_RECORD
      ? print()
      : withoutSolver(() => {
          const printing = print();
          setImmediate(compactHeap);
          return printing.finally(() => void worker.rest().then(compactHeap));
        }));
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  server.get('/api/incidents/:key/documents/:form', {
    config: { access: POSITIONS },
    schema: {
      summary: 'A form, filled in',
      params: keyParams.extend(formParams.shape),
      querystring: documentQuery,
      response: { 200: fileAnswer(PDF) },
    },
    handler: async ({ params: { key, form }, query }, reply) => {
      const job = { ...query, form, path: station.pathOf(key), now: partners.now(key) };
      return reply.type(PDF).send(await pdfOf(job, station.writer(key).events.length));
    },
  });

  server.get('/api/documents/:form', {
    config: { access: POSITIONS },
    schema: {
      summary: 'A blank form',
      params: formParams,
      querystring: documentQuery,
      response: { 200: fileAnswer(PDF) },
    },
    handler: async ({ params: { form }, query }, reply) => {
      const job = { ...query, form, now: Date.now(), plan: station.plans.medical() };
      return reply.type(PDF).send(await pdfOf(job));
    },
  });

  server.get('/api/incidents/:key/exports/:format', {
    config: { access: POSITIONS },
    schema: {
      summary: 'The incident as tables',
      params: keyParams.extend({ format: z.enum(EXPORT_FORMATS) }),
      querystring: personalQuery,
      response: { 200: fileAnswer(BYTES) },
    },
    handler: async ({ params: { key, format }, query: { personal } }, reply) => {
      const bytes = await exportWorker.run({ path: station.pathOf(key), format, personal });
      return reply.type(BYTES).send(Buffer.from(bytes));
    },
  });

  server.get('/api/letterhead', {
    config: { access: 'window' },
    schema: { summary: 'The head of printed pages', response: { 200: letterheadSchema } },
    handler: () => letterheadOf(masterData),
  });

  server.post('/api/letterhead', {
    config: { access: 'window' },
    schema: {
      summary: 'Name the organisation',
      body: z.strictObject({ name: optionalName }),
      response: { 200: letterheadSchema },
    },
    handler: ({ body }) => changeLetterhead(masterData, body),
  });

  server.post('/api/letterhead/logo', {
    config: { access: 'window', tooLarge: LOGO_TOO_LARGE },
    bodyLimit: MAX_LOGO,
    schema: { summary: 'Set the logo', body: bytesBody, response: { 200: letterheadSchema } },
    handler: async ({ body: bytes }) => {
      const { aspect } = await fileWorker.run({ bytes, mustBeImage: true });
      return changeLetterhead(masterData, { logo: { url: dataUrlOf(bytes), aspect } });
    },
  });

  server.delete('/api/letterhead/logo', {
    config: { access: 'window' },
    schema: { summary: 'Remove the logo', response: { 200: letterheadSchema } },
    handler: () => changeLetterhead(masterData, { logo: null }),
  });
}
