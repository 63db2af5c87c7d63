import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';

/** Invented, and only ever sent to the stand-in. */
export const KEY = 'Probe-Schluessel-0123456789abcdef';

export const seconds = (minutesAgo = 0) => Math.floor(Date.now() / 1000 - minutesAgo * 60);

export const busCrash = (extra = {}) => ({
  id: 71,
  foreign_id: '2026001234',
  title: 'MANV 25 Busunfall',
  text: 'Bus gegen Lkw, etwa 25 Verletzte',
  address: 'Deichstraße 12, 25123 Musterfeld',
  lat: 53.9187,
  lng: 10.1234,
  date: seconds(6),
  closed: false,
  deleted: false,
  vehicle: [1],
  ...extra,
});

export const ambulance = (id, fmsstatus, fmsstatus_ts, extra = {}) => ({
  id,
  name: `40-83-0${id}`,
  shortname: 'RTW',
  fullname: 'Rettungswagen',
  fmsstatus,
  fmsstatus_ts,
  lat: 0,
  lng: 0,
  ...extra,
});

const json = (response, status, body, headers = {}) =>
  response
    .writeHead(status, { 'content-type': 'application/json', ...headers })
    .end(JSON.stringify(body));
/** As a careless server might, it quotes the address and so the key. */
const refusal = (status, headers?) => (response, url) =>
  json(response, status, { success: false, message: `Fehler bei ${url}` }, headers);
const huge = () => JSON.stringify({ success: true, data: { items: [] }, more: 'x'.repeat(3e6) });

/** The ways to fail, and what the crew then reads. */
export const FAULTS = {
  401: [refusal(401), 'kennt den Zugangsschlüssel nicht (401)'],
  'success: false': [refusal(200), 'lehnt die Abfrage ab'],
  403: [refusal(403), 'darf das nicht abrufen (403)'],
  oversized: [(response) => response.end(huge()), 'zu groß'],
  422: [refusal(422), 'nicht angenommen (422)'],
  'not JSON': [(response, url) => response.end(`<html>${url}`), 'nicht lesbar'],
  429: [refusal(429, { 'retry-after': '1' }), 'zu viele Anfragen (429)'],
  'another shape': [(response) => json(response, 200, { success: true, data: 5 }), 'nicht lesbar'],
  500: [refusal(500), 'Fehler (500)'],
  compressed: [
    (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(huge())),
    'zu groß',
  ],
  redirect: [
    (response, url) => response.writeHead(302, { location: `/moved${url}` }).end(),
    'leitet um (302)',
  ],
  dead: [(response) => response.destroy(), 'nicht erreichbar'],
};
/** Begins an answer and never ends it. */
export const slow = (response) => response.writeHead(200).write('{"success":');

/** Stands in for DIVERA on loopback. Tests change its `alarms`, `vehicles`, `fault` and `skew`. */
export async function diveraStandIn(given = {}) {
  const server = createServer(({ url }, response) => {
    const { pathname, searchParams } = new URL(url, standIn.address);
    standIn.requests.push(pathname);
    if (standIn.fault && pathname.includes(standIn.faultAt)) return standIn.fault(response, url);
    if (searchParams.get('accesskey') !== KEY) return refusal(403)(response, url);
    const items = Object.fromEntries(standIn.alarms.map((alarm) => [alarm.id, alarm]));
    const alarms = { items: standIn.alarms.length > 0 ? items : [] };
    const data = pathname === '/api/v2/alarms' ? alarms : standIn.vehicles;
    const date = new Date(Date.now() + standIn.skew).toUTCString();
    json(response, 200, { success: true, data }, { date });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const standIn = {
    address: `http://127.0.0.1:${server.address().port}`,
    requests: [],
    alarms: [],
    vehicles: [],
    fault: undefined,
    faultAt: '',
    skew: 0,
    ...given,
    [Symbol.dispose]() {
      server.close();
      server.closeAllConnections();
    },
  };
  return standIn;
}
