import { expect, test } from 'vitest';
import { arrange } from '../../../../shared/scene/arrangements/commands';
import { reportVehicles } from '../../../../shared/scene/situation/commands';
import {
  describeListDifference,
  ON_THE_WAY,
  vehicleFigures,
} from '../../../../shared/scene/situation/vehicle-figures';
import { recordDeparture } from '../../../../shared/scene/transports/commands';
import {
  addModule,
  addVehicle,
  reportVehicleStatus,
} from '../../../../shared/scene/vehicles/commands';
import { fleet } from '../../../../shared/scene/vehicles/fleet';
import { arrivalOf } from '../../../../shared/scene/vehicles/next-status';
import { stockShortage, transportSecurity } from '../../../../shared/scene/vehicles/stock';
import { describeVehicles, guessVehicleType } from '../../../../shared/scene/vehicles/types';
import { Incident } from '../../../support/incident';

const rowsOf = ({ state }) =>
  vehicleFigures(state).map(({ name, vehicles }) => `${name}: ${describeVehicles(vehicles)}`);

test.each([
  ['Rettung Segeberg 40-83-04', 'RTW'],
  ['40/82/01', 'NEF'],
  ['408504', 'KTW'],
  ['40-87-01', 'RTW'],
  ['Christoph 12', 'RTH'],
  ['KTW (KatSchutz) 2', 'KTW KatS'],
  ['Florian 40-44-01', ''],
])('%s is guessed to be a %s', (callSign, type) => {
  expect(guessVehicleType(new Incident().state.plan, callSign)).toBe(type);
});

test('MANV-T unfolds into 2 RTW and 3 KTW, and a call sign is listed once', () => {
  const incident = new Incident();
  const report = { status: 'alerted' };
  for (const minute of [1, 2]) incident.do(minute, addModule.with({ module: 'manv-t', report }));
  expect(rowsOf(incident)).toContain('Alarmiert / Anfahrt: 4 RTW, 6 KTW');
  expect(
    incident.try(3, addVehicle.with({ callSign: 'manv t 2 rtw 1', type: 'RTW', report })).field,
  ).toBe('callSign');
});

test('the Lagetabelle follows a vehicle from the alert to the hospital and back', () => {
  const incident = new Incident();
  const [pa, rmhp, zone] = ['PA', 'RMHP', 'Ladezone'].map((name) => incident.section(name));
  const vehicleId = incident.vehicle('RTW 1', 'RTW', { status: 'en-route' });
  const report = (minute, status, extra = {}) =>
    incident.do(minute, reportVehicleStatus.with({ vehicleId, status, ...extra }));
  report(5, 'waiting', { sectionId: rmhp });
  expect(rowsOf(incident)).toEqual(['RMHP: 1 RTW', 'Alarmiert / Anfahrt: ']);
  expect(() => report(6, 'called-off')).toThrow('Ziel oder einen Auftrag');
  report(7, 'loading', { sectionId: zone, bay: 1 });
  expect(rowsOf(incident)).toContain('Abgerufen / Ladezone: 1 RTW');
  expect(() =>
    incident.vehicle('RTW 2', 'RTW', { status: 'loading', sectionId: zone, bay: 1 }),
  ).toThrow('mit RTW 1 besetzt');
  const departure = incident.depart(9, pa, 'red', incident.hospital('Kiel'), { vehicle: 'rtw1' });
  expect(fleet(incident.state)[0].now).toMatchObject({ status: 'transporting', task: 'Kiel' });
  expect(rowsOf(incident)).toEqual(['RMHP: ', 'Alarmiert / Anfahrt: ']);
  incident.strike(10, departure);
  expect(fleet(incident.state)[0].now.status).toBe('loading');
});

test('a vehicle that is away takes nobody, before or after, until it is free again', () => {
  const incident = new Incident();
  const pa = incident.section('PA');
  const hospitalId = incident.hospital('Kiel', { red: 9 });
  const vehicleId = incident.vehicle('RTW 1', 'RTW');
  const leave = (minute) =>
    incident.try(
      minute,
      recordDeparture.with({ sectionId: pa, category: 'red', hospitalId, vehicle: 'RTW 1' }),
      'LNA',
    );
  leave(10);
  expect(leave(11).message).toContain('RTW 1 ist schon weg (14:10 Transportiert: Kiel)');
  expect(leave(5).status).toBe('refused');
  expect(
    incident.try(12, reportVehicleStatus.with({ vehicleId, status: 'called-off', sectionId: pa }))
      .status,
  ).toBe('refused');
  expect(incident.status.transported.red).toBe(1);
  incident.do(40, reportVehicleStatus.with({ vehicleId, status: 'free' }));
  expect(leave(60).status).toBe('accepted');
});

test('a count by hand holds over the list, shows the difference, and can give way again', () => {
  const incident = new Incident();
  incident.do(1, reportVehicles.with({ placeId: ON_THE_WAY, vehicles: { rtw: 5 } }));
  incident.vehicle('Christoph 1', 'RTH', { status: 'en-route' });
  expect(describeListDifference(vehicleFigures(incident.state).at(-1))).toBe(
    'Laut Rettungsmittelübersicht: 1 RTH',
  );
  incident.do(2, reportVehicles.with({ placeId: ON_THE_WAY, vehicles: {}, confirmsRecords: true }));
  expect(rowsOf(incident)).toContain('Alarmiert / Anfahrt: 1 RTH');
});

test('a helicopter reports at the landing site, and the minimum stock counts the RMHP alone', () => {
  const incident = new Incident();
  const [rmhp, site, area] = ['RMHP', 'Landeplatz', 'BR Nord'].map((name) =>
    incident.section(name),
  );
  expect(['RTH', 'RTW'].map((type) => arrivalOf(incident.state, type).sectionId)).toEqual([
    site,
    rmhp,
  ]);
  incident.do(1, arrange.with({ minimumStock: { rtw: 2, ktw: 0, nef: 0 } }));
  incident.vehicle('RTW 1', 'RTW', { status: 'waiting', sectionId: rmhp });
  incident.vehicle('RTW 2', 'RTW', { status: 'waiting', sectionId: area });
  expect(stockShortage(incident.state)).toBe('1 RTW');
});

test.each([
  ['R50', { red: 10, yellow: 15 }, 0],
  ['R75', { red: 15, yellow: 23 }, 1],
])('with the forces of %s, Transportsicherheit for %o lacks %i', (name, counts, missing) => {
  const incident = new Incident();
  const { forces } = incident.state.plan.levels.find((level) => level.name === name);
  incident.count(1, incident.section('PA'), counts);
  for (let n = 0; n < forces.RTW; n++) incident.vehicle(`RTW ${n}`, 'RTW');
  for (let n = 0; n < forces['MANV-T']; n++)
    incident.do(1, addModule.with({ module: 'MANV-T', report: { status: 'alerted' } }));
  expect(transportSecurity(incident.state).missing).toBe(missing);
});
