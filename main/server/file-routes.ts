import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { parseOrRefuse, Refusal } from '../../shared/base/refusal';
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
  submissionSchema,
  type Outcome,
} from '../../shared/engine/decide';
import { hashOfFile } from '../storage/attached-files';
import { pointedAt } from '../storage/file-pointer';
import { idOf, keyOf, uploadOf } from './requests';
import type { Services } from './services';
import { Uploads } from './uploads';
import { fileWorker } from './workers';

export const attachQuerySchema = z.object({
  name: z.string(),
  use: attachmentSchema.shape.use.default('annex'),
  personal: z.stringbool().default(false),
  id: submissionSchema.shape.id,
  author: submissionSchema.shape.author.default(''),
  position: submissionSchema.shape.position.default(''),
  /** With it, the body is the piece that begins at `from` of a file of this size. */
  size: z.coerce.number().int().min(0).max(MAX_FILE, FILE_TOO_LARGE).optional(),
  from: z.coerce.number().int().min(0).default(0),
});

export function fileRoutes(server: FastifyInstance, { station, partners }: Services): void {
  const path = '/api/incidents/:key/files';
  const uploads = new Uploads();

  server.post(
    path,
    { bodyLimit: MAX_FILE, config: { tooLarge: FILE_TOO_LARGE } },
    async (request, reply) => {
      const key = keyOf(request);
      const { name, bytes: body } = uploadOf(request);
      const { use, personal, id, author, position, size, from } = parseOrRefuse(
        attachQuerySchema,
        request.query,
        { naming: true },
      );
      const line = station.writer(key).state.linesById.get(eventIdOf(id, 0));
      if (line) return { status: 'saved', number: line.number } satisfies Outcome;
      const uploadId = [request.device?.id, key, id].join('/');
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
        position: request.device?.grant.role ?? position,
        command: attachFile.with({ ...contents, ...file }),
      };
      const outcome = partners.submit(key, submission, bytes);
      if (outcome.status !== 'saved') throw new Refusal(describeRejection(outcome));
      return outcome;
    },
  );

  server.get(`${path}/:id`, (request, reply) => {
    const writer = station.writer(keyOf(request));
    const file = writer.state.attachments.find(({ id }) => id === idOf(request));
    const base = baseOf(writer.state);
    const isOpen =
      file &&
      (seesAll(request.device?.grant) || (base.kind === 'image' && base.fileId === file.id));
    const bytes = isOpen && writer.file(file.id);
    if (isOpen && partners.peers(keyOf(request)).files.has(file.id))
      throw new Refusal('Diese Datei wird noch vom anderen ELW übertragen.');
    if (!bytes) throw new Refusal('Diese Datei gibt es hier nicht.');
    const isImage = file.kind === 'png' || file.kind === 'jpeg';
    return reply.type(isImage ? `image/${file.kind}` : 'application/octet-stream').send(bytes);
  });
}
