import { once } from 'node:events';
import { createServer } from 'node:net';

export function sentence(body) {
  const sum = [...Buffer.from(body)].reduce((a, b) => a ^ b);
  return `$${body}*${sum.toString(16).toUpperCase().padStart(2, '0')}\r\n`;
}

/** What a receiver at 53.9187, 10.1234 sends in one second. Its date is 1024 weeks early. */
export function gpsSecond(second, { valid = true, knots = 0.1, dilution = 0.9 } = {}) {
  const time = new Date(second * 1000).toISOString().slice(11, 19).replaceAll(':', '');
  const place = valid ? '5355.1220,N,01007.4040,E' : ',,,';
  return [
    `GNGGA,${time}.00,${place},${Number(valid)},08,${dilution},31.4,M,44.9,M,,`,
    'GPGSV,1,1,01,05,40,083,46',
    `GNRMC,${time}.00,${valid ? 'A' : 'V'},${place},${knots},84.4,290706,,,${valid ? 'A' : 'N'}`,
  ]
    .map(sentence)
    .join('');
}

/** A receiver behind a serial-to-TCP server on loopback. Tests change its `sending`; null is silence. */
export async function gpsOnTcp(sending = {}) {
  const sockets = new Set();
  const server = createServer((socket) => {
    sockets.add(socket);
    socket.on('data', (bytes) => (receiver.received += bytes.length));
    socket.on('error', () => undefined).on('close', () => sockets.delete(socket));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  let second = 0;
  const timer = setInterval(() => {
    second++;
    if (receiver.sending)
      for (const socket of sockets) socket.write(gpsSecond(second, receiver.sending));
  }, 200);
  const receiver = {
    port: server.address().port,
    sending,
    received: 0,
    connections: () => sockets.size,
    unplug: () => sockets.forEach((socket) => socket.destroy()),
    [Symbol.dispose]() {
      clearInterval(timer);
      server.close();
      receiver.unplug();
    },
  };
  return receiver;
}
