import { once } from 'node:events';
import { request } from 'node:https';
import { connect, createServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as wait } from 'node:timers/promises';
import { WebSocket } from 'ws';

/** A browser that has accepted the station's certificate. */
const ACCEPTED = { rejectUnauthorized: false, agent: false };

export function askLan(address, method, path, { body, headers } = {}) {
  return new Promise((resolve, reject) => {
    const options = {
      ...ACCEPTED,
      method,
      headers: { ...headers, ...(body && { 'content-type': 'application/json' }) },
    };
    request(`https://${address}${path}`, options, async (response) => {
      const content = await text(response);
      const isJson = response.headers['content-type']?.includes('json') && content;
      resolve({
        status: response.statusCode,
        headers: response.headers,
        body: isJson ? JSON.parse(content) : content,
      });
    })
      .on('error', reject)
      .end(body && JSON.stringify(body));
  });
}

/** Resolves with the status of the upgrade, and gathers what the socket brings. */
export function openSocket(address, path, headers) {
  const socket = new WebSocket(`wss://${address}${path}`, { rejectUnauthorized: false, headers });
  const messages = [];
  socket.on('message', (data) => messages.push(String(data))).on('error', () => undefined);
  return new Promise((resolve) => {
    socket.on('open', () => resolve({ status: 101, socket, messages }));
    socket.on('unexpected-response', (asking, response) => {
      resolve({ status: response.statusCode });
      asking.destroy();
    });
  });
}

/** Switches further seats on, and returns where they are served. */
export async function switchOn(station) {
  return (await (await station.request('POST', '/api/lan', { on: true })).json()).lan.addresses[0];
}

export async function codeFor(station, key, grant) {
  return (await (await station.request('POST', `/api/incidents/${key}/codes`, grant)).json()).code;
}

/** Returns the headers by which the paired device is known. */
export async function pair(station, address, key, grant) {
  const code = (await codeFor(station, key, grant)).slice(0, 6);
  const isStation = grant.role === 'station';
  const { body, headers } = await askLan(
    address,
    'POST',
    isStation ? '/api/pair-station' : '/api/pair-seat',
    {
      body: { code, name: grant.role },
    },
  );
  return isStation
    ? { authorization: `Bearer ${body.token}` }
    : { cookie: headers['set-cookie'][0].split(';')[0] };
}

/** Lets `guest` join the host's incident, by way of `address` if given. Returns its key there. */
export async function join(guest, host, key, address?) {
  const direct = await switchOn(host);
  const code = await codeFor(host, key, { role: 'station' });
  const answer = await (
    await guest.request('POST', '/api/links', { address: address ?? direct, code })
  ).json();
  if (!answer.key) throw new Error(answer.message);
  return answer.key;
}

/** One direction of a radio channel, which all connections share in the order that bytes come. */
function channelOf(wlan) {
  let freeAt = 0;
  return async (length) => {
    freeAt = Math.max(freeAt, performance.now()) + (1000 * length) / wlan.rate;
    if (wlan.rate < Infinity) await wait(Math.max(0, freeAt - performance.now()));
  };
}

const PACKETS = 8 * 1024;

/**
 * A poor WLAN on loopback in front of `address`. It carries `rate` bytes a second each way, and
 * breaks every connection each time that `breakAfter` bytes have passed. Both can be changed.
 */
export async function poorWlanTo(address, { rate = Infinity, breakAfter = Infinity } = {}) {
  const wlan = { rate, breakAfter, carried: 0, breaks: 0 };
  const up = channelOf(wlan);
  const down = channelOf(wlan);
  const sockets = new Set();
  let sinceBreak = 0;
  const breakAll = () => {
    for (const socket of sockets) socket.destroy();
    sockets.clear();
    sinceBreak = 0;
    wlan.breaks++;
  };
  async function carry(from, to, channel) {
    sockets.add(from.on('error', () => undefined));
    for await (const data of from.iterator({ destroyOnReturn: false })) {
      for (let start = 0; start < data.length; start += PACKETS) {
        const packets = data.subarray(start, start + PACKETS);
        await channel(packets.length);
        if (to.destroyed) return;
        to.write(packets);
        wlan.carried += packets.length;
        sinceBreak += packets.length;
        if (sinceBreak >= wlan.breakAfter) breakAll();
      }
    }
    to.end();
  }
  const server = createServer({ noDelay: true, allowHalfOpen: true }, (near) => {
    const port = Number(address.split(':')[1]);
    const far = connect({ host: '127.0.0.1', port, noDelay: true, allowHalfOpen: true });
    carry(near, far, up).catch(() => far.destroy());
    carry(far, near, down).catch(() => near.destroy());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return Object.assign(wlan, {
    address: `127.0.0.1:${server.address().port}`,
    breakAll,
    [Symbol.dispose]: () => {
      breakAll();
      server.close();
    },
  });
}

/** A WLAN on loopback in front of `address`. It can be cut, or fade without closing anything. */
export async function wlanTo(address) {
  const sockets = new Set();
  let state = 'up';
  const server = createServer({ noDelay: true }, (near) => {
    if (state === 'cut') return near.destroy();
    const far = connect({ host: '127.0.0.1', port: Number(address.split(':')[1]), noDelay: true });
    let faded = false;
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('data', (data) => (faded ||= state === 'faded') || to.write(data));
      from.on('error', () => undefined).on('close', () => faded || to.end());
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const cut = () => {
    state = 'cut';
    for (const socket of sockets) socket.destroy();
  };
  return {
    address: `127.0.0.1:${server.address().port}`,
    cut,
    fade: () => void (state = 'faded'),
    restore: () => void (state = 'up'),
    [Symbol.dispose]: () => {
      cut();
      server.close();
    },
  };
}
