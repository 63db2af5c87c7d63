import type { FastifyError, FastifyInstance } from 'fastify';
import { Refusal } from '../../shared/base/refusal';
import { logFault } from '../diagnostics/fault-log';
import { causeOf } from '../diagnostics/file-errors';

/**
 * A response schema types the handler and describes the route, but is not run. That would drop
 * fields, take time, and could answer 500 to an entry that has been saved.
 */
export function sendAnswersUnchecked(server: FastifyInstance): void {
  server.setSerializerCompiler(() => (answer) => JSON.stringify(answer));
}

export function answerErrors(server: FastifyInstance): void {
  server.setErrorHandler((error: FastifyError, request, reply) => {
    if (error instanceof Refusal) {
      return reply
        .code(422)
        .send({ status: 'refused', message: error.message, field: error.field });
    }
    const { statusCode = 500 } = error;
    const { tooLarge = 'Die Anfrage ist zu groß.' } = request.routeOptions.config;
    if (statusCode < 500) {
      return reply
        .code(statusCode)
        .send({ status: 'refused', message: statusCode === 413 ? tooLarge : error.message });
    }
    logFault(`${request.method} ${request.routeOptions.url ?? ''}`, error);
    return reply.code(statusCode).send({ message: causeOf(error) });
  });
}
