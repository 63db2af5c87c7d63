import { expect, test } from 'vitest';
import { recordDeparture } from '../../../../shared/scene/transports/commands';
import { groupByTopic } from '../../../../shared/scene/transports/standing-reasons';
import { Incident } from '../../../support/incident';

test('a reason for overbooking stands for that hospital alone, and only while its line stands', () => {
  const incident = new Incident();
  const sectionId = incident.section('PA Bus');
  incident.count(0, sectionId, { red: 5, priority: 5 });
  const kiel = incident.hospital('Kiel');
  const heide = incident.hospital('Heide');
  const send = (minute, hospitalId, reason) =>
    incident.line(
      incident.do(
        minute,
        recordDeparture.with({ sectionId, hospitalId, category: 'red', priority: true }),
        reason,
      ),
    );
  const lines = [
    send(1, kiel, 'Oberarzt'),
    send(2, heide, 'Leitstelle'),
    send(3, kiel, 'Chefarzt'),
  ];
  const offered = () =>
    groupByTopic(incident.state, lines).map((group) => [group.lines.length, group.usual]);
  expect(offered()).toEqual([
    [2, 'Chefarzt'],
    [1, 'Leitstelle'],
  ]);
  incident.strike(4, lines[2].id);
  expect(offered()[0]).toEqual([2, 'Oberarzt']);
});
