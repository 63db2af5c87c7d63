import { expect, test } from 'vitest';
import { bundledNames } from '../../../../main/intake/bundled';
import { bundledPlan } from '../../../../main/intake/plans';
import { allChecklists } from '../../../../shared/coordination/checklists/checklists';
import { noteFormality } from '../../../../shared/scene/deaths/commands';
import {
  countedDead,
  describeFormalities,
  nextFormality,
  unconfirmedDeaths,
} from '../../../../shared/scene/deaths/deaths';
import { Incident, warningsOf } from '../../../support/incident';

function mortuary() {
  const incident = new Incident();
  const place = incident.section('Totenablage');
  const note = (minute, formality, extra = {}) =>
    incident.try(minute, noteFormality.with({ formality, ...extra }));
  const unconfirmed = () => {
    const { cards, withoutCard } = unconfirmedDeaths(incident.state);
    return [cards.map(({ label }) => label), withoutCard];
  };
  return { incident, place, note, unconfirmed };
}

test('a death is confirmed, certified and cleared, and then the undertaker takes over', () => {
  const { incident, place, unconfirmed } = mortuary();
  incident.patient(1, 'SE 1', place, 'dead', { physician: false });
  expect(unconfirmed()).toEqual([['SE 1'], 0]);
  const next = [];
  for (const [min, formality, by] of [
    [10, 'confirmed', 'NEF 1'],
    [20, 'certified', 'LNA'],
    [50, 'cleared', 'Rechtsmedizin'],
  ]) {
    next.push(nextFormality(incident.state, incident.card('SE 1')));
    incident.play([{ min, do: 'death', card: 'SE 1', formality, by, policeConsulted: true }]);
  }
  expect(next).toEqual(['confirmed', 'certified', 'cleared']);
  expect(incident.state.lines.slice(-2).map(({ text }) => text)).toEqual([
    'SE 1: vorläufige Todesbescheinigung ausgestellt durch LNA.',
    'SE 1: zum Transport freigegeben durch Rechtsmedizin, nach Rücksprache mit der Polizei.',
  ]);
  incident.play([{ min: 60, do: 'release', card: 'SE 1', how: 'onward', to: 'Bestatter' }]);
  expect(describeFormalities(incident.state, incident.card('SE 1'))).toBe(
    'Feststellung 14:10 (NEF 1), Bescheinigung 14:20 (LNA), Freigabe 14:50 (Rechtsmedizin)',
  );
  expect(unconfirmed()).toEqual([[], 0]);
  expect([incident.status.onScene.dead, incident.status.released.dead]).toEqual([0, 1]);
});

test('a certificate confirms the death, but a clearance does not', () => {
  const { incident, place, note, unconfirmed } = mortuary();
  const [first, second] = ['SE 1', 'SE 2'].map((card) =>
    incident.patient(1, card, place, 'dead', { physician: false }),
  );
  note(2, 'certified', { patientId: first });
  incident.do(3, noteFormality.with({ formality: 'cleared', patientId: second }), 'Polizei');
  expect(unconfirmed()).toEqual([['SE 2'], 0]);
});

test('a clearance without a certificate or without the police needs a reason', () => {
  const { incident, place, note } = mortuary();
  const patientId = incident.patient(1, 'SE 1', place, 'dead');
  expect(warningsOf(note(2, 'cleared', { patientId }))).toEqual([
    'not-certified',
    'police-not-consulted',
  ]);
  note(3, 'certified', { patientId });
  expect(note(4, 'cleared', { patientId, policeConsulted: true }).status).toBe('accepted');
  expect(note(5, 'certified', { patientId }).message).toContain('schon vermerkt');
});

test('nobody alive is certified, and a certificate lapses when they are found alive', () => {
  const { incident, place, note } = mortuary();
  const patientId = incident.patient(1, 'SE 1', place, 'dead');
  note(2, 'certified', { patientId });
  incident.update(3, patientId, { triage: { category: 'red', physician: true } });
  expect(note(4, 'certified', { patientId }).message).toBe('SE 1 ist nicht als SCHWARZ erfasst.');
  incident.update(5, patientId, { triage: { category: 'dead', physician: true } });
  expect(nextFormality(incident.state, incident.card('SE 1'))).toBe('certified');
});

test('the dead without a card are confirmed by number, and one found later is not', () => {
  const { incident, place, note, unconfirmed } = mortuary();
  expect(note(0, 'confirmed').message).toContain('keine Verstorbenen ohne Karte');
  incident.count(1, place, { dead: 3 });
  expect(note(2, 'confirmed', { count: 4 }).message).toBe('Ohne Karte sind nur 3 gemeldet.');
  note(2, 'certified', { count: 2 });
  expect(countedDead(incident.state)).toEqual({ total: 3, confirmed: 2, certified: 2, cleared: 0 });
  note(3, 'confirmed');
  expect(unconfirmed()).toEqual([[], 0]);
  incident.count(4, place, { dead: 4 });
  expect(unconfirmed()).toEqual([[], 1]);
});

test('a confirmed death that gets a card does not vouch for the next one found', () => {
  const { incident, place, note, unconfirmed } = mortuary();
  incident.count(1, place, { dead: 1 });
  note(2, 'confirmed');
  incident.patient(3, 'SE 1', place, 'dead');
  incident.count(4, place, { dead: 2 });
  expect(unconfirmed()).toEqual([[], 1]);
});

const MEDICAL_PLANS = bundledNames('plans').filter((id) => bundledPlan(id).role === 'medical');

test.each(MEDICAL_PLANS)('under %s a Totenablage and a landing site bring their tasks', (id) => {
  const incident = new Incident(undefined, bundledPlan(id));
  const tasksOf = (name) => {
    const sectionId = incident.section(name);
    return allChecklists(incident.state)
      .filter(({ section }) => section?.id === sectionId)
      .flatMap(({ items }) => items.map(({ text }) => text))
      .join();
  };
  expect(tasksOf('Totenablage')).toMatch(/Sichtschutz.*Todesbescheinigung.*Bestatter/);
  expect(tasksOf('Landestelle')).toMatch(/100 m.*Löschfahrzeug.*Leitenden Piloten.*Drohnen/);
});

test('a finding that was noted on the wrong card and struck leaves the death unconfirmed', () => {
  const { incident, place, note, unconfirmed } = mortuary();
  const patientId = incident.patient(1, 'SE 1', place, 'dead', { physician: false });
  note(2, 'confirmed', { patientId });
  note(3, 'certified', { patientId });
  const [finding, certificate] = incident.state.formalities;
  incident.strike(4, finding.id);
  expect(unconfirmed()).toEqual([[], 0]);
  incident.strike(5, certificate.id);
  expect(unconfirmed()).toEqual([['SE 1'], 0]);
});
