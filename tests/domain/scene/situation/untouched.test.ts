import { expect, test } from 'vitest';
import { reportCount } from '../../../../shared/scene/situation/commands';
import { Incident } from '../../../support/incident';

function scene() {
  const incident = new Incident();
  const sectionId = incident.section('PA');
  incident.count(1, sectionId, { red: 2, green: 2 });
  const report = (minute, counts, extra) =>
    incident.do(minute, reportCount.with({ sectionId, counts, ...extra }));
  return { incident, sectionId, report };
}

test('a figure that a cut-off seat left alone keeps the ROT who came meanwhile', () => {
  const { incident, report } = scene();
  report(2, { red: 3, green: 2 }, { special: { burns: 2 }, forces: '2 NA' });
  incident.do(9, reportCount.with({ sectionId: 'scene', counts: {} }));
  report(3, { red: 2, green: 3 }, { untouched: ['red', 'yellow', 'special', 'forces'] });
  expect(incident.status.onScene).toMatchObject({ red: 3, green: 3 });
  expect(incident.state.lines.map(({ text }) => text)).toContain(
    'Stand PA: 3 ROT, 3 GRÜN. Spezialbetten: 2 Verbrennung. Bedarf: 2 NA.',
  );
});

test('one that was typed holds, and one above the station’s stays as it was sent', () => {
  const { incident, sectionId, report } = scene();
  incident.depart(2, sectionId, 'green', incident.hospital('Kiel', { green: 5 }));
  report(3, { red: 1, yellow: 1, green: 2 }, { untouched: ['green'] });
  expect(incident.status.onScene).toMatchObject({ red: 1, yellow: 1, green: 2 });
  expect(incident.doubts).toEqual(['stale-count']);
});

test('"+1" soon after a departure is someone new, and is not asked about', () => {
  const { incident, sectionId, report } = scene();
  incident.depart(2, sectionId, 'green', incident.hospital('Kiel', { green: 5 }));
  report(3, { red: 2, green: 2 }, { adds: { red: 0, yellow: 0, green: 1 } });
  expect([incident.status.onScene.green, incident.doubts]).toEqual([2, []]);
});
