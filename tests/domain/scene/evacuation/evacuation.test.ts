import { expect, test } from 'vitest';
import { openItems } from '../../../../shared/office/closing/open-items';
import { listEvacuee, moveEvacuee } from '../../../../shared/scene/evacuation/commands';
import { evacuees, nextEvacuationCard } from '../../../../shared/scene/evacuation/evacuee';
import { scene } from '../../../support/two-sections';

test('an evacuee is no patient, and stays an open item until brought back', () => {
  const { incident } = scene();
  const evacueeId = incident.do(
    1,
    listEvacuee.with({ card: nextEvacuationCard(incident.state), mobility: 'chair' }),
  );
  const back = moveEvacuee.with({ evacueeId, direction: 'back' });
  expect(incident.try(2, back).message).toBe('E 1 ist nicht außer Haus.');
  expect(incident.try(2, listEvacuee.with({ card: 'e1', mobility: 'lying' })).field).toBe('card');
  incident.do(3, moveEvacuee.with({ evacueeId, direction: 'out', destination: 'Turnhalle' }));
  expect(openItems(incident.state)).toContain('Evakuierung: 1 nicht zurückgebracht');
  incident.do(90, back);
  expect(evacuees(incident.state)[0].back.at).toBe(incident.at(90));
  expect(incident.status.patients).toBe(0);
});
