import { expect, test } from 'vitest';
import { registerPatient, releasePatient } from '../../../../shared/scene/patients/commands';
import { searchPatients } from '../../../../shared/scene/patients/whereabouts';
import { scene } from '../../../support/two-sections';

test('no generated line holds personal data, and a name finds the person', () => {
  const { incident, pa, kiel } = scene();
  const identity = { name: 'Prüfname, Übung', birthDate: '01.02.1933', address: 'Prüfweg 9' };
  const details = { sex: 'w', age: 93, injuries: 'Becken', origin: 'Prüfheim' };
  const id = incident.do(
    1,
    registerPatient.with({
      card: 'SE 1',
      sectionId: pa,
      triage: { category: 'green' },
      identity,
      details,
    }),
  );
  incident.state.identities.set(id, identity);
  incident.update(2, id, { details: { ...details, age: 94 } });
  expect(searchPatients(incident.state, 'uebung prüfname')).toHaveLength(1);
  incident.do(3, releasePatient.with({ patientId: id, how: 'onward', to: 'Prüfweg 9' }), 'LNA');
  incident.send(4, incident.patient(4, 'SE 2', pa, 'red', { needs: ['burns'] }), kiel);
  expect(incident.state.lines.map(({ text }) => text).join()).not.toMatch(
    /Prüf|1933|Becken|weiblich|9[34]|Verbrennung/,
  );
  expect(JSON.stringify(incident.events)).not.toMatch(/Prüfname|1933/);
});
