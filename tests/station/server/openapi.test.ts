import { channel } from 'node:diagnostics_channel';
import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, test } from 'vitest';
import { startStation } from '../../../main/server/start-station';
import { clientOf, scratchFolder } from '../../support/processes';

// `npx vitest run openapi -u` writes the file anew.
test('docs/openapi.json is valid, current, and has every route', async () => {
  using folder = scratchFolder();
  const routes = new Set();
  const collect = ({ fastify }) =>
    fastify.addHook('onRoute', ({ method, url }) => {
      if (url.startsWith('/api') && method !== 'HEAD')
        routes.add(`${method} ${url.replace(/:(\w+)/g, '{$1}')}`);
    });
  channel('fastify.initialization').subscribe(collect);
  const station = await startStation({
    dataFolder: folder.path,
    port: 0,
    lan: { on: true, host: '127.0.0.1', port: 0 },
  });
  channel('fastify.initialization').unsubscribe(collect);
  const description = await (await clientOf(station).request('GET', '/api/openapi.json')).json();
  await station.close();

  const described = Object.entries(description.paths).flatMap(([path, operations]) =>
    Object.keys(operations).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect(new Set(described)).toEqual(routes);
  await expect(`${JSON.stringify(description, null, 1)}\n`).toMatchFileSnapshot(
    '../../../docs/openapi.json',
  );
  expect(await new Validator().validate(description)).toEqual({ valid: true });
});
