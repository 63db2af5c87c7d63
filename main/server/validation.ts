import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { compiled } from '../../shared/base/compiled';
import { parseOrRefuse } from '../../shared/base/refusal';
import { incidentKeySchema } from '../../shared/engine/protocol/protocol';

const namingSchemas = new WeakSet<z.ZodType>();

/** Marks a body or query whose refusals begin with the field's name, as no form shows the field. */
export function naming<Schema extends z.ZodType>(schema: Schema): Schema {
  namingSchemas.add(schema);
  return schema;
}

/** Of the parts of a path, only the incident's key is named in a refusal. */
const keyInPathSchema = z.object({ key: incidentKeySchema.optional() });

/** Fastify hands a validator `null` for a missing body, which would hide it from a schema's default. */
const NO_BODY = Symbol('no body');

/** Checks each request against its route's schemas. A fault is thrown as a German `Refusal`. */
export function validateRequests(server: FastifyInstance): void {
  server.addHook('preValidation', (request, _reply, done) => {
    if (request.body === undefined && request.routeOptions.schema?.body) request.body = NO_BODY;
    done();
  });
  server.setValidatorCompiler<z.ZodType>(({ schema, httpPart }) => {
    const options = { naming: namingSchemas.has(schema) };
    const fast = compiled(schema);
    return (input: unknown) => {
      if (httpPart === 'params') parseOrRefuse(keyInPathSchema, input, { naming: true });
      return { value: parseOrRefuse(fast(), input === NO_BODY ? undefined : input, options) };
    };
  });
}
