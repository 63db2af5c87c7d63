import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { appPath } from '../app-paths';
import { contentPolicy } from './guard';

/** The placeholder that the build puts wherever a nonce belongs. */
const NONCE = 'ELW_NONCE';

/** Open to anyone: the page holds no data, and a device needs it to enter its pairing code. */
export async function interfaceRoutes(server: FastifyInstance): Promise<void> {
  // The plugin for static files takes no `config`, so access is set for this whole scope.
  server.addHook('onRoute', (route) => {
    route.config = { ...route.config, access: 'open' };
  });

  await server.register(fastifyStatic, {
    root: appPath('dist/renderer/assets'),
    prefix: '/assets/',
  });

  server.get('/', async (request, reply) => {
    const nonce = randomBytes(16).toString('base64');
    const page = await readFile(appPath('dist/renderer/index.html'), 'utf8');
    return reply
      .header('content-security-policy', contentPolicy(request, nonce))
      .type('text/html; charset=utf-8')
      .send(page.replaceAll(NONCE, nonce));
  });
}
