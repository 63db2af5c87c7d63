import { z } from 'zod';
import { POSITIONS } from '../../shared/base/positions';
import { Refusal } from '../../shared/base/refusal';
import { shortened } from '../../shared/base/text/phrases';
import {
  attachmentSchema,
  FILE_TOO_LARGE,
  MAX_FILE,
} from '../../shared/coordination/attachments/attachment';
import { attachFile } from '../../shared/coordination/attachments/commands';
import { baseOf } from '../../shared/coordination/map/map';
import { seesAll } from '../../shared/engine/access/disclosure';
import {
  describeRejection,
  eventIdOf,
  outcomeSchema,
  submissionSchema,
} from '../../shared/engine/decide';
import { receivedSchema } from '../../shared/engine/protocol/protocol';
import { hashOfFile } from '../storage/attached-files';
import { pointedAt } from '../storage/file-pointer';
import type { Server } from './declaration';
import { BYTES, bytesBody, fileAnswer, keyAndIdParams, keyParams } from './route-schemas';
import type { Services } from './services';
import { Uploads } from './uploads';
import { naming } from './validation';
import { fileWorker } from './workers';

const attachQuery = z.object({
  name: z.string(),
  use: attachmentSchema.shape.use.default('annex'),
  personal: z.stringbool().default(false),
  id: submissionSchema.shape.id,
  author: submissionSchema.shape.author.default(''),
  position: submissionSchema.shape.position.default(''),
  /** The whole file's size, if it comes in pieces. The body is then the piece that begins at `from`. */
  size: z.coerce.number().int().min(0).max(MAX_FILE, FILE_TOO_LARGE).optional(),
  from: z.coerce.number().int().min(0).default(0),
});

export function fileRoutes(server: Server, { station, partners }: Services): void {
  const uploads = new Uploads();

  server.post('/api/incidents/:key/files', {
    config: { access: POSITIONS, tooLarge: FILE_TOO_LARGE },
    bodyLimit: MAX_FILE,
    schema: {
      summary: 'Attach a file, or give the sketch a background. A piece before the last gets 202',
      params: keyParams,
      querystring: naming(attachQuery),
      body: bytesBody,
      response: { 200: outcomeSchema, 202: receivedSchema },
    },
    handler: async ({ params: { key }, query, body, device }, reply) => {
      const { name, use, personal, id, author, position, size, from } = query;
      const line = station.writer(key).state.linesById.get(eventIdOf(id, 0));
      if (line) return { status: 'saved', number: line.number } as const;
      const uploadId = [device?.id, key, id].join('/');
      const bytes = size === undefined ? body : uploads.add(uploadId, size, from, body);
      if (typeof bytes === 'number') return reply.code(202).send({ received: bytes });
      if (pointedAt(bytes) !== undefined)
        throw new Refusal('Das ist nur der Platzhalter einer Datei.');
      const contents = await fileWorker.run({ bytes, mustBeImage: use === 'background' });
      const file = {
        name: shortened(name, 120),
        size: bytes.length,
        hash: hashOfFile(bytes),
        use,
        personal,
      };
      const submission = {
        id,
        author,
        position: device?.grant.role ?? position,
        command: attachFile.with({ ...contents, ...file }),
      };
      const outcome = partners.submit(key, submission, bytes);
      if (outcome.status !== 'saved') throw new Refusal(describeRejection(outcome));
      return outcome;
    },
  });

  server.get('/api/incidents/:key/files/:id', {
    config: { access: [...POSITIONS, 'display'] },
    schema: {
      summary: 'An attached file, by the id of its event',
      params: keyAndIdParams,
      response: { 200: fileAnswer('*/*') },
    },
    handler: ({ params: { key, id }, device }, reply) => {
      const writer = station.writer(key);
      const file = writer.state.attachments.find((attachment) => attachment.id === id);
      const base = baseOf(writer.state);
      const isOpen =
        file && (seesAll(device?.grant) || (base.kind === 'image' && base.fileId === file.id));
      const bytes = isOpen && writer.file(file.id);
      if (isOpen && partners.peers(key).files.has(file.id))
        throw new Refusal('Diese Datei wird noch vom anderen ELW übertragen.');
      if (!bytes) throw new Refusal('Diese Datei gibt es hier nicht.');
      const isImage = file.kind === 'png' || file.kind === 'jpeg';
      void reply.type(isImage ? `image/${file.kind}` : BYTES).send(bytes);
    },
  });
}
