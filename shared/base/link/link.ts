import { z } from 'zod';

export const BAUD_RATES = [4800, 9600, 19200, 38400, 57600, 115200] as const;

const PORT_RANGE = 'Bitte einen Port von 1 bis 65535.';

/** Where a device is plugged in. A serial port always runs 8N1. */
export const linkAddressSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('serial'),
    path: z
      .string()
      .trim()
      .min(1, 'Bitte den Anschluss angeben, etwa COM3.')
      .max(250, 'Zu lang: höchstens 250 Zeichen.')
      .regex(/^\P{Cc}*$/u, 'Das ist kein Anschluss.'),
    baudRate: z.literal(BAUD_RATES, 'Diese Baudrate gibt es nicht.'),
    rtscts: z.boolean().default(false),
  }),
  z.strictObject({
    kind: z.literal('tcp'),
    host: z
      .string()
      .trim()
      .regex(/^[\w.:-]{1,253}$/, 'Bitte eine IP-Adresse oder einen Rechnernamen.'),
    port: z.int(PORT_RANGE).min(1, PORT_RANGE).max(65535, PORT_RANGE),
  }),
]);
export type LinkAddress = z.output<typeof linkAddressSchema>;

export const linkStateSchema = z.object({
  /** A link that is `down` keeps trying. */
  phase: z.enum(['connecting', 'open', 'down', 'closed']),
  /** Why it is down, in the crew's words. */
  problem: z.string().optional(),
});
export type LinkState = z.infer<typeof linkStateSchema>;

export const serialPortsSchema = z.array(z.object({ path: z.string(), maker: z.string() }));
export type SerialPorts = z.infer<typeof serialPortsSchema>;

export function describeAddress(address: LinkAddress): string {
  return address.kind === 'serial' ? address.path : `${address.host}:${address.port}`;
}
