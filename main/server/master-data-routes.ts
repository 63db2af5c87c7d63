import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { parseOrRefuse } from '../../shared/base/refusal';
import { DIRECTORY } from '../../shared/office/master-data/directory';
import {
  HOSPITALS,
  VEHICLES,
  type MasterItem,
  type MasterList,
} from '../../shared/office/master-data/lists';
import { SUBSTANCES } from '../../shared/office/master-data/substances';
import type { MasterData } from '../storage/master-data';

/** Each route answers with the list as it then stands. */
function itemRoutes<Item extends MasterItem>(
  server: FastifyInstance,
  masterData: MasterData,
  list: MasterList<Item>,
): void {
  const path = `/api/master/${list.name}`;
  server.get(path, () => masterData.all(list));

  server.post(path, (request) => {
    masterData.save(list, parseOrRefuse(list.schema, request.body));
    return masterData.all(list);
  });

  server.delete(`${path}/:id`, (request) => {
    masterData.remove(list.name, parseOrRefuse(z.object({ id: z.uuid() }), request.params).id);
    return masterData.all(list);
  });
}

export function masterDataRoutes(server: FastifyInstance, masterData: MasterData): void {
  itemRoutes(server, masterData, HOSPITALS);
  itemRoutes(server, masterData, VEHICLES);
  itemRoutes(server, masterData, DIRECTORY);
  itemRoutes(server, masterData, SUBSTANCES);
}
