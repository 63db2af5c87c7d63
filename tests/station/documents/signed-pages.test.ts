import { beforeAll, expect, test } from 'vitest';
import { draftNarrative } from '../../../shared/office/closing/narrative';
import { writeRemarks } from '../../../shared/scene/incident/commands';
import { Incident } from '../../support/incident';
import { times } from '../../support/incident-file';
import { printed, textOf, TRAIN_CRASH } from '../../support/printed';

const upToSignatures = (pages) =>
  pages.slice(0, pages.findIndex(({ text }) => text.includes('Unterschrift OrgL')) + 1);

let report;
let signed;
beforeAll(async () => {
  report = await printed(TRAIN_CRASH, 'abschlussbericht');
  signed = textOf(upToSignatures(report));
}, 60_000);

test.each([
  ['what happened', /Regionalzug am Bahnübergang mit Lkw zusammengestoßen/],
  [
    'that it was an exercise, and is unfinished',
    /Dies war eine Übung.*reicht bis 14.03.2026 15:08.*nicht abgeschlossen/,
  ],
  ['how many patients', /150 Patienten: 30 ROT \(davon 9 TP\), 45 GELB, 75 GRÜN/],
  ['how many left', /Von 14:42 Uhr bis 14:59 Uhr wurden 30 Patienten in 6 Krankenhäuser/],
  ['who is still there', /noch vor Ort: 120 Patienten, nämlich 10 ROT, 45 GELB, 65 GRÜN/],
  [
    'the dead',
    /3 Todesfälle: 3 tot aufgefunden, 0 in der Versorgung verstorben. In 1 Fall ist keine ärztliche/,
  ],
  ['the unconfirmed death as open', /Offene Punkte.*Tod nicht ärztlich festgestellt: SE 403/],
  ['that the text is a draft', /entworfen und vom OrgL nicht bearbeitet/],
  [
    'the course',
    /Patienten im Verlauf.*14:10.*15:00.*abtransportiert: 30 GRÜN vor Ort: 65 GELB vor Ort: 45 ROT vor Ort: 10/,
  ],
  ['a decision', /Entscheidung OrgL an PA Schule Gehfähige für den Bus/],
  ['an open order', /Auftrag OrgL an Feuerwehr Ladezone ausleuchten. \[Frist 15:23, offen\]/],
  ['the early transports', /9 ROT mit TP.*Nicht gesichert: PA Nord.*Alle mit TP fahren sofort/],
  ['why they went on', /Um 14:49 war sie für PA Schule nicht vermerkt. OrgL und LNA: In PA Schule/],
  [
    'the bus, and why',
    /10 GRÜN mit Bus 1 nach Krankenhaus Heidmoor. 10 Patienten teilen.*LNA: gehfähig/,
  ],
])('the signed pages of the large exercise tell %s', (_what, words) => {
  expect(signed).toMatch(words);
});

test('the signed pages end with a key to every abbreviation on them, and the signatures', () => {
  const last = upToSignatures(report).at(-1).text;
  const [, key] = /Prüfsummen.*Abkürzungen und Begriffe(.*)Datum, Unterschrift OrgL/.exec(last);
  // Of a card such as `SE 403`, the key has an example.
  const used = new Set(signed.match(/\b\p{L}*\p{Lu}\p{L}*\p{Lu}\p{L}*/gu));
  expect([...used]).toEqual(expect.arrayContaining(['ROT', 'TP', 'PA', 'RMHP', 'LNA', 'RKiSH']));
  expect([...used].filter((word) => !key.includes(word))).toEqual([]);
  expect(key).not.toMatch(/nicht bekannt|BHP/);
  expect(key).toContain('Stufe R150 Stufe des Alarmplans für 126 bis 150 Patienten');
});

test('page 1 and the Arbeitsblatt both say 9 TP, and no injury is doubled', () => {
  const total = 'Gesamt 30 45 75 0 3 6 9 150';
  expect(report[0].text).toContain(total);
  expect(report.find(({ text }) => /Anlage \d+: Taktisches/.test(text)).text).toContain(total);
  expect(textOf(report)).toContain('24 J., Verbrennung');
  expect(textOf(report)).not.toMatch(/Verbrennung, Verbrennung|ließ sich nicht drucken/);
});

test('an estimate is marked within each total, and the OrgL’s text replaces the draft', async () => {
  const steps = [{ min: 1, do: 'estimate', red: 2, green: 8 }];
  const remarks = writeRemarks.with({ remarks: 'Eigener Text.' });
  const text = textOf(upToSignatures(await printed(steps, 'abschlussbericht', [remarks])));
  expect(text).toMatch(
    /Patienten: 10 \(davon 10 geschätzt\).*Gesamt 2 0 8 0 0 0 0 10 Davon nur geschätzt 2 0 8 0 0 0 0 10/,
  );
  expect(text).toContain('Eigener Text. Geschrieben 14.03.2026 14:01 von Test.');
  expect(text).not.toContain('entworfen');
});

test('the Kurzbericht of the large exercise is one page, with the whole Einsatzverlauf', async () => {
  const remarks = draftNarrative(new Incident().play(TRAIN_CRASH).state);
  const pages = await printed(TRAIN_CRASH, 'kurzbericht', [writeRemarks.with({ remarks })]);
  expect(pages).toHaveLength(1);
  expect(pages[0].text).toMatch(/Regionalzug.*Unterschrift LNA/);
});

test('the signatures of a longer Kurzbericht never stand alone', async () => {
  for (const length of [72, 76, 80, 84]) {
    const remarks = writeRemarks.with({ remarks: times(length, (n) => `Zeile ${n}`).join('\n') });
    const pages = await printed([], 'kurzbericht', [remarks]);
    expect(pages.length).toBeGreaterThan(1);
    expect(pages.at(-1).text).toMatch(/Kräfte.*Unterschrift OrgL/);
  }
});
