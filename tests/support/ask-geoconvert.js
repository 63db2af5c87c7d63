// Rewrites the answers of GeoConvert (GeographicLib) that the coordinate tests compare with.
// Run it with `node tests/support/ask-geoconvert.js` where that program is installed.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

let seed = 2026;
const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
const between = (low, high) => low + random() * (high - low);
const beside = (border) => border + between(-1, 1) * 10 ** -between(1, 6);
const times = (count, make) => Array.from({ length: count }, make);

const ask = (lines, ...flags) =>
  execFileSync('GeoConvert', flags, { input: `${lines.join('\n')}\n`, encoding: 'utf8' })
    .trim()
    .split('\n');

const places = [
  ...times(200, () => [between(47.3, 55), between(5.9, 15)]),
  ...times(100, (_, index) => [between(47.3, 55), beside(index % 2 ? 6 : 12)]),
  ...times(40, () => [beside(48), between(7.5, 13)]),
  ...times(20, () => [beside(48), beside(12)]),
  // Norway and Svalbard have zones of their own.
  ...times(20, () => [between(55.5, 64.5), between(2, 13)]),
  ...times(20, () => [between(71.5, 79.9), between(0, 42)]),
  ...times(100, () => [between(-79.9, 79.9), between(-180, 180)]),
].map((place) => place.map((degrees) => degrees.toFixed(8)).join(' '));

const references = [0, -1, -2].map((precision) => ask(places, '-m', '-p', String(precision)));
const columns = [
  places,
  ask(places, '-u', '-p', '2'),
  ask(places, '-d', '-p', '2'),
  ...references.flatMap((column) => [column, ask(column, '-g', '-p', '2')]),
];
const head = 'place\tutm\tseconds\tten\tits middle\teight\tits middle\tsix\tits middle';
const rows = places.map((_, index) => columns.map((column) => column[index]).join('\t'));
writeFileSync(
  new URL('../domain/base/place/geoconvert.tsv', import.meta.url),
  `${[head, ...rows].join('\n')}\n`,
);
