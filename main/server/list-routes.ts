import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { parseOrRefuse, Refusal } from '../../shared/base/refusal';
import { parseJson } from '../../shared/base/text/json';
import { LAYOUTS, LIST_NAMES, type ListName } from '../../shared/office/lists/layouts';
import {
  choicesSchema,
  LIST_TOO_LARGE,
  MAX_LIST,
  type Preview,
} from '../../shared/office/lists/reading';
import { exportList } from '../exports/export-list';
import { mergeList, storeList } from '../intake/store-list';
import type { Station } from '../station/station';
import { bytesOf } from './requests';
import { listWorker } from './workers';

const MOST_SHOWN = 1000;

export const choicesQuerySchema = z.object({ choices: z.string().default('{}') });
export const listQuerySchema = z.object({
  format: z.enum(['xlsx', 'csv']).default('xlsx'),
  template: z.stringbool().default(false),
});

const listOf = ({ params }: FastifyRequest): ListName =>
  parseOrRefuse(z.object({ list: z.enum(LIST_NAMES) }), params).list;

export function listRoutes(server: FastifyInstance, { masterData, plans }: Station): void {
  async function take(request: FastifyRequest, store: boolean): Promise<Preview> {
    const [list, { choices }] = [listOf(request), parseOrRefuse(choicesQuerySchema, request.query)];
    const reading = await listWorker.run({
      list,
      bytes: bytesOf(request),
      choices: parseOrRefuse(choicesSchema, parseJson(choices), { naming: true }),
      plan: plans.medical(),
    });
    const layout = LAYOUTS[list];
    // A bed list is previewed here too, and must not depend on master data that may be damaged.
    const known = store
      ? masterData.stored(layout.list)
      : masterData.orNothing(() => masterData.stored(layout.list));
    const merger = mergeList(layout, known, reading);
    if (store && reading.question !== undefined) throw new Refusal(reading.question);
    if (store) storeList(masterData, layout, merger);
    const { added, updated, problems } = merger;
    return {
      ...{ ...reading, added, updated, total: reading.rows.length, problemCount: problems.length },
      rows: reading.rows.slice(0, MOST_SHOWN),
      given: reading.given.slice(0, MOST_SHOWN),
      lines: reading.lines.slice(0, MOST_SHOWN),
      problems: problems.slice(0, MOST_SHOWN),
      notes: reading.notes.slice(0, MOST_SHOWN),
    };
  }

  const upload = { bodyLimit: MAX_LIST, config: { tooLarge: LIST_TOO_LARGE } };
  server.post('/api/lists/:list/preview', upload, (request) => take(request, false));
  server.post('/api/lists/:list', upload, (request) => take(request, true));

  server.get('/api/lists/:list', async (request, reply) => {
    const layout = LAYOUTS[listOf(request)];
    const { format, template } = parseOrRefuse(listQuerySchema, request.query, { naming: true });
    const bytes = await exportList(layout, template ? [] : masterData.stored(layout.list), format);
    return reply.type('application/octet-stream').send(bytes);
  });
}
