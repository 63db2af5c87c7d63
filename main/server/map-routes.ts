import { createWriteStream } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { POSITIONS } from '../../shared/base/positions';
import { Refusal } from '../../shared/base/refusal';
import { quoted } from '../../shared/base/text/phrases';
import {
  MAP_NAME,
  MAP_TOO_LARGE,
  mapFilesSchema,
  MAX_MAP,
  TILE_SIZE,
  type MapFiles,
} from '../../shared/coordination/map/map-files';
import { svgDocument } from '../maps/svg';
import { freeSpace, LITTLE_SPACE } from '../storage/disk';
import { writeWhole } from '../storage/write-whole';
import type { Server } from './declaration';
import { bytesBody, fileAnswer, idParams, nameQuery } from './route-schemas';
import { mapWorker } from './workers';

const MAP_READERS = [...POSITIONS, 'display'] as const;
const SVG = 'image/svg+xml';

const index = z.coerce.number().int().min(0);
/** Types the worker's answer and passes it on as it is, so that one odd file cannot fail the list. */
const listingSchema = z.custom<MapFiles>((listing) => typeof listing === 'object');

/** Each route that changes the library answers with the updated library. */
export async function mapRoutes(server: Server, folder: string): Promise<void> {
  const contents = async (): Promise<MapFiles> =>
    listingSchema.parse(await mapWorker.run({ do: 'list', folder }));
  function pathOf(name: string): string {
    if (!MAP_NAME.test(name))
      throw new Refusal('Eine Kartendatei endet auf .mbtiles oder .pmtiles.');
    return join(folder, name);
  }

  server.get('/api/maps', {
    config: { access: MAP_READERS },
    schema: { summary: 'The map files', response: { 200: mapFilesSchema } },
    handler: contents,
  });

  server.get('/api/maps/tiles/:z/:x/:y', {
    config: { access: MAP_READERS },
    schema: {
      summary: 'A tile from whichever file has it',
      params: z.object({ z: index.max(24), x: index, y: index }),
      response: { 200: fileAnswer(SVG) },
    },
    handler: async ({ params }, reply) => {
      const content = await mapWorker.run({ do: 'draw', folder, ...params });
      return reply.type(SVG).send(svgDocument(TILE_SIZE, TILE_SIZE, String(content)));
    },
  });

  server.delete('/api/maps/:id', {
    config: { access: 'window' },
    schema: {
      summary: 'Delete a map file, by name',
      params: idParams,
      response: { 200: mapFilesSchema },
    },
    handler: async ({ params: { id } }) => {
      const path = pathOf(id);
      await mapWorker.run({ do: 'close' });
      await rm(path, { force: true });
      return contents();
    },
  });

  // This scope has no body parser, so an upload is streamed to disk and never held in memory.
  await server.register((scope: Server, _options, done) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));
    scope.post('/api/maps', {
      config: { access: 'window' },
      schema: {
        summary: 'Add a map file',
        querystring: nameQuery,
        describedBody: bytesBody,
        response: { 200: mapFilesSchema },
      },
      handler: async ({ query: { name }, headers, raw }) => {
        const path = pathOf(name);
        const size = Number(headers['content-length']);
        if (!(size <= MAX_MAP)) throw new Refusal(MAP_TOO_LARGE);
        await mkdir(folder, { recursive: true });
        if (freeSpace(folder) - size < LITTLE_SPACE)
          throw new Refusal('Mit dieser Karte bliebe zu wenig Platz für Einsätze.');
        await writeWhole(path, async (temporary) => {
          await pipeline(raw, createWriteStream(temporary));
          await mapWorker.run({ do: 'check', path: temporary }).catch((error: unknown) => {
            throw error instanceof Refusal
              ? new Refusal(`${quoted(name)}: ${error.message}`)
              : error;
          });
          await mapWorker.run({ do: 'close' });
        });
        return contents();
      },
    });
    done();
  });
}
