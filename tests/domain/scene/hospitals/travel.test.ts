import { expect, test } from 'vitest';
import { bedBoard, nearestForRed } from '../../../../shared/scene/hospitals/beds';
import { restateHospital } from '../../../../shared/scene/hospitals/commands';
import { describeAtScene } from '../../../../shared/scene/hospitals/travel';
import { locateIncident } from '../../../../shared/scene/incident/commands';
import { arrivalsAt } from '../../../../shared/scene/transports/arrivals';
import { Incident } from '../../../support/incident';

const SCENE = { lat: 54, lng: 10 };
const north = (kilometres) => ({ lat: 54 + kilometres / 111.195, lng: 10 });
const profile = ({ state }, id) => describeAtScene(state, state.hospitals.get(id));

test('a time from the master data is marked, an estimate replaces it, and a typed time wins', () => {
  const incident = new Incident();
  const id = incident.hospital('Nord', { site: { place: north(35), minutes: 12 } });
  const hospitalId = [...incident.state.hospitals.keys()][0];
  expect(incident.line(id).text).toContain('laut Stammdaten Fahrzeit 12 min');
  expect(profile(incident, hospitalId)).toBe('12 min (Stammdaten, nicht für diesen Ort)');

  // 3 + 35 × 1.3 km at 70 km/h, and 5 + 35 km at 200 km/h.
  const located = incident.do(1, locateIncident.with({ place: SCENE }));
  expect(profile(incident, hospitalId)).toMatch(/^42 min, 1[56] min Flug \(geschätzt\)$/);

  incident.do(2, restateHospital.with({ hospitalId, name: 'Nord', minutes: 55 }));
  expect(profile(incident, hospitalId)).toMatch(/^55 min, 1[56] min Flug \(geschätzt\)$/);
  incident.strike(3, located);
  expect(profile(incident, hospitalId)).toBe('55 min');
});

test('the hospital that is kept for ROT is the nearest to this scene', () => {
  const incident = new Incident();
  incident.hospital('Kreisstadt', { red: 2, site: { place: north(0), minutes: 5 } });
  incident.hospital('Küste', { red: 2, site: { place: north(40), minutes: 45 } });
  const nearest = () =>
    [...nearestForRed(incident.state)].map((id) => incident.state.hospitals.get(id).name);
  expect(nearest()).toEqual(['Kreisstadt']);
  incident.do(1, locateIncident.with({ place: north(36), source: 'alarm' }));
  expect(nearest()).toEqual(['Küste']);
});

test('a time of arrival says what it rests on', () => {
  const incident = new Incident();
  const section = incident.section('PA');
  incident.hospital('Nord', { red: 2, site: { place: north(20), minutes: 12 } });
  incident.count(1, section, { red: 2 });
  const row = () => bedBoard(incident.state)[0];
  incident.depart(10, section, 'red', row().hospital.id, { vehicle: 'RTW 1' });
  incident.depart(10, section, 'red', row().hospital.id, { vehicle: 'Christoph 42' });
  const progress = () => arrivalsAt(incident.state, row()).map(({ progress }) => progress);
  expect(progress()[0]).toContain(
    'an ca. 14:22 (Fahrzeit aus den Stammdaten, nicht für diesen Ort)',
  );
  incident.do(11, locateIncident.with({ place: SCENE }));
  expect(progress()).toEqual([
    'ab 14:10, RTW 1, an ca. 14:35 (Fahrzeit geschätzt)',
    'ab 14:10, Christoph 42, an ca. 14:21 (Flugzeit geschätzt)',
  ]);
});

test('no fix is no place, and the record says where a place came from', () => {
  const incident = new Incident();
  const noFix = locateIncident.with({ place: { lat: 0, lng: 0 }, source: 'gps' });
  expect(incident.try(1, noFix).status).toBe('refused');
  const id = incident.do(1, locateIncident.with({ place: SCENE, source: 'gps' }));
  expect(incident.line(id).text).toMatch(/32U NE 6554 8398 \(54.00000, 10.00000\), vom GPS/);
  expect(incident.status.place).toEqual({ ...SCENE, utmref: '32U NE 6554 8398' });
  incident.do(2, locateIncident.with({ place: null }));
  expect(incident.status.place).toBeNull();
});

test('a scene far abroad is taken for a slip, and needs a reason', () => {
  const slip = locateIncident.with({ place: { lat: 5.39187, lng: 10.1234 } });
  expect(new Incident().try(1, slip).warnings).toMatchObject([{ code: 'place-abroad' }]);
});
