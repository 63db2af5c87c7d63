import { expect, test } from 'vitest';
import { reserveBed } from '../../../../shared/scene/transports/commands';
import { queue } from '../../../../shared/scene/transports/queue';
import { describeShortAllotment } from '../../../../shared/scene/transports/short-allotment';
import { Incident } from '../../../support/incident';

test('an allotment that is too small for those who wait says so, and a reserved bed relieves it', () => {
  const incident = new Incident();
  const section = incident.section('PA Süd');
  const hospitalId = incident.hospital('Klinik Nord', { red: 5, yellow: 5 });
  const other = incident.hospital('Klinik West', { red: 5 });
  const patientId = incident.patient(1, 'SE 1', section, 'red');
  incident.count(2, section, { red: 3, yellow: 1 });
  const notes = () =>
    queue(incident.state).map((row) => describeShortAllotment(incident.state, row));
  expect(notes()).toEqual(['', '', '']);

  incident.allot(3, hospitalId, section, 'red', 2);
  incident.allot(3, hospitalId, section, 'yellow', 1);
  expect(notes()).toEqual(['nur 2 Betten für 3', 'nur 2 Betten für 3', '']);

  incident.do(4, reserveBed.with({ patientId, hospitalId: other }));
  expect(notes()).toEqual(['', '', '']);
});

test('subsections that share an allotment are counted together, less what their own beds take', () => {
  const incident = new Incident();
  const parentId = incident.section('PA Zug');
  const [front, rear] = ['PA Vorn', 'PA Hinten'].map((name) =>
    incident.section(name, { parentId }),
  );
  const hospitalId = incident.hospital('Klinik Nord', { red: 9 });
  incident.count(1, front, { red: 2 });
  incident.count(2, rear, { red: 3 });
  const notes = () =>
    queue(incident.state).map((row) => describeShortAllotment(incident.state, row));

  incident.allot(3, hospitalId, rear, 'red', 1);
  expect(notes()).toEqual(['', 'nur 1 Bett für 3']);
  incident.allot(3, hospitalId, parentId, 'red', 2);
  expect(notes()).toEqual(['nur 2 Betten für 4', 'nur 3 Betten für 5']);
  incident.allot(4, hospitalId, rear, 'red', 2);
  expect(notes()).toEqual(['', '']);
});
