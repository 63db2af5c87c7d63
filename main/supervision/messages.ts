import { z } from 'zod';

/** From the supervisor to its station. */
export const orderSchema = z.discriminatedUnion('type', [
  // The token is no argument, since every user of the computer can read those.
  z.object({ type: z.literal('start'), token: z.string().optional() }),
  z.object({ type: z.literal('open'), id: z.int(), path: z.string() }),
  z.object({ type: z.literal('stop') }),
]);
export type Order = z.infer<typeof orderSchema>;

const accessSchema = z.object({ origin: z.string(), token: z.string(), address: z.string() });
/** How the window reaches the station. */
export type Access = z.infer<typeof accessSchema>;

/** From the station to its supervisor. */
export const reportSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('started'), access: accessSchema }),
  z.object({ type: z.literal('not-started'), cause: z.string() }),
  z.object({ type: z.literal('opened'), id: z.int(), key: z.string() }),
  z.object({ type: z.literal('not-opened'), id: z.int(), cause: z.string() }),
]);
export type Report = z.infer<typeof reportSchema>;
