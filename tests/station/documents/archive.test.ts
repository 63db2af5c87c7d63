import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { PDFDocument } from '@cantoo/pdf-lib';
import { expect, test } from 'vitest';
import { renderDocument } from '../../../main/documents/render-document';
import { dataUrlOf } from '../../../main/maps/svg';
import { FORMS } from '../../../shared/office/documents/forms';
import { writeIncident } from '../../support/incident-file';
import { picture } from '../../support/maps';
import { pdfNavigation, pdfPages } from '../../support/pdf-text';
import { printed, printedPdf, textOf, TRAIN_CRASH } from '../../support/printed';
import { attach, scratchFolder, serve } from '../../support/processes';

const ODD_SIGNS = 'Łódź Харків → ✓ 🚑';
const ODD_LABEL = {
  min: 70,
  do: 'draw',
  item: { kind: 'label', at: { x: 0, y: 0 }, label: ODD_SIGNS },
};

test('the final report has a title, a language, bookmarks, and a link to each annex', async () => {
  const pdf = await printedPdf(TRAIN_CRASH, 'abschlussbericht');
  const pages = await pdfPages(pdf);
  const { bookmarks, links, ...about } = await pdfNavigation(pdf);
  expect(about).toEqual({ title: 'Abschlussbericht: Probe', language: 'de-DE', pdfA: '2B' });
  const annexStarts = pages.flatMap(({ text }, index) => (/Blatt 1\//.test(text) ? index + 1 : []));
  expect(annexStarts.length).toBeGreaterThan(10);
  expect(links).toEqual(annexStarts);
  expect(bookmarks.slice(2).map(({ page }) => page)).toEqual(annexStarts);
  expect(bookmarks[0].below.map(({ title }) => title)).toContain('Zielkliniken');
  for (const { title, page } of bookmarks.flatMap((bookmark) => [bookmark, ...bookmark.below]))
    expect(pages[page - 1].text).toContain(title);
});

test('a report with a picture claims PDF/A, and one with someone else’s pages does not', async () => {
  using folder = scratchFolder();
  await using station = await serve(folder.path);
  const key = await station.newIncident();
  const claim = async () => {
    const answer = await station.request('GET', `/api/incidents/${key}/documents/abschlussbericht`);
    return (await pdfNavigation(await answer.arrayBuffer())).pdfA;
  };
  await attach(station, key, 'Foto.png', picture(), 'annex', false);
  expect(await claim()).toBe('2B');
  const fax = await PDFDocument.create();
  fax.addPage().drawText('In einer Schrift, die nicht eingebettet ist');
  await attach(station, key, 'Fax.pdf', await fax.save(), 'annex', false);
  expect(await claim()).toBeUndefined();
});

test('a document with a CMYK logo does not claim PDF/A', async () => {
  // A JPEG is embedded undecoded, so its frame header is enough: 8 × 8 pixels in so many channels.
  const claimWith = async (channels) => {
    const jpeg = Buffer.from([0xff, 0xd8, 0xff, 0xc0, 0, 20, 8, 0, 8, 0, 8, channels, 0xff, 0xd9]);
    const letterhead = { name: '', logo: { url: dataUrlOf(jpeg), aspect: 1 } };
    return (await pdfNavigation(await renderDocument({ form: 'merkblatt', now: 0, letterhead })))
      .pdfA;
  };
  expect([await claimWith(3), await claimWith(4)]).toEqual(['2B', undefined]);
});

test('a sign that the sketch’s font lacks prints as its code', async () => {
  expect(textOf(await printed([ODD_LABEL], 'lagekarte'))).toMatch(/Łódź Харків.*\[U\+1F691\]/);
});

// Needs Java, so it runs only where ELW_VERAPDF names the program.
test.runIf(process.env.ELW_VERAPDF)(
  'veraPDF finds every form to be PDF/A-2b',
  async () => {
    using folder = scratchFolder();
    const path = folder.file('a.elw');
    await writeIncident(path, [...TRAIN_CRASH, ODD_LABEL, { min: 70, do: 'log', text: ODD_SIGNS }]);
    const letterhead = { name: ODD_SIGNS, logo: { url: dataUrlOf(picture(64, 32)), aspect: 2 } };
    const files = FORMS.map((form) => folder.file(`${form}.pdf`));
    for (const [index, form] of FORMS.entries())
      writeFileSync(
        files[index],
        await renderDocument({ path, form, now: Date.now(), letterhead }),
      );
    const verdicts = execFileSync(process.env.ELW_VERAPDF, [
      '-f',
      '2b',
      '--format',
      'text',
      ...files,
    ]);
    expect(String(verdicts).match(/^(PASS|FAIL)/gm)).toEqual(files.map(() => 'PASS'));
  },
  300_000,
);
