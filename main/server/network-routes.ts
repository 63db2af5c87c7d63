import { z } from 'zod';
import { optionalName } from '../../shared/base/fields';
import { Refusal } from '../../shared/base/refusal';
import { grantSchema } from '../../shared/engine/access/grant';
import {
  invitationSchema,
  networkSchema,
  stationCode,
  type NetworkView,
} from '../../shared/engine/protocol/network';
import { openedSchema } from '../../shared/engine/protocol/protocol';
import { requireSection } from '../../shared/scene/sections/section';
import { MAX_TRANSFER } from '../replication/remote';
import { takeCopy } from './copies';
import type { Server } from './declaration';
import { bytesBody, keyAndIdParams, keyParams, nameQuery } from './route-schemas';
import type { Services } from './services';

export function networkRoutes(server: Server, { station, devices, partners, lan }: Services): void {
  const view = (key: string): NetworkView => ({
    lan: lan.view,
    devices: devices.of(key),
    links: partners.outgoingLinks(key),
  });

  server.get('/api/incidents/:key/network', {
    config: { access: ['command'] },
    schema: { summary: 'Devices and links', params: keyParams, response: { 200: networkSchema } },
    handler: ({ params: { key } }) => view(key),
  });

  server.post('/api/lan', {
    config: { access: 'window' },
    schema: {
      summary: 'Switch further seats on or off',
      body: z.strictObject({ on: z.boolean() }),
      response: { 200: networkSchema.pick({ lan: true }) },
    },
    handler: async ({ body: { on } }) => {
      await lan.switch(on);
      return { lan: lan.view };
    },
  });

  server.post('/api/incidents/:key/codes', {
    config: { access: ['command'] },
    schema: {
      summary: 'A pairing code',
      params: keyParams,
      body: grantSchema,
      response: { 200: invitationSchema },
    },
    handler: ({ params: { key }, body: grant }) => {
      const { state } = station.writer(key);
      if (!lan.view) throw new Refusal('Bitte zuerst „Weitere Arbeitsplätze“ einschalten.');
      if (grant.sectionId !== undefined) requireSection(state, grant.sectionId);
      const invitation = devices.invite(key, grant);
      return grant.role === 'station'
        ? { ...invitation, code: stationCode(invitation.code, lan.view.fingerprint) }
        : invitation;
    },
  });

  server.delete('/api/incidents/:key/devices/:id', {
    config: { access: ['command'] },
    schema: {
      summary: 'Remove a device',
      params: keyAndIdParams,
      response: { 200: networkSchema },
    },
    handler: ({ params: { key, id } }) => {
      devices.remove(key, id);
      partners.peers(key).problems.delete(id);
      return view(key);
    },
  });

  server.post('/api/links', {
    config: { access: 'window' },
    schema: {
      summary: 'Join another station',
      body: z.strictObject({ address: optionalName, code: optionalName }),
      response: { 200: openedSchema },
    },
    handler: async ({ body: { address, code } }) => ({ key: await partners.join(address, code) }),
  });

  server.delete('/api/incidents/:key/links/:id', {
    config: { access: 'window' },
    schema: {
      summary: 'Stop calling a station',
      params: keyAndIdParams,
      response: { 200: networkSchema },
    },
    handler: ({ params: { key, id } }) => {
      partners.leave(key, id);
      return view(key);
    },
  });

  server.post('/api/incidents/:key/merge', {
    config: { access: 'window' },
    bodyLimit: MAX_TRANSFER,
    schema: {
      summary: 'Merge another copy in',
      params: keyParams,
      querystring: nameQuery,
      body: bytesBody,
      response: { 200: z.object({ added: z.int() }) },
    },
    handler: async ({ params: { key }, query: { name }, body: bytes }) => {
      const { added } = await takeCopy({ station, partners }, { name, bytes }, key);
      return { added };
    },
  });
}
