import { expect, test } from 'vitest';
import { closeIncident } from '../../../../shared/office/closing/commands';
import { closure } from '../../../../shared/scene/incident/incident';
import { annotationsOf } from '../../../../shared/scene/logbook/annotations';
import { writeEntry } from '../../../../shared/scene/logbook/commands';
import { Incident } from '../../../support/incident';

const order = (extra = {}) =>
  writeEntry.with({ kind: 'order', to: 'PA Bus', text: 'Zählen', ...extra });

test('closing records what is open, marks what follows, and can be taken back', () => {
  const incident = new Incident();
  incident.do(1, order());
  const closing = incident.do(60, closeIncident.with({}));
  expect(incident.line(closing).text).toContain('Auftrag A2 an PA Bus „Zählen“ ist nicht erledigt');
  const addition = incident.do(30, writeEntry.with({ text: 'vergessen' }));
  expect(annotationsOf(incident.state, incident.line(addition))).toContain(
    'Nachtrag nach Abschluss',
  );
  incident.strike(61, closing);
  expect(closure(incident.state)).toBeUndefined();
  expect(incident.line(addition).afterClosing).toBe(true);
});
