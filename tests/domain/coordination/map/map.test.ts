import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawItem, removeItem } from '../../../../shared/coordination/map/commands';
import { distance, placeOf, pointOf } from '../../../../shared/coordination/map/geometry';
import { drawnAt, lastMapChange, placedItems } from '../../../../shared/coordination/map/map';
import { drawingOf, SECTION_SIGNS, SYMBOLS } from '../../../../shared/coordination/map/symbols';
import { Incident } from '../../../support/incident';

test('a point of the sketch and its place on the map convert both ways, in true metres', () => {
  const origin = { lat: 54, lng: 10 };
  // A minute of latitude is about a nautical mile.
  expect(pointOf(origin, { lat: 54 - 1 / 60, lng: 10 }).y).toBeCloseTo(1855, -1);
  const metres = fc.integer({ min: -50_000, max: 50_000 });
  fc.assert(
    fc.property(fc.record({ x: metres, y: metres }), (point) => {
      expect(distance(point, pointOf(origin, placeOf(origin, point)))).toBeLessThan(0.2);
    }),
  );
});

test('no two tactical symbols look alike', () => {
  const signs = [
    ...Object.values(SYMBOLS).map(({ sign }) => sign),
    ...Object.values(SECTION_SIGNS),
  ];
  expect(new Set(signs.map((sign) => drawingOf(sign).svg)).size).toBe(signs.length);
});

test('a section is on the map once, and each change is undone by striking its line', () => {
  const incident = new Incident();
  const sectionId = incident.section('PA 1');
  const place = (x) => drawItem.with({ item: { kind: 'section', sectionId, at: { x, y: 0 } } });
  const places = () => placedItems(incident.state).map(({ item }) => item.at.x);
  incident.do(1, place(10));
  incident.do(2, place(20));
  expect(places()).toEqual([20]);
  incident.do(3, removeItem.with({ itemId: placedItems(incident.state)[0].id }));
  for (const expected of [[20], [10], []]) {
    incident.strike(4, lastMapChange(incident.state).id);
    expect(places()).toEqual(expected);
  }
  expect(lastMapChange(incident.state)).toBeUndefined();
});

test('a symbol bears the time of its last change, and the earlier one once that is undone', () => {
  const incident = new Incident();
  const item = { kind: 'symbol', symbol: 'elw', at: { x: 0, y: 0 } };
  incident.do(5, drawItem.with({ item }));
  const [{ id }] = placedItems(incident.state);
  expect(drawnAt(incident.state, id)).toBe('14:05');
  incident.do(660, drawItem.with({ itemId: id, item: { ...item, at: { x: 9, y: 0 } } }));
  expect(drawnAt(incident.state, id)).toBe('15.03. 01:00');
  incident.strike(661, lastMapChange(incident.state).id);
  expect(drawnAt(incident.state, id)).toBe('14:05');
});
