import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { parseOrRefuse } from '../../shared/record/refusal';
import { masterHospitalSchema } from '../../shared/station/protocol';
import type { MasterData } from '../storage/master-data';

/** Each route answers with the list as it then stands. */
export function masterDataRoutes(server: FastifyInstance, masterData: MasterData): void {
  server.get('/api/master/hospitals', () => masterData.hospitals());

  server.post('/api/master/hospitals', (request) => {
    masterData.saveHospital(parseOrRefuse(masterHospitalSchema, request.body));
    return masterData.hospitals();
  });

  server.delete('/api/master/hospitals/:id', (request) => {
    masterData.removeHospital(parseOrRefuse(z.object({ id: z.uuid() }), request.params).id);
    return masterData.hospitals();
  });
}
