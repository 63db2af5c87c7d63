import { expect, test } from 'vitest';
import { stateAsOf } from '../../../shared/engine/state-as-of';
import { incidentStatus } from '../../../shared/office/exports/status';
import { Incident } from '../../support/incident';

test('the past is what had been entered by then, without later corrections or late entries', () => {
  const incident = new Incident();
  const pa = incident.section('PA');
  const wrong = incident.count(5, pa, { red: 9 });
  incident.strike(20, wrong);
  incident.count(6, pa, { red: 2 });
  const redAt = (minute) =>
    incidentStatus(stateAsOf(incident.state, incident.events, incident.at(minute))).onScene.red;
  expect([-5, 4, 10, 20].map(redAt)).toEqual([0, 0, 9, 2]);
  expect(incident.status.onScene.red).toBe(2);
});
