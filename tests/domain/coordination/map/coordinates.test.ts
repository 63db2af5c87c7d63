import { expect, test } from 'vitest';
import { utmOf } from '../../../../shared/base/place/utm';
import { describeSpot, spotOf } from '../../../../shared/coordination/map/coordinates';
import { placeOf } from '../../../../shared/coordination/map/geometry';
import { placedItems } from '../../../../shared/coordination/map/map';
import { utmGrid } from '../../../../shared/coordination/map/utm-grid';
import { Incident } from '../../../support/incident';

const origin = { lat: 53.9187, lng: 10.1234 };

test('a landing site is unchecked until somebody has put it on the very map that is shown', () => {
  const place = { do: 'place', section: 'Landeplatz', x: 0, y: 0 };
  const incident = new Incident().play([
    { min: 0, do: 'section', name: 'Landeplatz', kind: 'hubschrauberlandestelle' },
    { min: 1, ...place, x: 30 },
  ]);
  const spot = () => spotOf(incident.state, placedItems(incident.state)[0]);
  expect(spot()).toBeUndefined();
  incident.play([{ min: 2, do: 'map', origin }]);
  expect(describeSpot(spot())).toContain('ungeprüft');
  incident.play([{ min: 3, ...place }]);
  expect(describeSpot(spot())).toBe("32U NE 7378 7506 · N 53° 55,12' E 010° 07,40'");
  incident.play([{ min: 4, do: 'map', origin: { lat: 53.92, lng: 10.12 } }]);
  incident.play([{ min: 5, ...place }]);
  expect(spot().unchecked).toBe(true);
});

test.each([
  ['within a square', origin, 100, [32]],
  ['across a zone border', { lat: 51.5, lng: 12.001 }, 100, [32, 33]],
  ['across a band border', { lat: 48, lng: 11 }, 100, [32]],
  ['over a whole district', { lat: 50.9, lng: 6.1 }, 10_000, [31, 32]],
])('the grid lies on its own eastings and northings %s', (_, centre, step, zones) => {
  const box = { centre: { x: 0, y: 0 }, width: 7.6 * step, height: 4.4 * step };
  const lines = utmGrid(centre, box, step);
  expect([...new Set(lines.map(({ zone }) => zone))]).toEqual(zones);
  expect(lines.filter(({ axis }) => axis === 'east').length).toBeGreaterThanOrEqual(7);
  expect(lines.filter(({ axis }) => axis === 'north').length).toBeGreaterThanOrEqual(
    4 * zones.length,
  );
  for (const { zone, axis, metres, points } of lines) {
    for (const { x, y } of points)
      expect(Math.max(Math.abs(x) / box.width, Math.abs(y) / box.height)).toBeLessThan(0.5001);
    for (const [index, to] of points.slice(1).entries()) {
      const middle = { x: (points[index].x + to.x) / 2, y: (points[index].y + to.y) / 2 };
      const utm = utmOf(placeOf(centre, middle));
      expect(utm.zone).toBe(zone);
      expect(Math.abs(utm[axis] - metres)).toBeLessThanOrEqual(1 + step / 2000);
    }
  }
});
