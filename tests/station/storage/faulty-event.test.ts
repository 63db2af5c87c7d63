import { expect, test, vi } from 'vitest';
import { IncidentWriter } from '../../../main/storage/incident-writer';
import { readIncident } from '../../../main/storage/read-incident';
import { openItems } from '../../../shared/office/closing/open-items';
import { strikeLine, writeEntry } from '../../../shared/scene/logbook/commands';
import { reportCount } from '../../../shared/scene/situation/commands';
import { countReported } from '../../../shared/scene/situation/events';
import { writeIncident } from '../../support/incident-file';
import { scratchFolder } from '../../support/processes';

test('an event whose code throws is written once, costs one marked line, and the incident opens', async () => {
  using folder = scratchFolder();
  const path = folder.file('probe.elw');
  await writeIncident(path, []);
  const writer = IncidentWriter.open(path, () => false);
  const submit = (id, command) =>
    writer.submit(
      { id, author: 'Test', position: '', command },
      { now: writer.state.lastRecordedAt },
    );
  const broken = vi.spyOn(countReported, 'apply').mockImplementation(() => {
    throw new TypeError('Probe');
  });
  const outcomes = [1, 2, 3].map(() =>
    submit('count', reportCount.with({ sectionId: 'scene', counts: { red: 2 } })),
  );
  expect(outcomes).toEqual(Array(3).fill({ status: 'saved', number: outcomes[0].number }));
  expect(submit('next', writeEntry.with({ text: 'Weiter' })).status).toBe('saved');

  const { state } = readIncident(path);
  expect(state.lines.slice(2).map(({ text }) => text)).toEqual([
    'Gespeichert, aber wegen eines Programmfehlers nicht verarbeitet: Schätzung Schadengebiet: 2 ROT.',
    'Weiter',
  ]);
  expect(openItems(state)[0]).toContain(`nicht verarbeitet: ${outcomes[0].number}`);
  submit('strike', strikeLine.with({ lineId: 'count.0', reason: 'Neu erfasst' }));
  expect(openItems(writer.state).join()).not.toContain('Programmfehler');
  writer.close();

  broken.mockRestore();
  expect(readIncident(path).state.lines[2].text).toBe('Schätzung Schadengebiet: 2 ROT.');
});
