import { expect, test } from 'vitest';
import { reminders } from '../../../../shared/office/reminders/reminders';
import { nameLeadPilot } from '../../../../shared/scene/landing-site/commands';
import { landingSites } from '../../../../shared/scene/landing-site/landing-site';
import { Incident } from '../../../support/incident';

function airfield() {
  const incident = new Incident();
  const sectionId = incident.section('Landestelle');
  const land = (min, callSign, status = 'waiting') =>
    incident.play([{ min, do: 'vehicle', callSign, status }]);
  const name = (min, callSign) =>
    incident.play([{ min, do: 'lead-pilot', section: 'Landestelle', callSign }]);
  const reminded = () =>
    reminders(incident.state, incident.now).some(({ text }) => text === 'Leitender Pilot fehlt');
  const site = () => landingSites(incident.state)[0];
  return { incident, sectionId, land, name, reminded, site };
}

test('from the second helicopter on, the pilot who landed first is asked for as the lead', () => {
  const { incident, land, name, reminded, site } = airfield();
  land(1, 'RTH 2', 'en-route');
  expect(reminded()).toBe(false);
  land(2, 'RTH 1');
  land(3, 'RTH 2');
  expect([reminded(), site().firstLanded.callSign]).toEqual([true, 'RTH 1']);
  name(4, 'rth 1');
  expect(incident.state.lines.at(-1).text).toBe('Leitender Pilot für Landestelle: RTH 1.');
  expect(reminded()).toBe(false);
});

test('when the lead pilot flies a patient out, the next one is asked for', () => {
  const { incident, sectionId, land, name, reminded, site } = airfield();
  for (const n of [1, 2, 3]) land(n, `RTH ${n}`);
  name(4, 'RTH 1');
  incident.depart(5, incident.section('PA'), 'red', incident.hospital('Kiel'), {
    vehicle: 'RTH 1',
  });
  expect([reminded(), site().firstLanded.callSign]).toEqual([true, 'RTH 2']);
  expect(incident.try(6, nameLeadPilot.with({ sectionId, callSign: 'RTH 1' })).message).toContain(
    'schon weg',
  );
  name(7, 'RTH 2');
  expect(reminded()).toBe(false);
});

test('a lead pilot can be named from counts alone, but only for a helicopter at a landing site', () => {
  const { incident, sectionId, name, reminded } = airfield();
  incident.play([{ min: 1, do: 'vehicles', section: 'Landestelle', rth: 2 }]);
  expect(reminded()).toBe(true);
  incident.vehicle('RTW 1', 'RTW');
  const refusal = (input) => incident.try(2, nameLeadPilot.with(input)).message;
  expect(refusal({ sectionId, callSign: 'RTW 1' })).toBe('RTW 1 ist kein Hubschrauber.');
  expect(refusal({ sectionId: incident.section('PA'), callSign: 'RTH 1' })).toContain('keine Hub');
  name(3, 'RTH 9');
  expect(reminded()).toBe(false);
});
