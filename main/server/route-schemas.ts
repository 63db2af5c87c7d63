import { z } from 'zod';
import { incidentKeySchema } from '../../shared/engine/protocol/protocol';
import { naming } from './validation';

export const BYTES = 'application/octet-stream';

export const keyParams = z.object({ key: incidentKeySchema });
export const idParams = z.object({ id: z.string() });
export const keyAndIdParams = keyParams.extend(idParams.shape);

export const nameQuery = naming(z.object({ name: z.string() }));

/** A file, sent as `application/octet-stream`. */
export const bytesBody = z.instanceof(Buffer).default(Buffer.alloc(0));

export const emptyAnswer = z.object({});

const contentSchema = z.custom<Buffer | string>();

/** An answer that is not JSON. */
export function fileAnswer(mediaType: string): {
  content: Record<string, { schema: typeof contentSchema }>;
} {
  return { content: { [mediaType]: { schema: contentSchema } } };
}
