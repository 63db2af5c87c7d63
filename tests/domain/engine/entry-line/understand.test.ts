import { describe, expect, test } from 'vitest';
import { examplePhrases } from '../../../../shared/engine/entry-line/phrases';
import { understand } from '../../../../shared/engine/entry-line/understand';
import { patientByCard } from '../../../../shared/scene/patients/patients';
import { Incident } from '../../../support/incident';
import { sceneOf } from './radio';

const timed = (steps, min = 10) => steps.map((step) => ({ min, ...step }));
const after = (...steps) => sceneOf().play(timed(steps));
const scene = sceneOf();
const read = (text, from = '', { state } = scene) => understand(state, text, from);
const stepsOf = (...given) => read(...given).steps;
const choicesOf = (...given) => read(...given).question?.choices.map(({ label }) => label);
const enter = (incident, text, from = '') =>
  incident.play(timed(stepsOf(text, from, incident), 20));

describe('counts', () => {
  test.each([
    ['rot um 2 erhöht', { red: 5, yellow: 5, green: 9 }],
    ['ein Gelber weniger', { red: 3, yellow: 4, green: 9 }],
    ['4 statt 3 rot', { red: 4, yellow: 5, green: 9 }],
    ['3 rot + 2 gelb', { red: 3, yellow: 2, green: 9 }],
    ['rot und gelb je 4', { red: 4, yellow: 4, green: 9 }],
    ['zwei weitere rote, damit jetzt 5 rot', { red: 5, yellow: 5, green: 9 }],
    ['1 gelb auf rot hochgestuft', { red: 4, yellow: 4, green: 9 }],
    ['ein Roter verstorben', { red: 2, dead: 1 }],
    ['ein weiterer Roter mit TP', { red: 4, priority: 1 }],
    ['Status 3 rot 4 gelb 5 grün', { red: 3, yellow: 4, green: 5 }],
  ])('%s', (text, row) => {
    expect(stepsOf(text, 'PA Nord')).toMatchObject([{ do: 'count', section: 'PA Nord', ...row }]);
  });

  test('what is not named goes by the figure at the time that it was heard', () => {
    const incident = after({ do: 'count', section: 'PA Nord', red: 6, yellow: 1 });
    const { steps } = understand(incident.state, '+2 rot', 'PA Nord', incident.at(5));
    expect(steps).toMatchObject([{ red: 5, yellow: 5, green: 9 }]);
  });

  test('TP stays, but never above ROT', () => {
    const incident = after({ do: 'count', section: 'PA Nord', red: 3, priority: 2 });
    expect(stepsOf('4 rot', 'PA Nord', incident)).toMatchObject([{ priority: 2 }]);
    expect(stepsOf('1 rot', 'PA Nord', incident)).toMatchObject([{ priority: 1 }]);
    expect(stepsOf('4 TP', 'PA Nord', incident)).toEqual([]);
  });

  test('"nur noch" does not take the dead away unasked', () => {
    const incident = after({ do: 'count', section: 'PA Nord', red: 3, dead: 2 });
    expect(choicesOf('nur noch 1 rot', 'PA Nord', incident)).toHaveLength(2);
  });

  test('a count may follow a departure only as what remains', () => {
    expect(stepsOf('1 rot nach Kiel raus, noch 2 rot hier', 'PA Nord')).toHaveLength(2);
    expect(stepsOf('1 rot nach Kiel raus, jetzt 6 gelb', 'PA Nord')).toEqual([]);
  });

  test('those who come from another section are moved, and not added to it', () => {
    expect(stepsOf('Zugang aus PA Nord: 2 gelb', 'BHP')).toEqual([
      { do: 'transfer', section: 'PA Nord', to: 'BHP Sporthalle', category: 'yellow', count: 2 },
    ]);
  });

  test('the time is handed on as typed', () => {
    expect(read('Stand 09:35 Uhr PA Nord 3/4/5').time).toBe('09:35');
  });
});

describe('what is not said stays', () => {
  test('a hospital keeps its other beds and special places', () => {
    const beds = { red: 4, yellow: 6, green: 10 };
    const incident = after({ do: 'hospital', name: 'UKSH Kiel', ...beds, special: { burns: 1 } });
    expect(stepsOf('Kiel hat 2 Beatmungsplätze', '', incident)).toEqual([
      {
        do: 'hospital',
        name: 'UKSH Kiel',
        ...beds,
        adds: { red: 0, yellow: 0, green: 0 },
        special: { burns: 1, ventilation: 2 },
      },
    ]);
  });

  test('a hospital that takes no more keeps the beds of those sent there', () => {
    const incident = enter(sceneOf(), 'SE 245 nach Kiel abgefahren');
    expect(stepsOf('Kiel nimmt keine roten mehr', '', incident)).toMatchObject([{ red: 1 }]);
    expect(choicesOf('Kiel hat 2 rote frei', '', incident)).toEqual(['Noch frei', 'Insgesamt']);
  });

  test('a section keeps its other staff and vehicles', () => {
    const incident = after(
      { do: 'staff', section: 'PA Nord', physicians: 1, emts: 3 },
      { do: 'vehicles', section: 'RMHP Autohof', rtw: 2, mtw: 1 },
    );
    expect(stepsOf('PA Nord +1 NA', '', incident)).toMatchObject([{ physicians: 2, emts: 3 }]);
    expect(stepsOf('RMHP 5 RTW', '', incident)).toMatchObject([{ rtw: 5, mtw: 1 }]);
  });

  test('a patient keeps their section, details and TP', () => {
    const card = { card: 'SE 300', category: 'red', priority: true, sex: 'w' };
    const incident = enter(
      after({ do: 'patient', section: 'PA Süd', ...card }),
      'SE 300 rot, 40 Jahre',
      'PA Nord',
    );
    expect(patientByCard(incident.state, 'SE 300')).toMatchObject({
      triage: { category: 'red', priority: true },
      details: { sex: 'w', age: 40 },
    });
    expect(stepsOf('SE 300 41 Jahre', 'PA Nord', incident)).toMatchObject([{ section: 'PA Süd' }]);
  });

  test('a vehicle loads in the bay that it was called to', () => {
    const call = { callSign: '40-83-04', section: 'Ladezone Ost', bay: 2 };
    const incident = after({ do: 'vehicle', status: 'called-off', ...call });
    expect(stepsOf('laden ein', '40-83-04', incident)).toMatchObject([
      { status: 'loading', ...call },
    ]);
  });

  test.each([
    ['SE 246 jetzt rot', false],
    ['SE 300 gelb', false],
    ['SE 246 vom Notarzt auf rot hochgestuft', true],
    ['SE 246 rot TP', true],
    ['SE 246 blau', true],
  ])('"%s" is a physician’s triage: %s', (text, physician) => {
    expect(stepsOf(text, 'BHP')).toMatchObject([{ physician }]);
  });
});

describe('questions', () => {
  test.each([
    ['UKSH nimmt 2 rot', '', ['UKSH Kiel', 'UKSH Lübeck']],
    ['PA 4 rot', '', ['PA Nord', 'PA Süd']],
    ['5 g', 'PA Nord', ['GELB', 'GRÜN']],
    ['noch 2 rote', 'PA Nord', ['Neuer Stand', 'Zusätzlich']],
    ['SE 245 nach Kiel', '', ['Abgefahren']],
    ['Karte 290 gelb', 'PA Nord', ['SE 290']],
    ['SE 299 nach Kiel abgefahren', '', []],
  ])('%s', (text, from, labels) => {
    expect(read(text, from)).toMatchObject({ steps: [], holdsFigures: true });
    expect(choicesOf(text, from)).toEqual(labels);
  });

  test('the sections that hold such a patient come first', () => {
    expect(choicesOf('3 rot nach Kiel abgefahren')[0]).toBe('PA Nord');
  });

  test('a word that fits a section and a hospital is asked about only if both make sense', () => {
    const incident = after({ do: 'hospital', name: 'Klinikum Nord', red: 1 });
    expect(choicesOf('Nord 3 rot', '', incident)).toEqual(['PA Nord', 'Klinikum Nord']);
    expect(stepsOf('Nord voll', '', incident)).toMatchObject([{ name: 'Klinikum Nord' }]);
  });

  test('a name that two hospitals share comes with its town', () => {
    const incident = sceneOf();
    incident.hospital('Kreisklinik', { city: 'Aheim' });
    incident.hospital('Kreisklinik', { city: 'Bestadt' });
    expect(stepsOf('Bestadt voll', '', incident)).toEqual([
      { do: 'hospital', name: 'Kreisklinik (Bestadt)', full: true },
    ]);
  });
});

describe('nothing is booked from', () => {
  test.each([
    'haben wir 3 rote',
    'Ist Heide voll',
    '2 rote versorgt',
    '2 Grüne bleiben hier',
    'ein Patient verstorben',
    '1 rot, brauchen RTH',
    '3/4/5, brauchen Bestätigung',
    '3/4/5, brauchen Tragen, 2 Tote',
    '2 rot zum Abtransport nach Kiel',
    'SE 245 mit 40-83-04 nach Kiel fahren',
    'SE 245 gelb nach Kiel abgefahren',
    '2 rote kommen',
    '3 rot, mehr als 10 grün',
    '3 rot 4 rot',
    'vorher 3/4/5',
    '12 Patienten, davon 3 rot 5 gelb 9 grün',
    '1 2 3 kommen',
    'Heide für rot abgemeldet',
    'Heide hat schon 2 rote',
    'UKSH Heide voll',
    'PA Ost 3 rot',
    'PA West 3 rot',
    'PA Nord und PA Süd 5 rot',
    'Heide voll, Kiel prüft',
    'SE 246 rot, SE 246 nach Kiel abgefahren',
    '1 rot und 1 gelb mit 40-83-04 nach Kiel raus',
    'SE 254 jetzt rot',
    'hier 40-83-04',
    '2 gelb im BHP angekommen',
    '2 rote Plätze in Kiel',
    'Frau von SE 246 ist hier',
    'Abtransport für 1 rot nach Kiel',
    'Kiel angemeldet',
    'SE 245 Kiel angefahren',
  ])('%s', (text) => {
    expect(stepsOf(text, 'PA Nord')).toEqual([]);
  });
});

test('a request is told from a report, and may follow one', () => {
  expect(read('brauchen 3 RTW', 'PA Nord')).toMatchObject({ isRequest: true, holdsFigures: false });
  expect(read('3 oder 4 rote', 'PA Nord')).toMatchObject({ isRequest: false, holdsFigures: true });
  expect(read('3/4/5, brauchen Tragen', 'PA Nord')).toMatchObject({
    isRequest: true,
    steps: [{ do: 'count' }],
  });
});

test('a typo is mended, but one name never becomes another', () => {
  const incident = after({ do: 'hospital', name: 'AK Hamburg', red: 1 });
  expect(stepsOf('Hambrug voll', '', incident)).toMatchObject([{ name: 'AK Hamburg' }]);
  expect(stepsOf('Harburg voll', '', incident)).toEqual([]);
  expect(stepsOf('PA 4 2 rot', '', sceneOf('rail-scene.json'))).toEqual([]);
});

test('a vehicle called "RTW 2" is told from two RTW', () => {
  const incident = after({ do: 'vehicle', callSign: 'RTW 2', status: 'en-route' });
  expect(stepsOf('5 RTW 2 KTW', 'RMHP', incident)).toMatchObject([{ rtw: 5, ktw: 2 }]);
  expect(stepsOf('RTW 2 eingetroffen', 'RMHP', incident)).toMatchObject([{ callSign: 'RTW 2' }]);
  expect(stepsOf('RTW 3 eingetroffen', 'RMHP', incident)).toEqual([]);
});

describe('the examples of the help', () => {
  const unread = (examples, { state }) =>
    examples
      .flatMap(({ examples }) => examples)
      .filter((text) => understand(state, text, '').steps.length === 0);

  test.each(['scene.json', 'rail-scene.json'])('are understood in %s', (file) => {
    const incident = sceneOf(file);
    expect(unread(examplePhrases(incident.state), incident)).toEqual([]);
  });

  test('of an empty incident are understood once it has their names', () => {
    const incident = new Incident();
    const examples = examplePhrases(incident.state);
    for (const name of ['PA Nord', 'BHP', 'RMHP']) incident.section(name);
    incident.hospital('Klinikum Mitte');
    incident.play(
      timed([{ do: 'patient', card: 'SE 245', section: 'PA Nord', category: 'yellow' }]),
    );
    expect(unread(examples, incident)).toEqual([]);
  });
});
