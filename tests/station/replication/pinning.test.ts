import { once } from 'node:events';
import { createServer } from 'node:https';
import { generate } from 'selfsigned';
import { expect, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { credentialsOf } from '../../../main/network/network-file';
import { askRemote, pinnedTo } from '../../../main/replication/remote';
import { MasterData } from '../../../main/storage/master-data';
import { scratchFolder } from '../../support/processes';

async function certificate(commonName, options = {}) {
  const pems = await generate([{ name: 'commonName', value: commonName }], {
    keyType: 'ec',
    algorithm: 'sha256',
    ...options,
  });
  return { key: pems.private, cert: pems.cert };
}

const authority = () =>
  certificate('Aussteller', {
    extensions: [
      { name: 'basicConstraints', cA: true },
      { name: 'keyUsage', keyCertSign: true, digitalSignature: true },
    ],
  });

/** Answers requests and sockets, and notes every byte that it is sent after the handshake. */
async function peerWith({ key, cert }) {
  const server = createServer({ key, cert }, (_, response) => response.end('da'));
  const sockets = new WebSocketServer({ server });
  const peer = { heard: '', open: 0 };
  server.on('connection', (socket) => {
    peer.open++;
    socket.on('close', () => peer.open--);
  });
  server.on('secureConnection', (socket) => socket.on('data', (data) => (peer.heard += data)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(peer, {
    address: `127.0.0.1:${server.address().port}`,
    [Symbol.dispose]() {
      sockets.clients.forEach((client) => client.terminate());
      server.close();
    },
  });
}

const openSocket = (remote) =>
  once(new WebSocket(`wss://${remote.address}/`, pinnedTo(remote)), 'open');

async function stationCertificate() {
  using folder = scratchFolder();
  const file = new MasterData(folder.file('netz.sqlite'));
  return await credentialsOf(file, 'station').finally(() => file.close());
}

// OpenSSL refuses the second as its own `ca`, as BoringSSL does the first.
test.each([
  ['that of a station', stationCertificate],
  ['no authority of its own', async () => certificate('ELW', { ca: await authority() })],
])('the pinned certificate is accepted where it is %s', async (_, make) => {
  const credentials = await make();
  using peer = await peerWith(credentials);
  const remote = { address: peer.address, certificate: credentials.cert, token: 'geheim' };
  expect(String(await askRemote(remote, '/'))).toBe('da');
  await openSocket(remote);
  expect(peer.heard.match(/Bearer geheim/g)).toHaveLength(2);
});

test.each([
  ['of the same name', () => certificate('Aussteller')],
  ['issued by the pinned one', (pinned) => certificate('ELW', { ca: pinned })],
])('a peer with another certificate %s is sent nothing', async (_, make) => {
  const pinned = await authority();
  using peer = await peerWith(await make(pinned));
  const remote = { address: peer.address, certificate: pinned.cert, token: 'geheim' };
  await expect(askRemote(remote, '/', { code: '123456' })).rejects.toThrow('antwortet kein ELW');
  await expect(openSocket(remote)).rejects.toThrow();
  await expect.poll(() => peer.open).toBe(0);
  expect(peer.heard).toBe('');
});
