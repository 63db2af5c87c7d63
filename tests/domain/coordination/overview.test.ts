import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bundledNames, bundledText } from '../../../main/intake/bundled';
import { declareLevel } from '../../../shared/coordination/alerting/commands';
import { changeReach, setTmoBlock } from '../../../shared/coordination/communications/commands';
import { commandStructure } from '../../../shared/coordination/communications/structure';
import { drawItem, removeItem } from '../../../shared/coordination/map/commands';
import { distance, placeOf, pointOf } from '../../../shared/coordination/map/geometry';
import { lastMapChange, placedItems } from '../../../shared/coordination/map/map';
import { drawingOf, SECTION_SIGNS, SYMBOLS } from '../../../shared/coordination/map/symbols';
import { handOverTask, nameStation } from '../../../shared/coordination/roster/commands';
import { prepareDrill } from '../../../shared/engine/drill/commands';
import { compareWithScript } from '../../../shared/engine/drill/comparison';
import { drillMinute } from '../../../shared/engine/drill/drill';
import { heardBy, scriptOf } from '../../../shared/engine/drill/script';
import { commandsOf } from '../../../shared/engine/exercises/step-command';
import { stateAsOf } from '../../../shared/engine/state-as-of';
import { briefing } from '../../../shared/office/briefing/briefing';
import { incidentStatus } from '../../../shared/office/exports/status';
import { debriefing } from '../../../shared/office/review/key-times';
import { waitingTimes } from '../../../shared/office/review/waiting';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { dissolveSection } from '../../../shared/scene/sections/commands';
import { Incident } from '../../support/incident';

test('a point of the sketch and its place on the map convert both ways, in true metres', () => {
  const origin = { lat: 54, lng: 10 };
  // A minute of latitude is about a nautical mile.
  expect(pointOf(origin, { lat: 54 - 1 / 60, lng: 10 }).y).toBeCloseTo(1855, -1);
  const metres = fc.integer({ min: -50_000, max: 50_000 });
  fc.assert(
    fc.property(fc.record({ x: metres, y: metres }), (point) => {
      expect(distance(point, pointOf(origin, placeOf(origin, point)))).toBeLessThan(0.2);
    }),
  );
});

test('no two tactical symbols look alike', () => {
  const signs = [
    ...Object.values(SYMBOLS).map(({ sign }) => sign),
    ...Object.values(SECTION_SIGNS),
  ];
  expect(new Set(signs.map((sign) => drawingOf(sign).svg)).size).toBe(signs.length);
});

test('a section is on the map once, and each change is undone by striking its line', () => {
  const incident = new Incident();
  const sectionId = incident.section('PA 1');
  const place = (x) => drawItem.with({ item: { kind: 'section', sectionId, at: { x, y: 0 } } });
  const places = () => placedItems(incident.state).map(({ item }) => item.at.x);
  incident.do(1, place(10));
  incident.do(2, place(20));
  expect(places()).toEqual([20]);
  incident.do(3, removeItem.with({ itemId: placedItems(incident.state)[0].id }));
  for (const expected of [[20], [10], []]) {
    incident.strike(4, lastMapChange(incident.state).id);
    expect(places()).toEqual(expected);
  }
  expect(lastMapChange(incident.state)).toBeUndefined();
});

const outline = (units) =>
  units.map(({ name, uplink, radioGroup, bedGroup, subordinates }) =>
    [name, uplink, radioGroup, bedGroup, ...outline(subordinates).map((own) => `[${own}]`)]
      .filter(Boolean)
      .join(' '),
  );

test('the radio groups follow the level, and a TMO block takes their place', () => {
  const incident = new Incident();
  const north = incident.section('PA Nord');
  incident.section('PA Süd', { radioGroup: '611_R' });
  incident.section('PA Deck', { parentId: north });
  incident.section('RMHP');
  const plan = () => outline(commandStructure(incident.state).subordinates);
  incident.do(1, declareLevel.with({ level: 'R20' }), 'OrgL');
  expect(plan()).toEqual([
    'PA Nord 610_R 612_R [PA Deck 612_R 612_R]',
    'PA Süd 610_R 611_R',
    'RMHP 610_R 605_R*',
  ]);
  incident.do(2, declareLevel.with({ level: 'R30' }), 'OrgL');
  expect(plan().slice(1)).toEqual([
    'PA Süd 610_R 611_R 613_R',
    'Transportorganisation 610_R 613_R [RMHP 614_R 605_R*]',
  ]);
  incident.do(3, setTmoBlock.with({ first: '3150_SE' }));
  expect(plan().slice(1)).toEqual([
    'PA Süd 3150_SE 3151_SE 3153_SE',
    'Transportorganisation 3150_SE 3153_SE [RMHP 3154_SE 3155_SE]',
  ]);
});

test('a second ELW that takes the transports over gets its own place at any level', () => {
  const incident = new Incident();
  incident.section('Ladezone');
  for (const station of ['one', 'two']) incident.try(0, nameStation.with({}), undefined, station);
  expect(commandStructure(incident.state).subordinates.map(({ name }) => name)).toEqual([
    'Ladezone',
  ]);
  incident.try(1, handOverTask.with({ task: 'transport', stationId: 'two' }), undefined, 'one');
  expect(commandStructure(incident.state).subordinates).toMatchObject([
    { name: 'Transportorganisation', subordinates: [{ name: 'Ladezone', uplink: '614_R' }] },
  ]);
});

test('a sixth subordinate draws a warning, and a leader is entered once for plan and table', () => {
  const incident = new Incident();
  const ids = [1, 2, 3, 4, 5, 6].map((n) => incident.section(`PA ${n}`));
  expect(commandStructure(incident.state).warnings).toEqual([
    expect.stringContaining('führt 6 Stellen'),
  ]);
  incident.do(1, dissolveSection.with({ sectionId: ids[5] }));
  expect(commandStructure(incident.state).warnings).toEqual([]);
  incident.do(2, changeReach.with({ unitId: ids[0], leader: 'NEF 1', callSign: '40-82-01' }));
  expect(incident.state.sections.get(ids[0]).leader).toBe('NEF 1');
  expect(commandStructure(incident.state).subordinates[0].shortDial).toBe('408201');
});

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

test('a wait runs from the card, or from the count that first included the patient', () => {
  const incident = new Incident();
  const [pa, hospital] = [incident.section('PA'), incident.hospital('KH', { red: 9, yellow: 9 })];
  incident.count(5, pa, { red: 1 });
  incident.depart(15, pa, 'red', hospital);
  incident.count(20, pa, { red: 1 });
  incident.depart(50, pa, 'red', hospital);
  incident.send(70, incident.patient(55, 'SE 1', pa, 'yellow'), hospital);
  expect(waitingTimes(incident.state)).toEqual([
    { category: 'red', departures: 2, estimated: 2, mean: 20 * 60_000, longest: 30 * 60_000 },
    { category: 'yellow', departures: 1, estimated: 0, mean: 15 * 60_000, longest: 15 * 60_000 },
  ]);
  const [times, , polls] = debriefing(incident.state);
  expect(times.bars.map(({ value }) => value)).toEqual([5, undefined, 15, 50]);
  // Due at 14:15, 14:30 and 14:45, and answered only at 14:20.
  expect(polls.bars).toEqual([{ label: 'PA', value: 2, text: '2 von 3' }]);
});

test('an exercise runs at its speed, stands while paused, and never enters a real incident', () => {
  const pace = { minute: 4, speed: 5, at: 0, status: 'running' };
  expect(drillMinute({ pace }, 120_000)).toBe(14);
  expect(drillMinute({ pace: { ...pace, status: 'paused' } }, 120_000)).toBe(4);
  const source = bundledText('exercises', 'bockhorn', '');
  expect(new Incident().try(0, prepareDrill.with({ source })).message).toMatch(/echten Einsatz/);
});

test.each(bundledNames('exercises'))(
  'a crew that enters all it hears of %s agrees with it',
  (name) => {
    const script = scriptOf(bundledText('exercises', name, ''));
    expect(
      script.messages.filter(({ from, text }) => !from || /undefined|null|false/.test(from + text)),
    ).toEqual([]);
    const incident = new Incident();
    const differences = () =>
      compareWithScript(incident.state, script, 20).filter(
        ({ actual, expected }) => actual !== expected,
      );
    expect(differences()).not.toEqual([]);
    for (const step of script.exercise.steps.slice(0, heardBy(script, 20).length))
      for (const command of commandsOf(() => incident.state, step))
        incident.do(step.min, command, 'Übung');
    expect(differences()).toEqual([]);
  },
);
