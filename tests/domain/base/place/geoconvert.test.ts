import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { degreesAndMinutes, utmref } from '../../../../shared/base/place/format-place';
import { kilometresBetween } from '../../../../shared/base/place/place';
import { readPlace } from '../../../../shared/base/place/read-place';
import { utmOf } from '../../../../shared/base/place/utm';

const placeIn = (text) => {
  const [lat, lng] = text.split(' ').map(Number);
  return { lat, lng };
};

/** Written by tests/support/ask-geoconvert.js. */
const ANSWERS = readFileSync(new URL('geoconvert.tsv', import.meta.url), 'utf8')
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((row) => {
    const [place, utm, seconds, ...rest] = row.split('\t');
    const references = [10, 8, 6].map((digits, index) => ({
      digits,
      text: rest[2 * index],
      middle: placeIn(rest[2 * index + 1]),
    }));
    return { place: placeIn(place), utm, seconds, references };
  });
const REFERENCES = ANSWERS.flatMap(({ place, references }) =>
  references.map((reference) => ({ place, ...reference })),
);

const metres = (a, b) => kilometresBetween(a, b) * 1000;
const plain = (reference) => reference.replaceAll(' ', '').replace(/^0/, '');
const zoneless = (reference) => reference.slice(3);

test('each UTMREF is that of GeoConvert, digit for digit, at every length', () => {
  expect(REFERENCES).toHaveLength(1500);
  const wrong = REFERENCES.filter(
    ({ place, digits, text }) => plain(utmref(place, digits)) !== plain(text),
  );
  expect(wrong).toEqual([]);
});

test('a UTMREF is read as the middle of its square', () => {
  expect(REFERENCES.filter(({ text, middle }) => metres(readPlace(text), middle) > 0.2)).toEqual(
    [],
  );
});

test('a zone that is left out is found in Germany, and elsewhere from a place across the border', () => {
  const german = REFERENCES.slice(0, 3 * 360);
  expect(
    german.filter(({ text, middle }) => metres(readPlace(zoneless(text)), middle) > 0.2),
  ).toEqual([]);
  const wrong = REFERENCES.filter(({ text, middle, place }, index) => {
    const by = index % 2 ? 0.5 : -0.5;
    const near = {
      lat: Math.min(80, Math.max(-80, place.lat + by)),
      lng: ((place.lng + by + 540) % 360) - 180,
    };
    return metres(readPlace(zoneless(text), near), middle) > 0.2;
  });
  expect(wrong).toEqual([]);
});

test('metres in the zone agree both ways', () => {
  for (const { place, utm } of ANSWERS) {
    const [zone, east, north] = utm.split(' ').map((part) => parseFloat(part));
    const ours = utmOf(place);
    expect(ours.zone).toBe(zone);
    expect(Math.max(Math.abs(east - ours.east), Math.abs(north - ours.north)), utm).toBeLessThan(
      1.01,
    );
    const typed = `${zone}${ours.band} ${Math.round(east)} ${String(Math.round(north)).padStart(7, '0')}`;
    expect(metres(readPlace(typed), place), typed).toBeLessThan(1);
  }
});

test('degrees, minutes and seconds are read, and what is read out leads back to the place', () => {
  for (const { place, seconds } of ANSWERS) {
    expect(metres(readPlace(seconds.replaceAll('d', '°')), place), seconds).toBeLessThan(0.1);
    expect(metres(readPlace(degreesAndMinutes(place)), place)).toBeLessThan(13.2);
  }
});
