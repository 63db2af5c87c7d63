import { expect, test } from 'vitest';
import { renderDocument } from '../../../main/documents/render-document';
import { times, writeIncident } from '../../support/incident-file';
import { pdfPages } from '../../support/pdf-text';
import { scratchFolder } from '../../support/processes';

async function pagesOf(form, steps) {
  using folder = scratchFolder();
  const path = folder.file('a.elw');
  await writeIncident(path, steps);
  return (await pdfPages(await renderDocument({ path, form, now: 0 }))).map(({ text }) => text);
}

const allOf = (pages, pattern) => pages.join(' ').match(pattern) ?? [];

/** No page but the last is left part-filled where one slice ends and the next begins. */
function expectFullPages(pages, pattern) {
  const rows = pages.slice(0, -1).map((page) => allOf([page], pattern).length);
  expect(Math.max(...rows) - Math.min(...rows)).toBeLessThanOrEqual(3);
}

test('a board of 150 hospitals names each once with its three categories, on full pages', async () => {
  const names = times(150, (n) => `Klinik ${n}`);
  const steps = names.map((name) => ({
    min: 1,
    do: 'hospital',
    name,
    red: 1,
    yellow: 2,
    green: 3,
  }));
  const pages = await pagesOf('krankenhausplaetze', steps);
  const listed = allOf(pages, /Klinik \d+/g);
  expect(listed.toSorted()).toEqual(names.toSorted());
  for (const row of [/ROT 1 0 0 1/g, /GELB 2 0 0 2/g, /GRÜN 3 0 0 3/g])
    expect(allOf(pages, row)).toHaveLength(150);
  expect(allOf(pages, /Kästchen|Keine Transporte/g)).toEqual(['Kästchen', 'Keine Transporte']);
  expectFullPages(pages.slice(0, -1), /ROT|GELB|GRÜN/g);
});

test('a list of 400 vehicles names each once, and sums them once', async () => {
  const signs = times(400, (n) => `${10 + Math.floor(n / 50)}-83-${10 + (n % 50)}`);
  const steps = signs.map((callSign) => ({
    min: 1,
    do: 'vehicle',
    callSign,
    type: 'RTW',
    status: 'waiting',
  }));
  const pages = await pagesOf('rettungsmittel', steps);
  expect(allOf(pages, /\d\d-83-\d\d/g)).toEqual(signs);
  expect(allOf(pages, /Zusammen: \d+/g)).toEqual(['Zusammen: 400']);
  expectFullPages(pages, /-83-/g);
});

test('a letter stays searchable that an earlier document had only under an accent', async () => {
  const logbookWith = (text) =>
    pagesOf('einsatztagebuch', [{ min: 1, do: 'log', from: 'A', to: 'B', text }]);
  await logbookWith('ŷ Ŷ ĵ');
  expect((await logbookWith('Ypsilon y')).join()).toContain('Ypsilon y');
});
