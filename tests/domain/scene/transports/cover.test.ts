import { expect, test } from 'vitest';
import { recordDeparture } from '../../../../shared/scene/transports/commands';
import {
  describeCategoryCover,
  describeVerdict,
  transportCover,
} from '../../../../shared/scene/transports/cover';
import { earlyPriorityCheck } from '../../../../shared/scene/transports/early-priority';
import { escorts } from '../../../../shared/scene/transports/escorts';
import { Incident } from '../../../support/incident';

function scene(counts, vehicles = {}) {
  const incident = new Incident();
  const pa = incident.section('PA');
  incident.section('RMHP');
  incident.count(1, pa, counts);
  incident.play([{ min: 1, do: 'vehicles', section: 'RMHP', ...vehicles }]);
  const staff = (section, physicians, paramedics = 0) =>
    incident.play([{ min: 2, do: 'staff', section, physicians, paramedics }]);
  return { incident, pa, staff, cover: () => transportCover(incident.state) };
}

// Figures 35 and 36 of the RKiSH concept. At R75 the figure has room for GRÜN; see the next test.
test.each([
  ['R5', 1, 2, 2, 'ja', 'ja'],
  ['R10', 2, 3, 5, 'ja', 'ja'],
  ['R15', 3, 5, 7, 'ja', 'ja'],
  ['R20', 4, 6, 10, 'ja', 'ja'],
  ['R30', 6, 9, 15, 'ja', 'ja'],
  ['R40', 8, 12, 20, 'ja', 'ja'],
  ['R50', 10, 15, 25, 'ja', 'ja'],
  ['R75', 15, 23, 37, 'in KTW', 'nein'],
  ['R100', 20, 30, 50, 'in KTW', 'nein'],
  ['R125', 25, 38, 62, 'in KTW', 'nein'],
  ['R150', 30, 45, 75, 'in KTW', 'nein'],
])(
  'the RTW, KTW and MANV-T of %s for %i/%i/%i: GELB %s, GRÜN %s',
  (name, red, yellow, green, ...wanted) => {
    const { forces } = new Incident().state.plan.levels.find((level) => level.name === name);
    const modules = forces['MANV-T'];
    const { missing, yellowByKtw } = scene(
      { red, yellow, green },
      { rtw: forces.RTW + 2 * modules, ktw: forces.KTW + 3 * modules },
    ).cover();
    expect([missing.red, missing.yellow]).toEqual([0, 0]);
    expect([yellowByKtw > 0 ? 'in KTW' : 'ja', missing.green > 0 ? 'nein' : 'ja']).toEqual(wanted);
  },
);

test('the GRÜN of R75 all have room once the vehicles of its three PA25 are counted', () => {
  const cover = scene({ red: 15, yellow: 23, green: 37 }, { rtw: 37, ktw: 35, mtw: 3 }).cover();
  expect(describeVerdict(cover)).toBe('Gegeben, GELB teils im KTW');
  expect(describeCategoryCover(cover, 'green')).toBe('34 mit KTW/RTW, 3 in MTW/Bus');
});

test('KTW take the GELB that the RTW leave, never ROT, and GRÜN need seats', () => {
  const cover = scene({ red: 6, yellow: 24, green: 65 }, { rtw: 4, ktw: 12 }).cover();
  expect(describeVerdict(cover)).toBe('Fehlend: 2 RTW oder RTH, 12 RTW oder KTW, 65 Sitzplätze');
  expect(describeCategoryCover(cover, 'yellow')).toBe('12 im KTW, 12 ohne Platz');
});

test('a spare helicopter takes no GRÜN, and a bus counts until it has left', () => {
  const { incident, pa, cover } = scene({ red: 1, green: 30 }, { rth: 3, rtw: 1 });
  expect(cover().missing.green).toBe(29);
  incident.vehicle('Bus 1', 'Bus', { status: 'en-route' });
  expect(describeVerdict(cover())).toBe('Gegeben, sobald die Anfahrenden da sind');
  incident.depart(5, pa, 'green', incident.hospital('Kiel'), { vehicle: 'Bus 1', count: 20 });
  expect(cover().missing.green).toBe(9);
});

test('an RTW that has left since the count is not there for the next patient', () => {
  const { incident, pa, cover } = scene({ red: 10 }, { rtw: 5, rth: 1 });
  const hospital = incident.hospital('Nord', { red: 10 });
  for (const vehicle of ['', 'RTW 1', 'RTW 2', 'RTH 1'])
    incident.depart(3, pa, 'red', hospital, { vehicle });
  expect(cover()).toMatchObject({ left: 4, means: { helicopters: 0 }, missing: { red: 4 } });
  incident.play([{ min: 5, do: 'vehicles', section: 'RMHP', rtw: 6 }]);
  expect(cover()).toMatchObject({ left: 0, missing: { red: 0 } });
});

test('a physician is free to escort only when no section lacks one', () => {
  const { incident, staff } = scene({ red: 4 }, { nef: 1 });
  expect(escorts(incident.state)).toEqual({ spare: 0, gone: 0, waiting: 1, lacking: 2, free: 0 });
  staff('PA', 3);
  incident.vehicle('NEF 7', 'NEF');
  incident.play([{ min: 2, do: 'vehicle', callSign: 'NAW 1', section: 'RMHP' }]);
  expect(escorts(incident.state)).toEqual({ spare: 1, gone: 0, waiting: 2, lacking: 0, free: 3 });
  incident.count(3, incident.section('BHP'), { red: 1 });
  expect(escorts(incident.state).free).toBe(2);
});

test('a physician who may have left with a ROT is not free, until the section reports again', () => {
  const { incident, pa, staff } = scene({ red: 3, green: 1 });
  const hospital = incident.hospital('Nord', { red: 5, green: 5 });
  staff('PA', 3);
  const freeAfter = (category, vehicle) => {
    incident.depart(3, pa, category, hospital, { vehicle });
    return escorts(incident.state).free;
  };
  expect([freeAfter('green', 'KTW 1'), freeAfter('red', 'NAW 1')]).toEqual([2, 2]);
  expect(freeAfter('red', 'RTW 1')).toBe(1);
  incident.play([{ min: 4, do: 'staff', section: 'PA', physicians: 3 }]);
  expect(escorts(incident.state).free).toBe(2);
});

function earlyTransport(counts) {
  const { incident, pa, staff } = scene(counts);
  const hospitalId = incident.hospital('Kiel', { red: 9 });
  const command = recordDeparture.with({
    sectionId: pa,
    hospitalId,
    category: 'red',
    priority: true,
  });
  const fromAForm = () =>
    incident
      .record(5, command, { reasonFollows: true })
      .deviation?.warnings.map(({ message }) => message);
  return { incident, staff, command, fromAForm };
}

test('a TP that leaves early is checked against the care of those who stay', () => {
  const { incident, staff, fromAForm } = earlyTransport({ red: 5, priority: 2 });
  staff('PA', 1, 2);
  incident.count(3, 'scene', { green: 8 });
  incident.patient(3, 'SE 1', incident.section('BHP'), 'green', { physician: false });
  expect(fromAForm()).toEqual([
    'TP vor der Versorgungssicherheit entscheiden OrgL und LNA. Nicht gesichert: PA (fehlend: 1 Notarzt, 2 NotSan), ' +
      'BHP (Kräfte nicht gemeldet). Nicht ärztlich gesichtet: 1 Karte, 8 im Schadengebiet. Kein Notarzt frei zur Begleitung.',
  ]);
  expect(fromAForm()[0]).toContain('PA (fehlend: 1 NotSan)');
});

test('nothing is asked where the staff suffices for those who stay', () => {
  const { staff, fromAForm } = earlyTransport({ red: 4, priority: 1 });
  staff('PA', 1, 3);
  expect(fromAForm()).toBeUndefined();
});

test('a program that sends an early TP without a reason is not turned away', () => {
  const { incident, command } = earlyTransport({ red: 5, priority: 1 });
  expect(incident.try(5, command).status).toBe('accepted');
});

test('the warning of an early TP says that those it does not name are sections', () => {
  const { incident } = scene({ red: 4, priority: 1 });
  for (const name of ['PA 2', 'PA 3']) incident.count(1, incident.section(name), { red: 2 });
  expect(earlyPriorityCheck(incident.state)).toContain(', 1 weiterer Abschnitt.');
});
