import { expect, test } from 'vitest';
import { changeWorksheet } from '../../../../shared/coordination/worksheet/commands';
import { tickedHazards, worksheetOf } from '../../../../shared/coordination/worksheet/worksheet';
import { Incident } from '../../../support/incident';

test.each([
  ['fire', 'Brand', 'worksheet-changed/2'],
  ['biological', 'Biologische Stoffe', 'worksheet-changed/2'],
  ['breakthrough', 'Durchbruch', 'worksheet-changed/2'],
  ['explosion', 'Explosion', 'worksheet-changed/1'],
])('the hazard %s is noted as %s, in a %s', (hazard, label, type) => {
  const incident = new Incident();
  const id = incident.do(1, changeWorksheet.with({ [`hazard/${hazard}`]: 'ja' }));
  expect(incident.line(id)).toMatchObject({ type, text: `Arbeitsblatt: Gefahr ${label}: ja` });
  expect(tickedHazards(worksheetOf(incident.state))).toEqual([label]);
});
