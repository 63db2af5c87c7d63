import { expect, test } from 'vitest';
import { disclosed } from '../../../../shared/engine/access/disclosure';
import { forbids } from '../../../../shared/engine/access/rights';
import { openItems } from '../../../../shared/office/closing/open-items';
import { informationTables } from '../../../../shared/office/exports/inquiry-tables';
import { reminders } from '../../../../shared/office/reminders/reminders';
import { listEvacuee, moveEvacuee } from '../../../../shared/scene/evacuation/commands';
import { answerInquiry, noteInquiry } from '../../../../shared/scene/inquiries/commands';
import { describeResult, inquiries } from '../../../../shared/scene/inquiries/inquiries';
import { describeGaps } from '../../../../shared/scene/inquiries/people';
import { joinRecords } from '../../../../shared/scene/patients/commands';
import { Incident } from '../../../support/incident';

// All names are invented.
function search() {
  const incident = new Incident();
  const pa = incident.section('PA');
  incident.play([
    { min: 1, do: 'inquiry', name: 'Meier, Ute', inquirer: 'Sohn Jan', contact: '0000 123' },
  ]);
  const register = (min, card, name, category = 'yellow') => {
    const id = incident.patient(min, card, pa, category);
    incident.play([{ min, do: 'identify', card, name }]);
    return id;
  };
  const settle = (min, outcome, card?) =>
    incident.play([{ min, do: 'inquiry-result', name: 'Meier, Ute', outcome, card }]);
  const result = () => describeResult(inquiries(incident.state)[0], true);
  const told = () =>
    reminders(incident.state, incident.now).some(
      ({ text }) => text === '1 Suchanfrage mit Treffer',
    );
  return { incident, pa, register, settle, result, told, id: inquiries(incident.state)[0].id };
}

test('the crew is told when someone who fits is registered later, and a find follows them', () => {
  const { incident, register, settle, result, told } = search();
  expect([told(), result()]).toEqual([false, 'offen']);
  expect(openItems(incident.state)).toContain('Personenauskunft: 1 Suchanfrage offen');
  register(2, 'SE 1', 'Maier, Karl');
  const ute = register(3, 'SE 2', 'Ute Meyer');
  expect([told(), result()]).toEqual([true, 'offen; zu prüfen: SE 2, SE 1']);
  settle(4, 'found', 'SE 2');
  expect([told(), result()]).toEqual([false, 'gefunden: SE 2, vor Ort, PA']);
  incident.send(5, ute, incident.hospital('Klinik Nord'));
  expect(result()).toBe('gefunden: SE 2, Transport nach Klinik Nord');
  expect(openItems(incident.state).join()).not.toContain('Suchanfrage');
});

test('someone who was ruled out comes up again only when either name changes', () => {
  const { incident, register, settle, result, id } = search();
  register(2, 'SE 1', 'Maier');
  settle(3, 'ruled-out', 'SE 1');
  incident.do(4, noteInquiry.with({ inquiryId: id, identity: { name: 'Meier, Ute' } }));
  expect(result()).toBe('offen');
  incident.play([{ min: 5, do: 'identify', card: 'SE 1', name: 'Maier, Ute' }]);
  expect(result()).toBe('offen; zu prüfen: SE 1');
  settle(6, 'ruled-out', 'SE 1');
  incident.do(7, noteInquiry.with({ inquiryId: id, identity: { name: 'Maier, Ute' } }));
  expect(result()).toBe('offen; zu prüfen: SE 1');
});

test('a find survives a join of records, and lapses with a struck one', () => {
  const { incident, pa, register, settle, result } = search();
  const patientId = register(2, 'SE 1', 'Meier, Ute');
  settle(3, 'found', 'SE 1');
  const intoId = incident.patient(4, 'SE 9', pa, 'yellow');
  const join = incident.do(5, joinRecords.with({ patientId, intoId }));
  expect(result()).toBe('gefunden: SE 9, vor Ort, PA');
  incident.strike(6, join);
  incident.strike(6, patientId);
  expect(result()).toBe('offen');
});

test('someone on the evacuation list is found too', () => {
  const { incident, settle, result } = search();
  const evacueeId = incident.do(
    2,
    listEvacuee.with({ card: 'E 1', mobility: 'chair', identity: { name: 'Meier, Ute' } }),
  );
  incident.do(3, moveEvacuee.with({ evacueeId, direction: 'out', destination: 'Turnhalle' }));
  expect(result()).toBe('offen; zu prüfen: E 1');
  settle(4, 'found', 'E 1');
  expect(result()).toBe('gefunden: E 1, evakuiert: Turnhalle');
});

test('an inquiry needs a name, and is settled once', () => {
  const { incident, settle, result, id } = search();
  const refusal = (command) => incident.try(2, command).message;
  expect(refusal(noteInquiry.with({ identity: { birthDate: '1951' } }))).toContain('Namen');
  expect(refusal(answerInquiry.with({ inquiryId: id, outcome: 'found' }))).toContain(
    'nicht erfasst',
  );
  settle(2, 'closed');
  expect(result()).toBe('anders erledigt');
  expect(refusal(answerInquiry.with({ inquiryId: id, outcome: 'closed' }))).toContain('schon');
});

test('no event or line holds a name, and a seat outside the ELW neither sees nor asks', () => {
  const { incident, pa, register, settle } = search();
  register(2, 'SE 1', 'Meier, Ute');
  settle(3, 'found', 'SE 1');
  const { state, events } = incident;
  expect(JSON.stringify([events, state.lines])).not.toMatch(/Meier|Sohn|0000 123/);
  const own = events.filter(({ type }) => /sought|inquir/.test(type));
  for (const role of ['section', 'loading-zone', 'vehicle-area', 'display']) {
    const grant = { role, sectionId: pa };
    expect(own.map((event) => disclosed(state, grant, new Set(), event).data)).toEqual([
      null,
      null,
      null,
    ]);
    expect(forbids(state, grant, noteInquiry.with({ identity: { name: 'X' } }))).toBeDefined();
  }
});

test('the list is by name, says nothing medical, and calls nobody dead before a physician does', () => {
  const { incident, pa, register } = search();
  incident.patient(2, 'SE 1', pa, 'dead', { physician: false });
  register(2, 'SE 2', 'Zorn, Max', 'red');
  register(2, 'SE 3', 'Ähler, Eva', 'white');
  incident.count(3, incident.section('BHP'), { green: 4 });
  const rows = (personal) => informationTables(incident.state, personal)[0].rows;
  expect(rows(true).map(([name, , , card, , , condition]) => [name, card, condition])).toEqual([
    ['Ähler, Eva', 'SE 3', 'unverletzt'],
    ['Zorn, Max', 'SE 2', 'Patient'],
    ['', 'SE 1', 'Tod nicht ärztlich festgestellt'],
  ]);
  expect(rows(false).map(([card]) => card)).toEqual(['SE 1', 'SE 2', 'SE 3']);
  expect(JSON.stringify(informationTables(incident.state, false))).not.toMatch(/Zorn|Meier|Sohn/);
  expect(describeGaps(incident.state)).toBe(
    'Wer hier fehlt, kann dennoch betroffen sein: 4 Personen nur gezählt oder geschätzt, 1 ohne Namen erfasst.',
  );
});
