import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { parseOrRefuse } from '../../shared/base/refusal';
import { incidentKeySchema } from '../../shared/engine/protocol/protocol';

export function keyOf(request: FastifyRequest): string {
  return parseOrRefuse(z.object({ key: incidentKeySchema }), request.params, { naming: true }).key;
}

export function bytesOf(request: FastifyRequest): Buffer {
  return parseOrRefuse(z.instanceof(Buffer).default(Buffer.alloc(0)), request.body);
}

export function idOf({ params }: FastifyRequest): string {
  return parseOrRefuse(z.object({ id: z.string() }), params).id;
}

export const nameQuerySchema = z.object({ name: z.string() });

export function nameOf({ query }: FastifyRequest): string {
  return parseOrRefuse(nameQuerySchema, query, { naming: true }).name;
}

export function uploadOf(request: FastifyRequest): { name: string; bytes: Buffer } {
  return { name: nameOf(request), bytes: bytesOf(request) };
}
