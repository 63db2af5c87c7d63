import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { IncidentFile } from '../../../main/storage/incident-file';
import { readIncident } from '../../../main/storage/read-incident';
import { joinTwins, twinsIn } from '../../../shared/coordination/conflicts/twins';
import { disclosed } from '../../../shared/engine/access/disclosure';
import { stateOf } from '../../../shared/engine/replay';
import { strikeLine, writeEntry } from '../../../shared/scene/logbook/commands';
import { registerPatient, updatePatient } from '../../../shared/scene/patients/commands';
import { patientByCard } from '../../../shared/scene/patients/patients';
import { changeSection, formSection } from '../../../shared/scene/sections/commands';
import { reportCount } from '../../../shared/scene/situation/commands';
import { scratchFolder } from '../../support/processes';
import { copiesIn, exchange } from '../../support/stations';

const kind = 'patientenablage';
const wordings = ({ lines }) =>
  Object.fromEntries(lines.map(({ id, from, to, text }) => [id, { from, to, text }]));
const asFirstReleaseWrote = (events) => events.map((event) => ({ ...event, wording: undefined }));

test('a count keeps the name that its writer knew, although a renaming is merged in before it', () => {
  using folder = scratchFolder();
  const [a, b] = copiesIn(folder, 2);
  const sectionId = a.do(formSection.with({ name: 'RMHP Autohof', kind }));
  exchange(a, b);
  a.do(changeSection.with({ sectionId, name: 'Umbenannt', kind }));
  const id = b.do(reportCount.with({ sectionId, counts: { red: 2 } }));
  exchange(a, b);
  for (const { state } of [a, b, readIncident(a.path)])
    expect(state.linesById.get(id)).toMatchObject({
      from: 'RMHP Autohof',
      text: 'Stand RMHP Autohof: 2 ROT.',
    });
});

const STEPS = [
  (_state, n) => formSection.with({ name: `PA ${n % 3}`, kind }),
  (_state, n, sectionId) => changeSection.with({ sectionId, name: `Name ${n}`, kind }),
  (_state, n, sectionId) => reportCount.with({ sectionId, counts: { red: n } }),
  (_state, n, sectionId) =>
    registerPatient.with({ card: `SE ${n % 2}`, sectionId, triage: { category: 'red' } }),
  (state, n, sectionId) =>
    updatePatient.with({
      patientId: patientByCard(state, `SE ${n % 2}`)?.id ?? '-',
      newCard: `SE ${n + 2}`,
      triage: { category: 'yellow' },
      sectionId,
    }),
  (state) => strikeLine.with({ lineId: state.lines.at(-1).id, reason: 'Irrtum' }),
  (_state, n) => writeEntry.with({ text: `Meldung ${n}` }),
  (state) => {
    const { keptId = '-', droppedId = '-' } = twinsIn(state)[0] ?? {};
    return joinTwins.with({ keptId, droppedId });
  },
];

test('no merge changes a line, whether or not its wording is stored', () => {
  const step = fc.tuple(fc.nat(2), fc.nat(STEPS.length + 1), fc.nat(20));
  fc.assert(
    fc.property(fc.array(step, { minLength: 25, maxLength: 40 }), (steps) => {
      using folder = scratchFolder();
      const copies = copiesIn(folder, 3);
      copies[0].do(formSection.with({ name: 'PA', kind }));
      exchange(...copies);
      const firstShown = wordings(copies[0].state);
      for (const [station, choice, n] of steps) {
        const copy = copies[station];
        const sectionIds = [...copy.state.sections.keys()];
        const command = STEPS[choice]?.(copy.state, n, sectionIds[n % sectionIds.length]);
        if (command) copy.try(command, 'Lage');
        else copy.writer.receive(copies[n % 3].wireEvents());
        for (const [id, wording] of Object.entries(wordings(copy.state)))
          firstShown[id] ??= wording;
      }
      exchange(...copies);
      for (const { state } of copies) expect(wordings(state)).toEqual(firstShown);
      expect(wordings(stateOf(asFirstReleaseWrote(copies[0].writer.events)))).toEqual(firstShown);
      for (const { writer } of copies) writer.close();
    }),
    { numRuns: 15, seed: 1 },
  );
});

test('a submission of several events that cannot be saved leaves no trace, and is saved once when it comes again', () => {
  using folder = scratchFolder();
  const [copy] = copiesIn(folder, 1);
  const sectionId = copy.do(formSection.with({ name: 'PA', kind }));
  const identity = { name: 'Erfundene Person' };
  const patientId = copy.do(
    registerPatient.with({ card: 'SE 1', sectionId, triage: { category: 'red' }, identity }),
  );
  const before = wordings(copy.state);
  const command = updatePatient.with({ patientId, newCard: 'SE 2', triage: { category: 'green' } });
  const id = randomUUID();
  vi.spyOn(IncidentFile.prototype, 'append').mockImplementationOnce(() => {
    throw new Error('disk full');
  });
  expect(() => copy.do(command, id)).toThrow('disk full');
  expect(wordings(copy.state)).toEqual(before);
  expect(patientByCard(copy.state, 'SE 1')).toMatchObject({
    triage: { category: 'red' },
    identity,
  });

  copy.do(command, id);
  expect(copy.state.lines).toHaveLength(Object.keys(before).length + 2);
  expect(wordings(readIncident(copy.path).state)).toEqual(wordings(copy.state));
});

test('the wording of a strike does not carry a struck text to the wall', () => {
  using folder = scratchFolder();
  const [copy] = copiesIn(folder, 1);
  copy.do(
    strikeLine.with({
      lineId: copy.do(writeEntry.with({ text: 'vertraulich' })),
      reason: 'Irrtum',
    }),
  );
  const { state, events } = copy.writer;
  expect(events.at(-1).wording.text).toContain('vertraulich');
  const shown = events.map((event) => disclosed(state, { role: 'display' }, new Set(), event));
  expect(JSON.stringify(shown)).not.toContain('vertraulich');
});
