import { expect, test } from 'vitest';
import { stateOf } from '../../../../shared/engine/replay';
import { closeIncident } from '../../../../shared/office/closing/commands';
import { openItems } from '../../../../shared/office/closing/open-items';
import { incidentStatus } from '../../../../shared/office/exports/status';
import { answerDoubt } from '../../../../shared/scene/doubts/commands';
import { answerId } from '../../../../shared/scene/doubts/doubt';
import { openDoubts } from '../../../../shared/scene/doubts/doubts';
import { closure } from '../../../../shared/scene/incident/incident';
import { moveCount } from '../../../../shared/scene/situation/commands';
import { presentSituation } from '../../../../shared/scene/situation/figures';
import { changedTotals } from '../../../../shared/scene/situation/totals';
import { everyoneWaiting, queue } from '../../../../shared/scene/transports/queue';
import { Incident } from '../../../support/incident';

function scene() {
  const incident = new Incident();
  const pa = incident.section('PA');
  const bhp = incident.section('BHP');
  const kiel = incident.hospital('Kiel', { red: 9, yellow: 9, green: 9 });
  const reds = () => incident.status.sections.slice(1, 3).map(({ counts }) => counts.red);
  const move = (minute, count) =>
    incident.do(minute, moveCount.with({ fromId: pa, toId: bhp, category: 'red', count }));
  const triage = (minute, card, category) =>
    incident.update(minute, incident.card(card).id, { triage: { category, physician: true } });
  return { incident, pa, bhp, kiel, reds, move, triage };
}

function fallen() {
  const parts = scene();
  parts.incident.count(5, parts.pa, { red: 3, green: 2 });
  parts.incident.count(15, parts.pa, { red: 1, green: 2 });
  return parts;
}

test('a rising count, a re-triage that keeps the sum, and a move that both ends report raise no doubt', () => {
  const { incident, pa, bhp, kiel } = scene();
  incident.count(5, pa, { red: 2, yellow: 2, white: 9 });
  incident.count(10, pa, { red: 4, yellow: 5, white: 2 });
  incident.count(15, pa, { red: 3, yellow: 6 });
  incident.depart(16, pa, 'red', kiel);
  incident.count(18, pa, { red: 2, yellow: 6 });
  incident.count(30, pa, { yellow: 6 });
  incident.count(30, bhp, { red: 2 });
  expect(incident.status).toMatchObject({ patients: 9, doubts: [] });
});

test('a fall stays open through later counts, and is an open item', () => {
  const { incident, pa } = fallen();
  incident.count(30, pa, { red: 1, green: 2 });
  expect(openItems(incident.state)[0]).toBe(
    'Rückfrage – PA meldet um 14:15 2 ROT weniger, ohne Abfahrt oder Verlegung. Was ist geschehen?',
  );
});

test.each([
  ['moved/BHP', [1, 2], 5],
  ['miscounted', [1, 0], 3],
  ['count-wrong', [3, 0], 5],
])('a fall is answered with %s', (answer, wanted, patients) => {
  const { incident, reds } = fallen();
  incident.answer(16, answer);
  expect([reds(), incident.status.patients, incident.doubts]).toEqual([wanted, patients, []]);
});

test('those who left are recorded before the count, one hospital at a time', () => {
  const { incident, kiel } = fallen();
  incident.answer(20, 'left/red', { hospitalId: kiel, count: 1 });
  expect(incident.status.doubts[0].text).toContain('1 ROT weniger');
  incident.answer(21, 'left/red', { hospitalId: kiel });
  expect(incident.status).toMatchObject({
    patients: 5,
    onScene: { red: 1 },
    transported: { red: 2 },
    doubts: [],
  });
});

test('a fall is overtaken by a late departure, and by a count that restores it', () => {
  const late = fallen();
  const restored = fallen();
  for (const minute of [11, 12]) late.incident.depart(minute, late.pa, 'red', late.kiel);
  restored.incident.count(17, restored.pa, { red: 3, green: 2 });
  expect([late.incident.doubts, restored.incident.doubts]).toEqual([[], []]);
});

test('an answer moves nobody twice when the move is entered after all', () => {
  const timed = fallen();
  const untimed = fallen();
  for (const { incident } of [timed, untimed]) incident.answer(16, 'moved/BHP');
  timed.move(12, 2);
  untimed.move(18, 2);
  untimed.incident.answer(19, 'already-left-out');
  expect([timed.reds(), untimed.reds(), untimed.incident.doubts]).toEqual([[1, 2], [1, 2], []]);
});

test('a ROT who left is asked about even where newcomers keep the sum up', () => {
  const { incident, pa, kiel } = scene();
  incident.count(5, pa, { red: 2 });
  incident.count(15, pa, { red: 1, green: 3 });
  incident.depart(16, pa, 'red', kiel);
  incident.answer(17, 'already-left-out');
  expect(incident.status.onScene.red).toBe(1);
});

test('„another one“ leaves the fall to be explained', () => {
  const { incident, pa, kiel } = fallen();
  incident.depart(16, pa, 'red', kiel);
  incident.answer(17, 'another-one');
  expect(incident.doubts).toEqual(['fall']);
});

test('a count that may be stale is asked about for five minutes, and overtaken by the next', () => {
  const doubtsAfter = (...counts) => {
    const { incident, pa, kiel } = scene();
    incident.count(5, pa, { red: 2 });
    incident.depart(10, pa, 'red', kiel);
    for (const [minute, red] of counts) incident.count(minute, pa, { red });
    return incident.doubts;
  };
  expect([doubtsAfter([15, 2]), doubtsAfter([16, 2]), doubtsAfter([12, 2], [30, 1])]).toEqual([
    ['stale-count'],
    [],
    [],
  ]);
});

test('lowering the estimate takes off nobody more urgent, and lapses with the count it rests on', () => {
  const { incident, pa } = scene();
  incident.count(1, 'scene', { red: 4, yellow: 6, green: 10 });
  const count = incident.count(10, pa, { red: 2, yellow: 8, green: 10 });
  incident.answer(11, 'lower-estimate');
  expect(incident.status).toMatchObject({ estimated: 2, onScene: { red: 4 }, doubts: [] });
  incident.strike(12, count);
  expect(incident.status.estimated).toBe(20);
});

test('the estimate is asked about again only for what has risen since, and not after it was restated', () => {
  const { incident, pa } = scene();
  incident.count(1, 'scene', { green: 10 });
  incident.count(5, pa, { green: 4 });
  incident.answer(6, 'others');
  incident.patient(7, 'SE 1', pa, 'red');
  expect(incident.status.doubts[0].text).toContain('in PA 1 ROT dazugekommen');
  incident.count(8, 'scene', { green: 9 });
  expect(incident.doubts).toEqual([]);
});

test("a BHP's rise is overtaken by the Ablage's next count, and cards there count no one twice", () => {
  const { incident, pa, bhp, reds } = scene();
  incident.count(5, pa, { red: 3 });
  incident.patient(10, 'SE 1', bhp, 'red');
  incident.answer(11, 'moved/PA');
  incident.patient(12, 'SE 2', bhp, 'red');
  expect([reds(), incident.doubts]).toEqual([[2, 2], ['arrivals']]);
  incident.count(15, pa, { red: 1 });
  expect([reds(), incident.doubts]).toEqual([[1, 2], []]);
});

test('a departure that names the Ladezone is asked about at the section that still counts them', () => {
  const { incident, pa, kiel } = scene();
  incident.count(5, pa, { red: 2 });
  incident.depart(10, incident.section('Ladezone'), 'red', kiel);
  incident.answer(11, 'moved/PA');
  expect(incident.status).toMatchObject({ patients: 2, onScene: { red: 1 }, doubts: [] });
});

test('a sum is recognised whoever reports first, and is not asked about while it goes on fitting', () => {
  const { incident, bhp } = scene();
  const [one, two] = ['BHP 1', 'BHP 2'].map((name) => incident.section(name, { parentId: bhp }));
  incident.count(5, bhp, { red: 4, yellow: 6 });
  incident.count(6, one, { red: 4 });
  incident.count(7, two, { yellow: 6 });
  incident.answer(8, 'their-sum');
  expect(incident.status).toMatchObject({ patients: 10, doubts: [] });
  incident.count(15, one, { red: 5 });
  incident.count(16, bhp, { red: 5, yellow: 6 });
  expect(incident.status).toMatchObject({ patients: 11, doubts: [] });
});

function countBelowCards() {
  const parts = scene();
  const { incident, pa } = parts;
  incident.patient(1, 'SE 1', pa, 'red');
  incident.patient(1, 'SE 2', pa, 'red', { priority: true });
  incident.count(5, pa, { red: 1 });
  return parts;
}

test('a count holds over older cards, never over their TP, and the card beyond it stays in view', () => {
  const { incident } = countBelowCards();
  expect(incident.status).toMatchObject({
    onScene: { red: 1, priority: 1 },
    doubts: [{ kind: 'count-and-cards' }],
  });
  expect(queue(incident.state).map(({ patient }) => patient.label)).toEqual(['SE 2']);
  expect(everyoneWaiting(incident.state).map(({ unsure }) => unsure)).toEqual([false, true]);
});

test('where the cards hold nobody is missing; where the count holds, someone is', () => {
  const cards = countBelowCards();
  const count = countBelowCards();
  cards.incident.answer(6, 'cards-hold');
  count.incident.answer(6, 'count-holds');
  count.incident.patient(7, 'SE 3', count.pa, 'green');
  expect([cards.reds()[0], cards.incident.doubts, count.reds()[0], count.incident.doubts]).toEqual([
    2,
    [],
    1,
    ['fall'],
  ]);
});

test('a card that catches up with the count settles the difference by itself', () => {
  const left = countBelowCards();
  const triaged = scene();
  left.incident.send(6, left.incident.card('SE 1').id, left.kiel);
  triaged.incident.patient(1, 'SE 1', triaged.pa, 'yellow');
  triaged.incident.count(5, triaged.pa, { red: 1 });
  triaged.triage(6, 'SE 1', 'red');
  expect(left.incident.status).toMatchObject({ patients: 2, onScene: { red: 1 }, doubts: [] });
  expect(triaged.incident.status).toMatchObject({ patients: 1, onScene: { red: 1 }, doubts: [] });
});

test('a downgrade that the count may have known of is asked about', () => {
  const { incident, pa, triage } = scene();
  incident.patient(1, 'SE 1', pa, 'red');
  incident.count(2, pa, { red: 2 });
  incident.count(15, pa, { red: 1, yellow: 1 });
  triage(16, 'SE 1', 'yellow');
  incident.answer(17, 'already-left-out');
  expect(incident.status).toMatchObject({ onScene: { red: 1, yellow: 1 }, doubts: [] });
});

test('a TP that is on no card is asked for, and waits first meanwhile', () => {
  const { incident, pa } = scene();
  for (const card of ['SE 1', 'SE 2']) incident.patient(1, card, pa, 'red');
  incident.count(5, pa, { red: 2, priority: 1 });
  expect(queue(incident.state).map(({ urgency }) => urgency)).toEqual(['priority', 'red']);
  incident.answer(6, 'card/SE 2');
  expect(incident.status).toMatchObject({ onScene: { red: 2, priority: 1 }, doubts: [] });
});

test('someone who left without any card takes no card off the figure', () => {
  const { incident, pa, kiel } = scene();
  incident.patient(1, 'SE 1', pa, 'red');
  incident.depart(2, pa, 'red', kiel);
  incident.answer(3, 'no-card');
  expect(incident.status).toMatchObject({ patients: 2, onScene: { red: 1 }, doubts: [] });
});

test('who dies in care stays a patient, by count and by card alike, and counts once', () => {
  const { incident, pa, triage } = scene();
  incident.patient(1, 'SE 1', pa, 'red');
  incident.count(2, pa, { red: 3, dead: 1 });
  incident.count(10, pa, { red: 1, dead: 3 });
  triage(11, 'SE 1', 'dead');
  incident.answer(12, 'already-left-out');
  expect(incident.status).toMatchObject({ patients: 3, died: 2, onScene: { red: 1, dead: 3 } });
});

test('an answer to a doubt that has changed is refused, and two stations that give one count once', () => {
  const { incident, pa } = scene();
  incident.count(1, 'scene', { red: 5 });
  incident.count(2, pa, { red: 1 });
  const [{ key, answers }] = openDoubts(incident.state);
  incident.count(3, pa, { red: 2 });
  expect(incident.try(4, answerDoubt.with({ key, answer: answerId(answers[0]) })).status).toBe(
    'refused',
  );
  incident.answer(5, 'lower-estimate');
  const twin = { ...incident.events.at(-1), id: 'other.0', log: 'BB-test', seq: 1 };
  expect(incidentStatus(stateOf([...incident.events, twin])).patients).toBe(5);
});

test('closing records the totals, beside which later ones are shown', () => {
  const { incident, pa } = scene();
  incident.count(1, pa, { red: 1 });
  incident.do(2, closeIncident.with({}));
  incident.count(3, pa, { red: 2 });
  expect(changedTotals(closure(incident.state).totals, presentSituation(incident.state))).toEqual([
    { label: 'Patienten', then: 1, now: 2 },
    { label: 'Vor Ort: ROT', then: 1, now: 2 },
  ]);
});

test('an exercise step that answers no open doubt says what could be answered', () => {
  const { incident } = fallen();
  expect(() => incident.play([{ min: 20, do: 'answer', answer: 'their-sum' }])).toThrow(
    'Möglich: left/red, moved/BHP',
  );
});

test('a patient with a card is moved with it, and keeps all that it says', () => {
  const { incident, pa, bhp } = scene();
  incident.patient(1, 'SE 1', pa, 'red', { priority: true, contaminated: true });
  incident.patient(1, 'SE 2', pa, 'red');
  incident.count(10, bhp, { red: 1 });
  expect(openDoubts(incident.state)[0].answers.map(answerId)).toEqual([
    'card/SE 1',
    'card/SE 2',
    'new-patients',
  ]);
  incident.answer(11, 'card/SE 1');
  expect(incident.status).toMatchObject({ patients: 2, onScene: { priority: 1 }, doubts: [] });
  expect(queue(incident.state)[0]).toMatchObject({ sectionId: bhp, contaminated: true });
});

test.each([12, 17])(
  "a vehicle's own report, for minute %i, of a trip that an answer recorded counts once",
  (minute) => {
    const { incident, pa, kiel } = fallen();
    incident.answer(16, 'left/red', { hospitalId: kiel });
    incident.depart(minute, pa, 'red', kiel, { vehicle: 'RTW 1' });
    expect(incident.doubts).toEqual(['same-trip']);
    incident.answer(18, 'same-trip');
    expect(incident.status).toMatchObject({
      patients: 5,
      onScene: { red: 1 },
      transported: { red: 2 },
      hospitals: [{ occupied: { red: 2 } }],
    });
  },
);

test('one trip entered without and then with its card counts once', () => {
  const { incident, pa, kiel } = scene();
  const [first] = ['SE 1', 'SE 2'].map((card) => incident.patient(1, card, pa, 'red'));
  incident.depart(10, pa, 'red', kiel, { vehicle: 'RTW 1' });
  incident.send(11, first, kiel, 'rtw 1');
  const answer = incident.answer(12, 'same-trip');
  expect(incident.status).toMatchObject({
    patients: 2,
    onScene: { red: 1 },
    transported: { red: 1 },
    doubts: [],
  });
  incident.strike(13, answer);
  incident.answer(14, 'another-one');
  expect(incident.doubts).toEqual(['which-card']);
});

test('TP and special needs go along with a move by count, and are not doubled by one', () => {
  const moved = scene();
  const answered = scene();
  const named = scene();
  for (const { incident, pa } of [moved, answered])
    incident.count(5, pa, { red: 1, priority: 1 }, { special: { burns: 1 } });
  moved.move(10, 1);
  answered.incident.count(10, answered.bhp, { red: 1 });
  named.incident.count(5, named.pa, { red: 3, priority: 1 });
  named.incident.count(10, named.bhp, { red: 1, priority: 1 });
  for (const { incident } of [answered, named]) incident.answer(11, 'moved/PA');
  for (const { incident, bhp } of [moved, answered])
    expect(queue(incident.state)).toMatchObject([
      { urgency: 'priority', sectionId: bhp, needs: ['burns'] },
    ]);
  expect(named.incident.status.onScene).toMatchObject({ red: 3, priority: 1 });
});

test('a reported need that no card shows is assumed for the most urgent, and asked about', () => {
  const { incident, pa } = scene();
  incident.count(1, pa, { red: 1, yellow: 1 }, { special: { burns: 1 } });
  incident.patient(2, 'SE 1', pa, 'red');
  incident.patient(2, 'SE 2', pa, 'yellow');
  expect(queue(incident.state)).toMatchObject([{ needs: ['burns'], assumed: true }, { needs: [] }]);
  incident.answer(3, 'card/SE 2');
  expect([queue(incident.state).map(({ needs }) => needs), incident.doubts]).toEqual([
    [[], ['burns']],
    [],
  ]);
});

test('a parent whose count covers its subsections is asked, although not all have reported', () => {
  const { incident, bhp } = scene();
  incident.count(5, incident.section('BHP 1', { parentId: bhp }), { red: 4 });
  incident.count(6, bhp, { red: 4, yellow: 6 });
  incident.answer(7, 'their-sum');
  expect(incident.status.onScene).toMatchObject({ red: 4, yellow: 6 });
});

test('a count just after a move that an answer made may be stale too', () => {
  const { incident, pa, bhp, reds } = scene();
  incident.count(5, pa, { red: 3 });
  incident.count(20, bhp, { red: 2 });
  incident.answer(21, 'moved/PA');
  incident.count(22, pa, { red: 3 });
  incident.answer(23, 'taken-before');
  expect([reds(), incident.doubts]).toEqual([[1, 2], []]);
});

test('the dead of an estimate are asked about like its patients, and a missing ROT may have died', () => {
  const estimated = scene();
  const fell = fallen();
  estimated.incident.count(1, 'scene', { dead: 3 });
  estimated.incident.count(9, estimated.incident.section('Totenablage'), { dead: 3 });
  estimated.incident.answer(10, 'lower-estimate');
  fell.incident.answer(16, 'died');
  expect(estimated.incident.status.onScene.dead).toBe(3);
  expect(fell.incident.status).toMatchObject({
    patients: 5,
    died: 2,
    onScene: { dead: 2 },
    doubts: [],
  });
});
