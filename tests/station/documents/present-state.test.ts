import { expect, test } from 'vitest';
import { registerPatient } from '../../../shared/scene/patients/commands';
import { times } from '../../support/incident-file';
import { printed, textOf, TRAIN_CRASH } from '../../support/printed';

const firstOf = (pages) => pages.filter(({ text }) => text.includes('Stand zum Weiterarbeiten'));

test('F12 holds all that the large exercise needs to go on, on its first four pages at most', async () => {
  const pages = await printed(TRAIN_CRASH, 'zwischenstand');
  const first = firstOf(pages);
  expect(first.length).toBeLessThanOrEqual(4);
  expect(pages.slice(0, first.length)).toEqual(first);
  // The Lagekarte and two blank sheets.
  expect(pages.length - first.length).toBe(3);
  expect(first[0].text).toMatch(
    /Summe vor Ort 10 45 65.*Ladezone ausleuchten.*Unfallklinik Deichhafen .*?5 frei \/ 6/,
  );

  const text = textOf(first);
  const patients = TRAIN_CRASH.filter(
    (step) => step.do === 'patient' && !['dead', 'white'].includes(step.category),
  );
  expect(patients.filter(({ card }) => !text.includes(card))).toEqual([]);
  expect(text).toMatch(/ROT: 10 .*GELB: 45 .*6 ohne Karte, PA Schule.*GRÜN: 65 .*34 ohne Karte/);
  expect(text).toMatch(
    /8 GRÜN an PA Schule.*44-83-07.*PA Nord NEF 40-82-01 611_R.*10 GRÜN mit Bus 1/,
  );
  expect(text).not.toContain('Gekürzt');
});

test('what does not fit on four pages is said to be cut, and follows whole', async () => {
  const long = (n) => `${n} ${'Langer Name '.repeat(9)}`.trim();
  const cards = times(330, (n) => `SE ${n + 1}`);
  const pages = await printed(
    [
      ...times(30, (n) => ({ min: 1, do: 'section', name: long(n), kind: 'patientenablage' })),
      ...times(70, (n) => ({ min: 1, do: 'hospital', name: `Klinik ${long(n)}`, red: 50 })),
      ...cards.map((card) => ({
        min: 2,
        do: 'patient',
        card,
        section: long(0),
        category: 'yellow',
      })),
      ...times(40, (n) => ({
        min: 3,
        do: 'log',
        kind: 'order',
        to: 'PA',
        text: `Auftrag ${n}: ${long(n).repeat(3)}`,
      })),
    ],
    'zwischenstand',
  );
  const first = firstOf(pages);
  expect(first.length).toBeLessThanOrEqual(4);
  expect(textOf(first)).toMatch(
    /Summe vor Ort 0 330 .*Gekürzt. Weiter hinten: Patientendokumentation/,
  );
  const rest = textOf(pages.slice(first.length));
  const wanted = [
    ...cards,
    ...times(70, (n) => `Klinik ${n} `),
    ...times(40, (n) => `Auftrag ${n}:`),
  ];
  expect(wanted.filter((words) => !rest.includes(words))).toEqual([]);
});

test('F12 names those without a triage, and the contaminated', async () => {
  const text = textOf(
    await printed(
      [
        { min: 1, do: 'section', name: 'PA K', kind: 'patientenablage-kontaminiert' },
        { min: 2, do: 'count', section: 'PA K', red: 2 },
      ],
      'zwischenstand',
      [registerPatient.with({ card: 'SE 9', sectionId: 'scene', triage: { category: null } })],
    ),
  );
  expect(text).toMatch(/Noch nicht gesichtet SE 9, .*ROT: 2 2 ohne Karte, PA K K: kontaminiert/);
});
