import { degrees, PDFDocument } from '@cantoo/pdf-lib';
import { expect, test } from 'vitest';
import { renderDocument } from '../../../main/documents/render-document';
import { dataUrlOf } from '../../../main/maps/svg';
import { FILLABLE, formOf } from '../../../shared/office/documents/forms';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { cardKey, numberedCards } from '../../../shared/scene/patients/card';
import { times, writeIncident } from '../../support/incident-file';
import { picture } from '../../support/maps';
import { pdfPages, pdfText } from '../../support/pdf-text';
import { attach, scratchFolder, serve } from '../../support/processes';

test.each([...FILLABLE, 'merkblatt'])(
  '%s prints blank on one sheet, without an incident',
  async (form) => {
    const pages = await pdfPages(await renderDocument({ form, now: 0 }));
    expect(pages).toHaveLength(form === 'krankenhausplaetze' ? 2 : 1);
    expect(pages[0].text).toContain(formOf(form).title);
    expect(pages[0].text).not.toMatch(/1970|Keine |Stand \d/);
  },
);

test('the paper pack has all thirteen forms, each page under name and logo', async () => {
  const letterhead = {
    name: 'Rettungsdienst Altenau',
    logo: { url: dataUrlOf(picture(64, 32)), aspect: 2 },
  };
  const pdf = await renderDocument({ form: 'papiersatz', now: 0, letterhead });
  const pages = await pdfPages(pdf);
  expect(pages.filter(({ text }) => !text.includes(letterhead.name))).toEqual([]);
  const images = (await PDFDocument.load(pdf))
    .getPages()
    .map((page) => page.node.normalizedEntries().XObject.keys().length);
  expect(images).toEqual(pages.map(() => 1));
  const text = pages.map((page) => page.text).join(' ');
  expect(FILLABLE.filter((form) => !text.includes(formOf(form).title))).toEqual(['meldezettel']);
  expect(text).toMatch(/Rufen Sie sofort 112.*Call 112 at once/);
});

test('the briefing is one page however much has happened', async () => {
  using folder = scratchFolder();
  const long = (n) => `${n} ${'W'.repeat(110)}`;
  const steps = [
    ...times(30, (n) => ({ min: 2000, do: 'section', name: long(n), kind: 'patientenablage' })),
    ...times(30, (n) => ({ min: 2001, do: 'count', section: long(n), red: 900, green: 900 })),
    ...times(60, (n) => ({
      min: 2002,
      do: 'log',
      kind: n % 2 ? 'order' : 'message',
      to: 'PA',
      text: long(n).repeat(9),
    })),
    { min: 2003, do: 'wind', from: 'N', strength: long(1) },
    { min: 2003, do: 'vehicles', section: long(1), rtw: 3 },
  ];
  await writeIncident(folder.file('a.elw'), steps);
  expect(
    await pdfPages(
      await renderDocument({ path: folder.file('a.elw'), form: 'einweisung', now: 0, since: 1 }),
    ),
  ).toHaveLength(1);
});

test('cards are numbered on, and one scanned without its umlaut is the same card', async () => {
  expect(numberedCards('plö099', 2)).toEqual(['PLÖ 099', 'PLÖ 100']);
  expect(cardKey('PLOE 099')).toBe(cardKey('PLÖ 99'));
  expect(() => numberedCards('SE', 1)).toThrow('Kürzel und Nummer');
  const pages = await pdfPages(
    await renderDocument({ form: 'patientenkarten', now: 0, first: 'SE 7', count: 9 }),
  );
  expect(pages.map(({ text }) => text.match(/SE \d+(?= ·)/g))).toEqual([
    ['SE 7', 'SE 8', 'SE 9', 'SE 10'],
    ['SE 11', 'SE 12', 'SE 13', 'SE 14'],
    ['SE 15'],
  ]);
});

test('PDFs and images are bound into the final report, and other files are listed', async () => {
  using folder = scratchFolder();
  await using station = await serve(folder.path);
  const key = await station.newIncident({ exercise: 'bockhorn' });
  const log = await PDFDocument.create();
  log.addPage().drawText('Protokoll der Leitstelle');
  log.addPage().setRotation(degrees(90));
  const bytes = await log.save();
  await attach(station, key, 'Protokoll.pdf', bytes, 'annex', false);
  await attach(station, key, 'Foto.png', picture(), 'annex', true);
  await attach(station, key, 'Halb.pdf', bytes.subarray(0, 200), 'annex', false);
  await station.submit(key, writeEntry.with({ text: 'zuletzt' }));
  const report = async (personal) =>
    (
      await station.request(
        'GET',
        `/api/incidents/${key}/documents/abschlussbericht?personal=${personal}`,
      )
    ).arrayBuffer();

  const pages = await pdfPages(await report(false));
  expect(pages.map(({ text }) => text).join(' ')).toMatch(
    /Protokoll.pdf 2 Seiten \d+ Foto.png \(nur im Bericht mit Personalien\).*Halb.pdf \(liegt in der Einsatzdatei/,
  );
  expect(pages.at(-2).text).toMatch(/Protokoll.pdf ÜBUNG.*Protokoll der Leitstelle/);
  expect(await pdfText(await report(true))).toMatch(/Foto.png 1 Seite.*Anlage \d+: Foto.png/);
});
