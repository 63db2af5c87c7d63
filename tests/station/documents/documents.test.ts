import { expect, test } from 'vitest';
import { FORMS } from '../../../shared/office/documents/forms';
import { changeDetails, writeRemarks } from '../../../shared/scene/incident/commands';
import { times } from '../../support/incident-file';
import { printed, textOf } from '../../support/printed';

const log = (text, min = 1) => ({ min, do: 'log', from: 'A', to: 'B', text });

test.each(FORMS)(
  '%s prints for an empty incident, on A4 and marked as an exercise',
  async (form) => {
    const pages = await printed([], form);
    pages.forEach(({ text, width, height }, index) => {
      expect([width, height].sort()).toEqual([595, 842]);
      expect(text).toContain('ÜBUNG');
      expect(text).toContain(`Seite ${index + 1} von ${pages.length}`);
    });
    expect(pages.length).toBeGreaterThan(0);
  },
);

test('the final report lists each annex with its true page count', async () => {
  const pages = await printed(
    [
      ...times(120, (n) => log(`Meldung ${n}`)),
      ...times(25, (n) => ({ min: 2, do: 'hospital', name: `KH ${n}`, red: 3 })),
    ],
    'abschlussbericht',
  );
  const counts = ['Einsatztagebuch', 'Lagetabelle', 'Krankenhausplätze'].map((title, index) => {
    const actual = pages.filter(({ text }) =>
      text.includes(`Anlage ${index + 1}: ${title}`),
    ).length;
    expect(textOf(pages)).toContain(`${index + 1} ${title} ${actual} Seite`);
    return actual;
  });
  expect(counts[0]).toBeGreaterThan(3);
  expect(counts[2]).toBeGreaterThan(1);
});

test('a long Einsatztagebuch prints every entry once and in order, on sheets counted through', async () => {
  const texts = times(500, (n) => `Meldung ${n}: ${'Lage unverändert. '.repeat(n % 40)}Ende`);
  const pages = await printed(
    texts.map((text) => log(text)),
    'abschlussbericht',
  );
  const annex = pages.filter(({ text }) => text.includes('Anlage 1: Einsatztagebuch'));
  expect(textOf(annex).match(/Meldung \d+:.*?Ende/g)).toEqual(texts);
  annex.forEach(({ text }, index) => expect(text).toContain(`Blatt ${index + 1}/${annex.length}`));
});

test('markup, foreign names and symbols print as typed', async () => {
  const typed = '<b>fett</b> &amp; {x} Şanlıurfa Łódź Харків → ✓';
  const text = textOf(await printed([log(typed), log('Wagen 🚑')], 'einsatztagebuch'));
  expect(text).toContain(typed);
  expect(text).toContain('Wagen [U+1F691]');
});

test('texts at the limit lose nothing and stay on the page', async () => {
  const words = times(2500, (n) => `w${n}x`).join(' ');
  const long = 'W'.repeat(120);
  const pages = await printed(
    [log(words), log('§'.repeat(3000)), log('Zeile\n'.repeat(90)), log('danach')],
    'abschlussbericht',
    [
      writeRemarks.with({ remarks: words }),
      changeDetails.with({ keyword: long, location: long, orgl: long, dispatchNumber: long }),
    ],
  );
  const text = textOf(pages);
  expect(text.match(/w\d+x/g)).toHaveLength(5000);
  expect(text.match(/§/g)).toHaveLength(3000);
  expect(text.match(/Zeile\b/g).length).toBeGreaterThanOrEqual(90);
  expect(text).toContain('danach');
  for (const page of pages) {
    expect(page.rightEdge).toBeLessThan(page.width - 30);
    expect(page.text).toContain('ÜBUNG');
  }
});

test('the printed Lagekarte says when each symbol was drawn', async () => {
  const item = { kind: 'symbol', symbol: 'train', at: { x: 0, y: 0 }, label: 'Regionalzug' };
  expect(textOf(await printed([{ min: 7, do: 'draw', item }], 'lagekarte'))).toMatch(
    /14:07 ?Regionalzug/,
  );
});
