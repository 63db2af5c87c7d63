import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  HookHandlerDoneFunction,
} from 'fastify';
import { z } from 'zod';
import type { Devices } from '../network/devices';
import type { Device } from '../network/network-file';
import type { RouteAccess } from './declaration';
import { bearerOf, isSameOrigin, protect } from './guard';

declare module 'fastify' {
  interface FastifyRequest {
    /** The paired device that asks. Undefined for the station's own window. */
    device?: Device;
  }
}

/** Cookies ignore ports, so two stations on one machine need two names. */
export const seatCookie = ({ socket }: FastifyRequest): string =>
  `__Host-elw-${socket.localPort ?? ''}`;

const keySchema = z.object({ key: z.string().optional() });

interface Denial {
  readonly status: number;
  readonly message: string;
}

const NOT_PAIRED: Denial = {
  status: 401,
  message: 'Dieses Gerät ist nicht angemeldet oder wurde entfernt.',
};
const NOT_GRANTED: Denial = { status: 403, message: 'Das ist an diesem Platz nicht möglich.' };

/** The HEAD route that Fastify adds to each GET route does not share its access. */
function accessOf(request: FastifyRequest): RouteAccess {
  return request.is404 || request.method === 'HEAD' ? 'window' : request.routeOptions.config.access;
}

/** Lets a paired device reach its own incident, on the routes whose access lists its role. */
export function lanGuard(server: FastifyInstance, devices: Devices): void {
  /** Where there is no denial, `request.device` is set, except on an open route. */
  function denialOf(request: FastifyRequest): Denial | undefined {
    if (!isSameOrigin(request)) return NOT_GRANTED;
    const access = accessOf(request);
    if (access === 'open') return undefined;
    const device = devices.byToken(bearerOf(request) ?? request.cookies[seatCookie(request)]);
    if (!device) return NOT_PAIRED;
    const { key = device.key } = keySchema.parse(request.params ?? {});
    if (key !== device.key || access === 'window' || !access.includes(device.grant.role))
      return NOT_GRANTED;
    request.device = device;
    return undefined;
  }

  function admit(
    request: FastifyRequest,
    reply: FastifyReply,
    done: HookHandlerDoneFunction,
  ): void {
    protect(request, reply);
    const denial = denialOf(request);
    if (denial) void reply.code(denial.status).send({ message: denial.message });
    else done();
  }

  server.addHook('onRequest', admit);
  // Again once the body is in, since the device may have been removed meanwhile. This comes before
  // validation, whose refusals would tell it something.
  server.addHook('preValidation', admit);
  // A missing asset is passed on to the handler for unknown paths, with only this hook in between.
  server.addHook('preHandler', (request, reply, done) =>
    request.is404 ? admit(request, reply, done) : done(),
  );
}
