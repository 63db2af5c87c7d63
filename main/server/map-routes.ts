import { createWriteStream } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { parseOrRefuse, Refusal } from '../../shared/base/refusal';
import {
  MAP_NAME,
  MAP_TOO_LARGE,
  MAX_MAP,
  TILE_SIZE,
} from '../../shared/coordination/map/map-files';
import { svgDocument } from '../maps/svg';
import { freeSpace, LITTLE_SPACE } from '../storage/disk';
import { writeWhole } from '../storage/write-whole';
import { idOf, nameOf } from './requests';
import { mapWorker } from './workers';

const index = z.coerce.number().int().min(0);
const addressSchema = z.object({ z: index.max(24), x: index, y: index });

/** Each route that changes the library answers with it as it then stands. */
export async function mapRoutes(server: FastifyInstance, folder: string): Promise<void> {
  const contents = (): Promise<unknown> => mapWorker.run({ do: 'list', folder });
  function pathOf(name: string): string {
    if (!MAP_NAME.test(name))
      throw new Refusal('Eine Kartendatei endet auf .mbtiles oder .pmtiles.');
    return join(folder, name);
  }

  server.get('/api/maps', contents);

  server.get('/api/maps/tiles/:z/:x/:y', async ({ params }, reply) => {
    const content = await mapWorker.run({
      do: 'draw',
      folder,
      ...parseOrRefuse(addressSchema, params),
    });
    return reply.type('image/svg+xml').send(svgDocument(TILE_SIZE, TILE_SIZE, String(content)));
  });

  server.delete('/api/maps/:id', async (request) => {
    const path = pathOf(idOf(request));
    await mapWorker.run({ do: 'close' });
    await rm(path, { force: true });
    return contents();
  });

  // In a scope of its own, where a body goes to disk as it comes and is never held in memory.
  await server.register((scope, _options, done) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));
    scope.post('/api/maps', async (request) => {
      const [path, size] = [pathOf(nameOf(request)), Number(request.headers['content-length'])];
      if (!(size <= MAX_MAP)) throw new Refusal(MAP_TOO_LARGE);
      await mkdir(folder, { recursive: true });
      if (freeSpace(folder) - size < LITTLE_SPACE)
        throw new Refusal('Mit dieser Karte bliebe zu wenig Platz für Einsätze.');
      await writeWhole(path, async (temporary) => {
        await pipeline(request.raw, createWriteStream(temporary));
        await mapWorker.run({ do: 'check', path: temporary });
        await mapWorker.run({ do: 'close' });
      });
      return contents();
    });
    done();
  });
}
