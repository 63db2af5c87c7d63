import { expect, test } from 'vitest';
import { openItems } from '../../../../shared/office/closing/open-items';
import { bedBoard } from '../../../../shared/scene/hospitals/beds';
import {
  addHospital,
  allotBeds,
  reportFull,
  restateHospital,
  takeBedsBack,
} from '../../../../shared/scene/hospitals/commands';
import { describeDeviation } from '../../../../shared/scene/logbook/reasons';
import { recordDeparture, redirectTransport } from '../../../../shared/scene/transports/commands';
import { Incident, warningsOf } from '../../../support/incident';

function board(red = 2, extra = {}) {
  const incident = new Incident();
  const bus = incident.section('PA Bus');
  const car = incident.section('PA PKW');
  const kiel = incident.hospital('Kiel', { red, ...extra });
  const account = (index = 0) => {
    const { allotted, occupied, free } = bedBoard(incident.state)[index].beds.red;
    return { allotted, occupied, free };
  };
  const tryDeparture = (minute, sectionId, more = {}) =>
    warningsOf(
      incident.try(
        minute,
        recordDeparture.with({ sectionId, hospitalId: kiel, category: 'red', ...more }),
      ),
    );
  return { incident, bus, car, kiel, account, tryDeparture };
}

test("a departure uses its own section's allotted bed first, and never another's", () => {
  const { incident, bus, car, kiel, account } = board();
  incident.allot(1, kiel, bus, 'red', 1);
  incident.depart(2, car, 'red', kiel);
  expect(account()).toEqual({ allotted: 1, occupied: 1, free: 0 });
  incident.depart(3, bus, 'red', kiel);
  expect(account()).toEqual({ allotted: 0, occupied: 2, free: 0 });
});

test('only unused beds can be taken back', () => {
  const { incident, bus, kiel, account } = board();
  incident.allot(1, kiel, bus, 'red', 2);
  incident.depart(2, bus, 'red', kiel);
  const back = (count) =>
    takeBedsBack.with({ hospitalId: kiel, sectionId: bus, category: 'red', count });
  expect(incident.try(3, back(2)).message).toBe('PA Bus hat dort 1 ungenutztes Bett ROT.');
  incident.do(3, back(1));
  expect(account()).toEqual({ allotted: 0, occupied: 1, free: 1 });
});

test('overbooking needs a reason and stays visible', () => {
  const { incident, bus, car, kiel, account, tryDeparture } = board(1);
  incident.allot(1, kiel, bus, 'red', 1);
  expect(tryDeparture(2, car)).toContain('no-bed');
  expect(account().occupied).toBe(0);
  const line = incident.line(incident.depart(2, car, 'red', kiel));
  expect(account().free).toBe(-1);
  expect(describeDeviation(incident.state, line)).toMatch(/wird um 1 überbelegt.*Begründung: LNA/);
  expect(openItems(incident.state)).toContain('Kiel: um 1 ROT überbelegt');
});

test('allotting more than is free needs a reason too', () => {
  const { incident, bus, kiel } = board(1);
  const command = allotBeds.with({ hospitalId: kiel, sectionId: bus, category: 'red', count: 2 });
  expect(warningsOf(incident.try(1, command))).toEqual(['no-bed']);
});

test('an allotment does not hide that the hospital has since lowered its capacity', () => {
  const { incident, bus, kiel, account, tryDeparture } = board(1);
  incident.allot(1, kiel, bus, 'red', 1);
  incident.do(2, restateHospital.with({ hospitalId: kiel, name: 'Kiel', red: 0 }));
  expect(account().free).toBe(-1);
  expect(tryDeparture(3, bus)).toContain('no-bed');
});

test('a full hospital has no free bed until it takes patients again', () => {
  const { incident, bus, kiel, account, tryDeparture } = board();
  incident.do(1, reportFull.with({ hospitalId: kiel, full: true }));
  expect(account().free).toBe(0);
  expect(tryDeparture(2, bus)).toContain('no-bed');
  incident.do(3, reportFull.with({ hospitalId: kiel, full: false }));
  expect(account().free).toBe(2);
});

test('a redirect moves the bed, and a cancellation gives back both bed and patient', () => {
  const { incident, bus, kiel, account } = board();
  const itzehoe = incident.hospital('Itzehoe', { red: 1 });
  incident.count(1, bus, { red: 1 });
  incident.allot(1, kiel, bus, 'red', 1);
  const departureId = incident.depart(2, bus, 'red', kiel);
  incident.do(3, redirectTransport.with({ departureId, hospitalId: itzehoe }));
  expect([account(0), account(1)]).toEqual([
    { allotted: 1, occupied: 0, free: 1 },
    { allotted: 0, occupied: 1, free: 0 },
  ]);
  incident.strike(4, departureId);
  expect(account(1).free).toBe(1);
  expect(incident.status).toMatchObject({
    patients: 1,
    onScene: { red: 1 },
    transported: { red: 0 },
  });
  expect(incident.try(5, redirectTransport.with({ departureId, hospitalId: kiel })).status).toBe(
    'refused',
  );
});

test('a special place is used up by a departure that needs it', () => {
  const { incident, bus, kiel, tryDeparture } = board(2, { special: { burns: 1 } });
  incident.depart(1, bus, 'red', kiel, { needs: ['Verbrennung'] });
  expect(tryDeparture(2, bus, { needs: ['burns'] })).toContain('no-special-place');
});

test('two hospitals may share a name only if their towns differ', () => {
  const { incident } = board();
  expect(incident.try(1, addHospital.with({ name: 'kiel' })).field).toBe('name');
  expect(incident.try(1, addHospital.with({ name: 'Kiel', city: 'Wik' })).status).toBe('accepted');
});
