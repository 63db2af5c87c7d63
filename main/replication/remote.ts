import type { IncomingMessage } from 'node:http';
import { request, type Agent } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { Refusal } from '../../shared/base/refusal';
import { quoted } from '../../shared/base/text/phrases';
import { SECOND } from '../../shared/base/time/durations';
import { problemSchema } from '../../shared/engine/protocol/protocol';
import { certificateOf, connectUnchecked, PinnedAgent } from './pinned-agent';

export const USUAL_LAN_PORT = 41121;
export const MAX_TRANSFER = 500 * 1024 * 1024;
const TIMEOUT = 10 * SECOND;

/** Another station: its address, its pinned certificate, and the token that admits this station there. */
export const remoteSchema = z.object({
  address: z.string(),
  certificate: z.string(),
  token: z.string(),
});
export type Remote = z.infer<typeof remoteSchema>;

/** Options for a request or WebSocket that sends nothing unless the peer shows the pinned certificate. */
export function pinnedTo({ certificate, token }: Remote): {
  agent: Agent;
  headers: Record<string, string>;
} {
  return {
    agent: new PinnedAgent(certificate, TIMEOUT),
    headers: { authorization: `Bearer ${token}` },
  };
}

function readAddress(typed: string): URL {
  const url = URL.parse(`https://${typed.trim().replace(/^https?:\/\//i, '')}`);
  if (!url) throw new Refusal(`${quoted(typed)} ist keine Adresse.`, 'address');
  url.port ||= String(USUAL_LAN_PORT);
  return url;
}

const unreachable = (address: string): Refusal =>
  new Refusal(`Unter ${address} antwortet kein ELW. Sind beide im selben Netz?`, 'address');

/** Fetches the certificate, and sends nothing unless its fingerprint begins with `pin`. */
export async function findRemote(typedAddress: string, pin: string): Promise<Remote> {
  const { host, hostname, port } = readAddress(typedAddress);
  const socket = connectUnchecked(hostname.replace(/[[\]]/g, ''), Number(port));
  try {
    const certificate = await certificateOf(socket, TIMEOUT).catch(() => {
      throw unreachable(host);
    });
    if (!certificate?.fingerprint256.replaceAll(':', '').startsWith(pin)) {
      throw new Refusal('Der Code passt nicht zum Zertifikat dieser Station. Vertippt?', 'code');
    }
    return { address: host, certificate: certificate.toString(), token: '' };
  } finally {
    socket.destroy();
  }
}

export async function askRemote(remote: Remote, path: string, body?: object): Promise<Buffer> {
  const { headers, agent } = pinnedTo(remote);
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const asking = request(`https://${remote.address}${path}`, {
      agent,
      timeout: TIMEOUT,
      method: body ? 'POST' : 'GET',
      headers: { ...headers, ...(body && { 'content-type': 'application/json' }) },
    });
    asking.on('response', resolve).on('timeout', () => asking.destroy());
    asking.on('error', () => reject(unreachable(remote.address))).end(body && JSON.stringify(body));
  });
  const content = await buffer(response).catch(() => Promise.reject(unreachable(remote.address)));
  if (response.statusCode === 200) return content;
  const isJson = response.headers['content-type']?.includes('json');
  const problem = problemSchema.safeParse(isJson ? JSON.parse(content.toString()) : null).data;
  throw new Refusal(problem?.message ?? 'Der andere ELW hat die Anfrage abgewiesen.', 'code');
}
