import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { optionalName } from '../../shared/base/fields';
import { parseOrRefuse, Refusal } from '../../shared/base/refusal';
import { grantSchema } from '../../shared/engine/access/grant';
import {
  stationCode,
  type Invitation,
  type NetworkView,
} from '../../shared/engine/protocol/network';
import { requireSection } from '../../shared/scene/sections/section';
import { MAX_TRANSFER } from '../replication/remote';
import { takeCopy } from './copies';
import { idOf, keyOf, uploadOf } from './requests';
import type { Services } from './services';

export const switchSchema = z.strictObject({ on: z.boolean() });
export const linkSchema = z.strictObject({ address: optionalName, code: optionalName });

export function networkRoutes(
  server: FastifyInstance,
  { station, devices, partners, lan }: Services,
): void {
  const path = '/api/incidents/:key';
  const view = (request: FastifyRequest): NetworkView => ({
    lan: lan.view,
    devices: devices.of(keyOf(request)),
    links: partners.outgoingLinks(keyOf(request)),
  });

  server.get(`${path}/network`, view);

  server.post('/api/lan', async ({ body }) => {
    await lan.switch(parseOrRefuse(switchSchema, body).on);
    return { lan: lan.view };
  });

  server.post(`${path}/codes`, (request): Invitation => {
    const [key, grant] = [keyOf(request), parseOrRefuse(grantSchema, request.body)];
    const { state } = station.writer(key);
    if (!lan.view) throw new Refusal('Bitte zuerst „Weitere Arbeitsplätze“ einschalten.');
    if (grant.sectionId !== undefined) requireSection(state, grant.sectionId);
    const invitation = devices.invite(key, grant);
    return grant.role === 'station'
      ? { ...invitation, code: stationCode(invitation.code, lan.view.fingerprint) }
      : invitation;
  });

  server.delete(`${path}/devices/:id`, (request) => {
    devices.remove(keyOf(request), idOf(request));
    partners.peers(keyOf(request)).problems.delete(idOf(request));
    return view(request);
  });

  server.post('/api/links', async ({ body }) => {
    const { address, code } = parseOrRefuse(linkSchema, body);
    return { key: await partners.join(address, code) };
  });

  server.delete(`${path}/links/:id`, (request) => {
    partners.leave(keyOf(request), idOf(request));
    return view(request);
  });

  server.post(`${path}/merge`, { bodyLimit: MAX_TRANSFER }, async (request) => {
    const { added } = await takeCopy({ station, partners }, uploadOf(request), keyOf(request));
    return { added };
  });
}
