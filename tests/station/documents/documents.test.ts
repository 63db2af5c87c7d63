import { expect, test } from 'vitest';
import { renderDocument } from '../../../main/documents/render-document';
import { FORMS } from '../../../shared/office/documents/forms';
import { changeDetails, writeRemarks } from '../../../shared/scene/incident/commands';
import { times, writeIncident } from '../../support/incident-file';
import { pdfPages } from '../../support/pdf-text';
import { scratchFolder } from '../../support/processes';

async function render(steps, form, commands = []) {
  using folder = scratchFolder();
  const path = folder.file('a.elw');
  await writeIncident(path, steps, { commands });
  return await pdfPages(
    await renderDocument({ path, form, now: Date.parse('2026-03-14T18:00+01:00') }),
  );
}

const log = (text, min = 1) => ({ min, do: 'log', from: 'A', to: 'B', text });
const textOf = (pages) => pages.map(({ text }) => text).join(' ');

test.each(FORMS)(
  '%s prints for an empty incident, on A4 and marked as an exercise',
  async (form) => {
    const pages = await render([], form);
    pages.forEach(({ text, width, height }, index) => {
      expect([width, height].sort()).toEqual([595, 842]);
      expect(text).toContain('ÜBUNG');
      expect(text).toContain(`Seite ${index + 1} von ${pages.length}`);
    });
    expect(pages.length).toBeGreaterThan(0);
  },
);

test('the final report lists each annex with its true page count', async () => {
  const pages = await render(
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
  const pages = await render(
    texts.map((text) => log(text)),
    'abschlussbericht',
  );
  const annex = pages.filter(({ text }) => text.includes('Anlage 1: Einsatztagebuch'));
  expect(textOf(annex).match(/Meldung \d+:.*?Ende/g)).toEqual(texts);
  annex.forEach(({ text }, index) => expect(text).toContain(`Blatt ${index + 1}/${annex.length}`));
  const last = annex.findIndex(({ text }) => text.includes('Weiter auf dem nächsten Blatt'));
  const [, next] = /nächsten Blatt mit (A\d+)/.exec(annex[last].text);
  expect(annex[last + 1].text).toContain(`Verfasser ${next} `);
});

test('markup, foreign names and symbols print as typed', async () => {
  const typed = '<b>fett</b> &amp; {x} Şanlıurfa Łódź Харків → ✓';
  const text = textOf(await render([log(typed), log('Wagen 🚑')], 'einsatztagebuch'));
  expect(text).toContain(typed);
  expect(text).toContain('Wagen [U+1F691]');
});

test('texts at the limit lose nothing and stay on the page', async () => {
  const words = times(2500, (n) => `w${n}x`).join(' ');
  const long = 'W'.repeat(120);
  const pages = await render(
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
  expect(textOf(await render([{ min: 7, do: 'draw', item }], 'lagekarte'))).toMatch(
    /14:07 ?Regionalzug/,
  );
});
