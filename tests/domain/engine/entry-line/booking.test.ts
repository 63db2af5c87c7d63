import fc from 'fast-check';
import { expect, test } from 'vitest';
import { text as textSchema } from '../../../../shared/base/fields';
import { forbids } from '../../../../shared/engine/access/rights';
import { decide } from '../../../../shared/engine/decide';
import { cautionsOf } from '../../../../shared/engine/entry-line/cautions';
import { bookLine, writeHeard } from '../../../../shared/engine/entry-line/commands';
import { previewOf } from '../../../../shared/engine/entry-line/preview';
import { bookingsOf } from '../../../../shared/engine/entry-line/step-bookings';
import { seemsUnbooked } from '../../../../shared/engine/entry-line/unbooked';
import { understand } from '../../../../shared/engine/entry-line/understand';
import { openItems } from '../../../../shared/office/closing/open-items';
import { annotationsOf, bookedParts } from '../../../../shared/scene/logbook/annotations';
import { correctEntry, giveReason, writeEntry } from '../../../../shared/scene/logbook/commands';
import { withoutParts } from '../../../../shared/scene/logbook/parts';
import { reportCount } from '../../../../shared/scene/situation/commands';
import { Incident, warningsOf } from '../../../support/incident';

function scene() {
  return new Incident().play([
    { min: 0, do: 'section', name: 'PA Süd', kind: 'patientenablage' },
    { min: 0, do: 'section', name: 'BHP Halle', kind: 'behandlungsplatz' },
    { min: 0, do: 'hospital', name: 'UKSH Kiel', red: 2, yellow: 3, green: 6 },
    { min: 0, do: 'vehicle', callSign: '40-83-04', type: 'RTW' },
    { min: 1, do: 'count', section: 'PA Süd', red: 3, yellow: 4, green: 7 },
    { min: 1, do: 'patient', card: 'SE 1', section: 'BHP Halle', category: 'yellow' },
    { min: 1, do: 'milestone', milestone: 'transports-started' },
  ]);
}

/** The command that Enter sends for a text. */
function heard({ state }, text, from = '') {
  const bookings = bookingsOf(state, understand(state, text, from).steps);
  const entry = { text, from };
  return bookings.length > 0 ? writeHeard.with({ entry, bookings }) : writeEntry.with(entry);
}

/** Returns the line that holds the words. */
function hear(incident, minute, text, from?) {
  const first = incident.events.length;
  incident.record(minute, heard(incident, text, from), { reasonFollows: true });
  return incident.line(incident.events[first].id);
}

const countsAt = ({ status }, name) => status.sections.find((row) => row.name === name).counts;

test.each([
  'PA Süd 5 rot 1 gelb',
  'Schätzung Schadengebiet 2/3/4',
  'Kiel nimmt 5 rot',
  'Kiel ist voll',
  'Zuteilung PA Süd 2 gelb Kiel',
  'PA Süd 1 gelb und 2 grün nach Kiel abgefahren',
  'SE 1 mit 40-83-04 nach Kiel abgefahren',
  'SE 1 jetzt rot',
  'BHP SE 2 grün',
  '2 gelb von PA Süd zum BHP verlegt',
])('„%s“ is one line with its booking, and one strike undoes both', (text) => {
  const incident = scene();
  const before = incident.status;
  const shown = () => withoutParts(incident.state, incident.state.lines);
  const lineCount = shown().length;
  const line = hear(incident, 20, text);
  expect(incident.status).not.toEqual(before);
  expect(shown().slice(lineCount)).toMatchObject([{ text, typed: true }]);
  expect(bookedParts(incident.state, line)).not.toEqual([]);

  incident.strike(21, line.id);
  expect(incident.status).toEqual(before);
  expect(shown()).toHaveLength(lineCount + 2);
});

test('the preview sets the new figures beside the old, and they are what is booked', () => {
  const incident = scene();
  const text = 'PA Süd 5 rot, 1 gelb';
  const [row] = previewOf(incident.state, understand(incident.state, text, '').steps);
  expect(row.changes.map(({ label, before, after }) => `${label} ${before}→${after}`)).toEqual([
    'ROT 3→5',
    'GELB 4→1',
    'GRÜN 7→7',
  ]);
  hear(incident, 20, text);
  expect(countsAt(incident, 'PA Süd')).toMatchObject({ red: 5, yellow: 1, green: 7 });
});

test('three ROT to a hospital with two beds leave at once, and the reason follows', () => {
  const incident = scene();
  const line = hear(incident, 20, 'PA Süd 3 rot nach Kiel abgefahren');
  expect(incident.status.transported.red).toBe(3);
  expect(warningsOf(line.deviation)).toContain('no-bed');
  const missing = () => openItems(incident.state).filter((item) => item.startsWith('Begründung'));
  expect(missing()).toEqual([expect.stringContaining(line.number)]);

  incident.do(25, giveReason.with({ lineId: line.id, reason: 'Klinik hat zugesagt' }));
  expect(missing()).toEqual([]);
  expect(annotationsOf(incident.state, line).join()).toContain('Begründung: Klinik hat zugesagt');
});

test('a booking that another seat has made impossible costs the booking, and never the words', () => {
  const incident = scene();
  const command = heard(incident, 'SE 1 nach Kiel abgefahren');
  hear(incident, 20, 'SE 1 nach Kiel abgefahren');
  incident.record(20, command, { reasonFollows: true });
  const line = incident.state.lines.at(-1);
  expect(line.text).toBe('SE 1 nach Kiel abgefahren');
  expect(annotationsOf(incident.state, line).join()).toContain('Nicht gebucht');
  expect(incident.status.transported.yellow).toBe(1);
});

test('of two hospitals with one name, the one in the town that was said is booked', () => {
  const incident = scene();
  for (const city of ['Altenau', 'Bergen']) incident.hospital('Kreiskrankenhaus', { city, red: 1 });
  hear(incident, 20, 'Kreiskrankenhaus Bergen nimmt 4 rot');
  hear(incident, 21, 'PA Süd 1 rot nach Bergen abgefahren');
  expect(incident.status.hospitals.slice(1)).toMatchObject([
    { name: 'Kreiskrankenhaus', city: 'Altenau', free: { red: 1 } },
    { name: 'Kreiskrankenhaus', city: 'Bergen', free: { red: 3 } },
  ]);
});

test('a struck figure does not live on in a later line that left it unsaid', () => {
  const incident = scene();
  const wrong = ['PA Süd 9 rot', 'Kiel nimmt 30 rot'].map((text) => hear(incident, 20, text));
  for (const text of ['PA Süd 1 gelb', 'PA Süd +2 rot', 'Kiel nimmt 7 gelb'])
    hear(incident, 21, text);
  expect(countsAt(incident, 'PA Süd').red).toBe(11);
  for (const { id } of wrong) incident.strike(22, id);
  expect(countsAt(incident, 'PA Süd')).toMatchObject({ red: 5, yellow: 1, green: 7 });
  expect(incident.status.hospitals[0].capacity).toEqual({ red: 2, yellow: 7, green: 6 });
});

test('a late line reaches the table through a later one that left its category unsaid', () => {
  const incident = scene();
  hear(incident, 30, 'PA Süd +1 grün');
  for (const text of ['PA Süd 6 rot', 'PA Süd 1 gelb nach Kiel abgefahren'])
    hear(incident, 20, text);
  expect(countsAt(incident, 'PA Süd')).toMatchObject({ red: 6, yellow: 3, green: 8 });
});

test('„noch frei“ comes on top of the special places in use and the beds that are allotted', () => {
  const incident = scene().play([
    {
      min: 2,
      do: 'hospital',
      name: 'UKSH Kiel',
      red: 2,
      yellow: 3,
      green: 6,
      special: { burns: 1 },
    },
    {
      min: 3,
      do: 'depart',
      section: 'PA Süd',
      category: 'red',
      needs: ['burns'],
      hospital: 'UKSH Kiel',
    },
    { min: 3, do: 'allot', section: 'PA Süd', category: 'green', count: 4, hospital: 'UKSH Kiel' },
  ]);
  const ifFree = (text) =>
    understand(incident.state, text, '').question.choices.find(({ label }) => label === 'Noch frei')
      .steps;
  expect(ifFree('Kiel noch 2 Verbrennung frei')).toMatchObject([{ special: { burns: 3 } }]);
  expect(ifFree('Kiel noch 2 grün frei')).toMatchObject([{ green: 6 }]);
});

test.each([
  ['5 rot von PA Süd zum BHP verlegt', Infinity, 'nur 3 ROT'],
  ['Zuteilung PA Süd 2 rot Kiel, Zuteilung BHP 1 rot Kiel', Infinity, 'nur 2 ROT frei'],
  ['PA Süd 1/1/1', 0, 'hat danach gemeldet'],
])('„%s“ says beforehand what its row does not show', (text, minute, caution) => {
  const incident = scene();
  const { steps } = understand(incident.state, text, '');
  expect(cautionsOf(incident.state, steps, incident.at(minute)).join()).toContain(caution);
});

test('a line that met a question and was typed again is not offered for a second booking', () => {
  const incident = scene();
  const line = hear(incident, 20, 'PA Süd 1 gelb nach Kiel');
  expect(seemsUnbooked(incident.state, line)).toBe(true);
  hear(incident, 20, 'PA Süd 1 gelb nach Kiel abgefahren');
  expect(seemsUnbooked(incident.state, line)).toBe(false);
});

test('an urgent count is booked, and what may be an urgent order is asked about', () => {
  const incident = scene();
  hear(incident, 20, 'BLITZ PA Süd 6 rot');
  expect(countsAt(incident, 'PA Süd').red).toBe(6);
  expect(understand(incident.state, 'SOFORT 2 NA PA Süd', '')).toMatchObject({
    steps: [],
    question: { text: 'Meldung oder Auftrag?' },
  });
});

test('a line that was kept as text is marked, and is booked later at its own time', () => {
  const incident = scene();
  const line = incident.line(incident.do(10, writeEntry.with({ from: 'PA Süd', text: '+1 rot' })));
  const sectionId = [...incident.state.sections.keys()][1];
  incident.count(30, sectionId, { red: 9 });
  expect(seemsUnbooked(incident.state, line)).toBe(true);

  const { steps } = understand(incident.state, line.text, line.from, line.at);
  const command = bookLine.with({ lineId: line.id, bookings: bookingsOf(incident.state, steps) });
  expect(incident.line(incident.do(40, command))).toMatchObject({
    at: line.at,
    text: 'Stand PA Süd: 4 ROT, 4 GELB, 7 GRÜN.',
  });
  expect(countsAt(incident, 'PA Süd').red).toBe(9);
  expect(seemsUnbooked(incident.state, line)).toBe(false);
  expect(incident.try(41, command)).toMatchObject({ status: 'refused' });
});

test.each([
  ['PA Süd 5 rot', { do: 'count', section: 'PA Süd', red: 5, yellow: 4, green: 7 }],
  [
    'PA Süd 1 rot nach Kiel abgefahren',
    { do: 'depart', section: 'PA Süd', category: 'red', hospital: 'UKSH Kiel' },
  ],
])('„%s“ is not offered for booking once a form has booked it', (text, step) => {
  const incident = scene();
  const line = incident.line(incident.do(10, writeEntry.with({ text })));
  expect(seemsUnbooked(incident.state, line)).toBe(true);
  incident.play([{ min: 11, ...step }]);
  expect(seemsUnbooked(incident.state, line)).toBe(false);
});

test('the words of a booked line cannot be changed away from its booking', () => {
  const incident = scene();
  const { id: lineId } = hear(incident, 20, 'PA Süd 5 rot');
  const correction = correctEntry.with({
    lineId,
    reason: 'verhört',
    entry: { text: 'PA Süd 4 rot' },
  });
  expect(incident.try(21, correction)).toMatchObject({ status: 'refused' });
});

test('a seat books from a line only what it could enter in a form', () => {
  const incident = scene();
  const refusalAt = (role, text) => forbids(incident.state, { role }, heard(incident, text));
  expect(refusalAt('radio', 'PA Süd 5 rot')).toBeUndefined();
  expect(refusalAt('radio', 'Kiel ist voll')).toMatch(/nicht möglich/);
  expect(refusalAt('transport', 'Kiel ist voll')).toBeUndefined();
  const smuggled = writeHeard.with({
    entry: { text: 'x' },
    bookings: [{ type: 'erase-personal-data', input: {} }],
  });
  expect(incident.try(20, smuggled)).toMatchObject({ status: 'refused' });
});

test('a program that sends no `reasonFollows` is still asked for the reason', () => {
  const { state, now } = scene();
  const command = reportCount.with({ sectionId: 'scene', counts: { red: 500 } });
  expect(decide(state, { id: 'x', author: '', position: '', command }, { now }).status).toBe(
    'needs-reason',
  );
});

test('any text is saved whole, whatever is understood of it', () => {
  const PHRASES = [
    'PA Süd',
    'BHP',
    'Kiel',
    'SE 1',
    'SE 2',
    '40-83-04',
    '3 rot',
    '+2 gelb',
    '1/2/3',
    '100000 grün',
    '0 rot',
    '2 TP',
    'nur noch',
    'nach Kiel abgefahren',
    'voll',
    'Zuteilung',
    'nicht',
    '?',
    ',',
    '\n',
  ];
  const spoken = fc
    .array(fc.constantFrom(...PHRASES), { minLength: 1, maxLength: 4 })
    .map((words) => words.join(' '));
  const texts = fc.oneof(
    { weight: 4, arbitrary: spoken },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 200 }) },
  );
  let booked = 0;
  fc.assert(
    fc.property(
      fc.array(fc.tuple(texts, fc.constantFrom('', 'PA Süd', '40-83-04')), {
        minLength: 10,
        maxLength: 20,
      }),
      (lines) => {
        const incident = scene();
        for (const [text, from] of lines) {
          const cleaned = textSchema.safeParse(text).data;
          if (cleaned === undefined) continue;
          const line = hear(incident, 20, text, from);
          expect(line).toMatchObject({ text: cleaned, from, typed: true });
          booked += Math.sign(bookedParts(incident.state, line).length);
        }
      },
    ),
    { numRuns: 60, seed: 7 },
  );
  expect(booked).toBeGreaterThan(30);
});
