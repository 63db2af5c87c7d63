import fastifySwagger, {
  type SwaggerTransform,
  type SwaggerTransformObject,
} from '@fastify/swagger';
import fastifyWebsocket from '@fastify/websocket';
import Fastify, { type FastifyInstance, type FastifySchema } from 'fastify';
import {
  createJsonSchemaTransform,
  createJsonSchemaTransformObject,
} from 'fastify-type-provider-zod';
import { z } from 'zod';
import { networkSchema } from '../../shared/engine/protocol/network';
import { problemSchema } from '../../shared/engine/protocol/protocol';
import { previewSchema } from '../../shared/office/lists/reading';
import { librarySchema } from '../../shared/plans/library';
import { planSchema } from '../../shared/plans/plan';
import { appVersion } from '../app-paths';
import type { RouteAccess } from './declaration';
import { BYTES, bytesBody } from './route-schemas';

/** Large or frequent schemas stand once, under `components`. */
const schemaRegistry = z
  .registry<{ id: string }>()
  .add(planSchema, { id: 'Plan' })
  .add(librarySchema, { id: 'Library' })
  .add(problemSchema, { id: 'Problem' })
  .add(previewSchema, { id: 'Preview' })
  .add(networkSchema, { id: 'Network' });

const toJsonSchemas = createJsonSchemaTransform({ schemaRegistry });

const MEANINGS: Readonly<Partial<Record<string, string>>> = {
  101: 'Each message',
  200: 'Done',
  202: 'Send the next piece',
  403: 'Not allowed at this seat',
  409: 'Send it again with a reason',
  422: 'Refused',
  429: 'Too many wrong codes',
  default: 'Refused (4xx) or not saved (500), with a German message',
};

const responsesSchema = z.record(
  z.string(),
  z.union([z.instanceof(z.ZodType), z.object({ content: z.unknown() })]),
);

function describeResponses({ response }: FastifySchema): object {
  const answers = Object.entries({ ...responsesSchema.parse(response), default: problemSchema });
  return Object.fromEntries(
    answers.map(([status, answer]: [string, z.ZodType | { content: unknown }]) => {
      const content =
        answer instanceof z.ZodType ? { 'application/json': { schema: answer } } : answer.content;
      return [status, { description: MEANINGS[status], content }];
    }),
  );
}

function describeBody(schema: FastifySchema): FastifySchema {
  const body = schema.describedBody ?? schema.body;
  return body === bytesBody ? { body: z.unknown(), consumes: [BYTES] } : { body };
}

function describeAccess(access: RouteAccess): FastifySchema {
  if (access === 'open') return { description: 'Open on the network to: anyone.', security: [] };
  const roles = access === 'window' ? 'nobody' : access.join(', ');
  return { description: `Open on the network to: ${roles}.` };
}

const describeRoute: SwaggerTransform = (input) => {
  const { url, schema, route } = input;
  if (!url.startsWith('/api/')) return { url, schema: { hide: true } };
  return toJsonSchemas({
    ...input,
    schema: {
      ...schema,
      ...describeAccess(route.config?.access ?? 'window'),
      ...describeBody(schema),
      response: describeResponses(schema),
      // The WebSocket plugin hides its routes.
      hide: false,
    },
  });
};

/** The library adds each registered schema twice, as input and as output. Unused ones are dropped. */
const addComponents: SwaggerTransformObject = (input) => {
  const description = createJsonSchemaTransformObject({ schemaRegistry })(input);
  const json = JSON.stringify(description);
  const schemas = ('components' in description && description.components?.schemas) || {};
  for (const name of Object.keys(schemas)) {
    if (!json.includes(`"#/components/schemas/${name}"`)) Reflect.deleteProperty(schemas, name);
  }
  return description;
};

/** Describes the routes that `addRoutes` declares. They are added to a server that never listens. */
export async function openApi(
  addRoutes: (server: FastifyInstance) => Promise<void>,
): Promise<Record<string, unknown>> {
  const server = Fastify();
  await server.register(fastifyWebsocket);
  await server.register(fastifySwagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'ELW station', version: appVersion() },
      servers: [{ url: 'http://127.0.0.1:41120' }],
      security: [{ token: [] }],
      components: {
        securitySchemes: {
          token: {
            type: 'http',
            scheme: 'bearer',
            description: 'From `elw serve --json`, or from pairing.',
          },
        },
      },
    },
    convertConstToEnum: false,
    transform: describeRoute,
    transformObject: addComponents,
  });
  await addRoutes(server);
  await server.ready();
  const description = { ...server.swagger() };
  await server.close();
  return description;
}
