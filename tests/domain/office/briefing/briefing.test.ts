import { expect, test } from 'vitest';
import { stateAsOf } from '../../../../shared/engine/state-as-of';
import { briefing } from '../../../../shared/office/briefing/briefing';
import { writeEntry } from '../../../../shared/scene/logbook/commands';
import { Incident } from '../../../support/incident';

test('the briefing has what was entered late, and what was struck since', () => {
  const incident = new Incident();
  const pa = incident.section('PA');
  incident.count(1, pa, { red: 2 });
  const retracted = incident.do(2, writeEntry.with({ text: 'Gas tritt aus' }));
  incident.do(3, writeEntry.with({ text: 'bekannt' }));
  incident.count(20, pa, { red: 1, green: 4 });
  incident.do(4, writeEntry.with({ text: 'nachgetragen' }));
  incident.strike(21, retracted);
  const { totals, news } = briefing(
    incident.state,
    stateAsOf(incident.state, incident.events, incident.at(10)),
  );
  expect(totals[0].change).toMatchObject({ red: -1, green: 4 });
  expect(news.map(({ text }) => text)).toEqual([
    expect.stringMatching(/Gas tritt aus.*gestrichen/),
    'nachgetragen',
  ]);
});
