import { expect, test } from 'vitest';
import { draftSituationReport } from '../../../../shared/coordination/situation-report/draft';
import { describeHeadcount, strengths } from '../../../../shared/scene/staffing/strengths';
import { changeVehicle } from '../../../../shared/scene/vehicles/commands';
import { fleet } from '../../../../shared/scene/vehicles/fleet';
import { describeCrew } from '../../../../shared/scene/vehicles/vehicle';
import { Incident } from '../../../support/incident';

const scene = () =>
  new Incident().play([
    { min: 1, do: 'section', name: 'PA', kind: 'patientenablage' },
    { min: 1, do: 'section', name: 'RMHP', kind: 'rettungsmittelhalteplatz' },
    { min: 1, do: 'hospital', name: 'Kiel', red: 1 },
    { min: 2, do: 'vehicle', callSign: 'RTW 1', crew: '0/1/1' },
    { min: 2, do: 'vehicle', callSign: 'MTW 1', crew: '1:8' },
    { min: 2, do: 'vehicle', callSign: 'RTW 2', crew: '1+1', status: 'called-off', section: 'PA' },
    { min: 2, do: 'vehicle', callSign: 'RTW 3', crew: '0/1/2/3', status: 'en-route' },
  ]);

function table({ state }) {
  const { rows, onScene, away } = strengths(state);
  return Object.fromEntries(
    [...rows, { name: 'sum', headcount: onScene }, ...away].map(({ name, headcount }) => [
      name,
      describeHeadcount(headcount),
    ]),
  );
}

test('crews add up column by column, by section and for the scene, and those on their way stay apart', () => {
  expect(table(scene())).toEqual({
    PA: '0/1/1/2',
    RMHP: '0/2/9/11',
    sum: '0/3/10/13',
    'Alarmiert / Anfahrt': '0/1/2/3',
  });
});

test('a section’s report includes the crews there, until it is struck or taken back', () => {
  const incident = scene().play([{ min: 3, do: 'strength', section: 'PA', strength: '1/2/9=12' }]);
  expect(table(incident)).toMatchObject({ PA: '1/2/9/12', sum: '1/4/18/23' });
  expect(incident.status.strength).toMatchObject({ leaders: 1, subleaders: 4, total: 23 });
  expect(draftSituationReport(incident.state).forces).toContain('Stärke vor Ort: 1/4/18/23');
  incident.play([{ min: 4, do: 'strength', section: 'PA', strength: '' }]);
  expect(table(incident).PA).toBe('0/1/1/2');
  incident.strike(5, incident.events.at(-1).id);
  expect(table(incident).PA).toBe('1/2/9/12');
});

test('a total without parts and a crew that nobody has stated are shown as such', () => {
  const incident = scene().play([
    { min: 3, do: 'vehicle', callSign: 'KTW 1', crew: 2 },
    { min: 3, do: 'vehicle', callSign: 'KTW 2' },
  ]);
  expect(table(incident).RMHP).toBe(
    '13 (0/2/9/11 und 2 ohne Gliederung), dazu 1 Fahrzeug ohne Angabe',
  );
});

test('a crew that leaves with a patient leaves the sum', () => {
  const depart = { section: 'PA', category: 'red', hospital: 'Kiel', vehicle: 'RTW 1' };
  expect(table(scene().play([{ min: 5, do: 'depart', ...depart }]))).toMatchObject({
    sum: '0/2/9/11',
    'Auf Transport': '0/1/1/2',
  });
});

test('a crew’s parts outlast a new call sign, and give way to another total', () => {
  const incident = scene();
  const { id: vehicleId } = fleet(incident.state)[0];
  const change = (fields) => {
    incident.do(9, changeVehicle.with({ vehicleId, callSign: 'RTW 9', type: 'RTW', ...fields }));
    return describeCrew(fleet(incident.state)[0]);
  };
  const strength = { leaders: 1, subleaders: 0, helpers: 2 };
  expect([change({ crew: 2 }), change({ crew: 4 }), change({ strength }), change({})]).toEqual([
    '0/1/1/2',
    '4',
    '1/0/2/3',
    '',
  ]);
  expect(() => change({ crew: 2, strength })).toThrow('geht nicht auf');
});
