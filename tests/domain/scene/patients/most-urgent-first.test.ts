import { expect, test } from 'vitest';
import { mostUrgentFirst } from '../../../../shared/scene/patients/most-urgent-first';
import { patients } from '../../../../shared/scene/patients/patients';
import { Incident } from '../../../support/incident';

test('a section’s list has TP, ROT and the untriaged on top, and those who have left at the end', () => {
  const incident = new Incident();
  const section = incident.section('PA Süd');
  incident.patient(1, 'SE 1', section, 'red', { priority: true });
  ['red', null, 'red', 'green', 'yellow', 'green'].forEach((category, index) =>
    incident.patient(2, `SE ${index + 2}`, section, category),
  );
  incident.send(3, incident.card('SE 4').id, incident.hospital('Klinik Nord', { red: 1 }));

  const labels = mostUrgentFirst(patients(incident.state)).map(({ label }) => label);
  expect(labels).toEqual(['SE 1', 'SE 2', 'SE 3', 'SE 6', 'SE 7', 'SE 5', 'SE 4']);
});
