import { z } from 'zod';
import { POSITIONS } from '../../shared/base/positions';
import { DIRECTORY } from '../../shared/office/master-data/directory';
import {
  HOSPITALS,
  VEHICLES,
  type MasterItem,
  type MasterList,
} from '../../shared/office/master-data/lists';
import { SUBSTANCES } from '../../shared/office/master-data/substances';
import type { MasterData } from '../storage/master-data';
import type { RouteAccess, Server } from './declaration';

/** Each route answers with the whole, updated list. Only the window changes it. */
function itemRoutes<Item extends MasterItem>(
  server: Server,
  masterData: MasterData,
  list: MasterList<Item>,
  readers: RouteAccess,
): void {
  const path = `/api/master/${list.name}`;
  const itemSchema: z.ZodType<MasterItem> = list.schema;
  const response = { 200: itemSchema.array() };

  server.get(path, {
    config: { access: readers },
    schema: { summary: 'The list', response },
    handler: () => masterData.all(list),
  });

  server.post(path, {
    config: { access: 'window' },
    schema: {
      summary: 'Add or change an entry',
      // Wrapped in an object, since Fastify's types cannot resolve a body that is a bare `Item`.
      body: list.schema.transform((item) => ({ item })),
      response,
    },
    handler: ({ body: { item } }) => {
      masterData.save(list, item);
      return masterData.all(list);
    },
  });

  server.delete(`${path}/:id`, {
    config: { access: 'window' },
    schema: { summary: 'Remove an entry', params: z.object({ id: z.uuid() }), response },
    handler: ({ params: { id } }) => {
      masterData.remove(list.name, id);
      return masterData.all(list);
    },
  });
}

export function masterDataRoutes(server: Server, masterData: MasterData): void {
  itemRoutes(server, masterData, HOSPITALS, POSITIONS);
  itemRoutes(server, masterData, VEHICLES, [...POSITIONS, 'vehicle-area', 'loading-zone']);
  itemRoutes(server, masterData, DIRECTORY, POSITIONS);
  itemRoutes(server, masterData, SUBSTANCES, POSITIONS);
}
