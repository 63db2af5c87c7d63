import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { Refusal } from '../../shared/base/refusal';
import { errorCode } from '../diagnostics/file-errors';

/** Listens on `port`, or without one on the usual port or else any free one. Returns the port. */
export async function listen(
  server: FastifyInstance,
  host: string,
  port: number | undefined,
  usualPort: number,
): Promise<number> {
  try {
    await server.listen({ host, port: port ?? usualPort });
  } catch (error) {
    if (!['EADDRINUSE', 'EACCES'].includes(errorCode(error))) throw error;
    if (port !== undefined) {
      throw new Refusal(`Port ${port} ist belegt oder gesperrt. Bitte einen anderen wählen.`);
    }
    await server.listen({ host, port: 0 });
  }
  return z.object({ port: z.number() }).parse(server.server.address()).port;
}
