import { z } from 'zod';
import { parseOrRefuse, Refusal } from '../../shared/base/refusal';
import { parseJson } from '../../shared/base/text/json';
import { LAYOUTS, LIST_NAMES } from '../../shared/office/lists/layouts';
import {
  choicesSchema,
  LIST_TOO_LARGE,
  MAX_LIST,
  previewSchema,
  type Preview,
} from '../../shared/office/lists/reading';
import { exportList } from '../exports/export-list';
import type { ListJob } from '../intake/read-list-file';
import { mergeList, storeList } from '../intake/store-list';
import type { Station } from '../station/station';
import type { Server } from './declaration';
import { BYTES, bytesBody, fileAnswer } from './route-schemas';
import { naming } from './validation';
import { listWorker } from './workers';

const MOST_SHOWN = 1000;

const listParams = z.object({ list: z.enum(LIST_NAMES) });
const choicesQuery = z.object({
  choices: z
    .string()
    .default('{}')
    .transform((json) => parseOrRefuse(choicesSchema, parseJson(json), { naming: true })),
});
const tableQuery = z.object({
  format: z.enum(['xlsx', 'csv']).default('xlsx'),
  template: z.stringbool().default(false),
});

const uploadSchemas = {
  params: listParams,
  querystring: choicesQuery,
  body: bytesBody,
  response: { 200: previewSchema },
};

export function listRoutes(server: Server, { masterData, plans }: Station): void {
  async function take(
    { list, bytes, choices }: Omit<ListJob, 'plan'>,
    { store }: { store: boolean },
  ): Promise<Preview> {
    const reading = await listWorker.run({ list, bytes, choices, plan: plans.medical() });
    const layout = LAYOUTS[list];
    // A bed list is previewed here too, and must not depend on master data that may be damaged.
    const known = store
      ? masterData.stored(layout.list)
      : masterData.orNothing(() => masterData.stored(layout.list));
    const merger = mergeList(layout, known, reading);
    if (store && reading.question !== undefined) throw new Refusal(reading.question);
    if (store) storeList(masterData, layout, merger);
    const { added, updated, problems, notes } = merger;
    return {
      ...{ ...reading, added, updated, total: reading.rows.length, problemCount: problems.length },
      noteCount: notes.length,
      rows: reading.rows.slice(0, MOST_SHOWN),
      given: reading.given.slice(0, MOST_SHOWN),
      lines: reading.lines.slice(0, MOST_SHOWN),
      problems: problems.slice(0, MOST_SHOWN),
      notes: notes.slice(0, MOST_SHOWN),
    };
  }

  server.post('/api/lists/:list/preview', {
    config: { access: ['command', 'transport'], tooLarge: LIST_TOO_LARGE },
    bodyLimit: MAX_LIST,
    schema: {
      summary:
        'Read a list and store nothing; choices is JSON {sheet, header, columns, take, land, near, km}',
      ...uploadSchemas,
    },
    handler: ({ params: { list }, query: { choices }, body: bytes }) =>
      take({ list, bytes, choices }, { store: false }),
  });

  server.post('/api/lists/:list', {
    config: { access: 'window', tooLarge: LIST_TOO_LARGE },
    bodyLimit: MAX_LIST,
    schema: { summary: 'Read a list as the preview does, and store it', ...uploadSchemas },
    handler: ({ params: { list }, query: { choices }, body: bytes }) =>
      take({ list, bytes, choices }, { store: true }),
  });

  server.get('/api/lists/:list', {
    config: { access: 'window' },
    schema: {
      summary: 'Master data as a table, or a template',
      params: listParams,
      querystring: naming(tableQuery),
      response: { 200: fileAnswer(BYTES) },
    },
    handler: async ({ params: { list }, query: { format, template } }, reply) => {
      const layout = LAYOUTS[list];
      const bytes = await exportList(
        layout,
        template ? [] : masterData.stored(layout.list),
        format,
      );
      return reply.type(BYTES).send(bytes);
    },
  });
}
