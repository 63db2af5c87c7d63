import { randomUUID } from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';
import { PDFDocument, PDFString, StandardFonts } from '@cantoo/pdf-lib';
import { expect, test, vi } from 'vitest';
import { BODIES } from '../../../main/documents/bodies';
import * as firstPagesOfF12 from '../../../main/documents/first-pages';
import { renderDocument } from '../../../main/documents/render-document';
import { inspectFile } from '../../../main/intake/inspect-file';
import { hashOfFile } from '../../../main/storage/attached-files';
import { IncidentWriter } from '../../../main/storage/incident-writer';
import { attachFile } from '../../../shared/coordination/attachments/commands';
import { times, writeIncident } from '../../support/incident-file';
import { picture } from '../../support/maps';
import { pdfPages, pdfText } from '../../support/pdf-text';
import { scratchFolder, serve } from '../../support/processes';

const report = (path, form = 'abschlussbericht') => renderDocument({ path, form, now: Date.now() });

/** As an earlier release did, which believed a PNG's header. */
function attachUnchecked(path, name, bytes, contents) {
  const writer = IncidentWriter.open(path, () => false);
  const file = {
    name,
    size: bytes.length,
    hash: hashOfFile(bytes),
    use: 'annex',
    personal: false,
    ...contents,
  };
  const submission = {
    id: randomUUID(),
    author: 'Test',
    position: '',
    command: attachFile.with(file),
  };
  expect(writer.submit(submission, { now: writer.state.lastRecordedAt }, bytes).status).toBe(
    'saved',
  );
  writer.close();
}

/** 40 × 40 with an alpha channel, and data for the first rows only. */
function shortPng() {
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    const [length, sum] = [data.length, crc32(body)].map((value) =>
      Buffer.from(Uint32Array.of(value).buffer).reverse(),
    );
    return Buffer.concat([length, body, sum]);
  };
  return Buffer.concat([
    picture().subarray(0, 8),
    chunk('IHDR', Buffer.from([0, 0, 0, 40, 0, 0, 0, 40, 8, 6, 0, 0, 0])),
    chunk('IDAT', deflateSync(Buffer.alloc(3 * 161)).subarray(0, 12)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

test('texts without a break print whole within the cap on memory, and briefly on F12', async () => {
  using folder = scratchFolder();
  await using station = await serve(folder.path);
  const texts = [
    'w'.repeat(20_000),
    '! '.repeat(10_000),
    'a\u00a0'.repeat(10_000),
    '→ß'.repeat(10_000),
  ];
  await writeIncident(
    station.fileOf('long'),
    texts.map((text) => ({ min: 1, do: 'log', text })),
  );
  const pagesOf = async (form) =>
    pdfPages(
      await (await station.request('GET', `/api/incidents/long/documents/${form}`)).arrayBuffer(),
    );
  const pages = await pagesOf('einsatztagebuch');
  expect(
    pages
      .map(({ text }) => text)
      .join('')
      .match(/w/g).length,
  ).toBeGreaterThanOrEqual(20_000);
  expect(pages.filter(({ rightEdge, width }) => rightEdge > width - 30)).toEqual([]);
  expect((await pagesOf('zwischenstand')).length).toBeLessThan(15);
});

test('F12 is printed before a report that was asked for earlier', async () => {
  using folder = scratchFolder();
  await using station = await serve(folder.path);
  await writeIncident(
    station.fileOf('big'),
    times(300, (min) => ({ min, do: 'log', text: 'Lage unverändert. '.repeat(60) })),
  );
  const done = [];
  const ask = async (form) =>
    done.push([
      form,
      (await station.request('GET', `/api/incidents/big/documents/${form}`)).status,
    ]);
  const reports = times(4, () => ask('abschlussbericht'));
  await Promise.race(reports);
  await Promise.all([ask('zwischenstand'), ...reports]);
  expect(done.every(([, status]) => status === 200)).toBe(true);
  expect(done.at(-1)[0]).toBe('abschlussbericht');
});

test('a file that cannot be bound is listed by name, and the report is made', async () => {
  using folder = scratchFolder();
  const path = folder.file('probe.elw');
  await writeIncident(path, []);
  expect((await inspectFile(shortPng())).kind).toBe('other');
  attachUnchecked(path, 'kurz.png', shortPng(), { kind: 'png', pages: 1 });
  attachUnchecked(path, 'kaputt.pdf', Buffer.from('%PDF-1.7 und sonst nichts'), {
    kind: 'pdf',
    pages: 1,
  });
  attachUnchecked(path, 'heil.png', picture(), { kind: 'png', pages: 1 });
  const text = await pdfText(await report(path));
  expect(text).toMatch(
    /kurz\.png \(lässt sich nicht einbinden.*kaputt\.pdf \(lässt sich nicht einbinden/,
  );
  expect(text).toMatch(/heil\.png 1 Seite/);
});

test('a form that fails is named on a page of its own, and spares the others', async () => {
  using folder = scratchFolder();
  const path = folder.file('probe.elw');
  await writeIncident(path, [{ min: 1, do: 'hospital', name: 'Uniklinik', red: 2 }]);
  using failing = vi.spyOn(BODIES, 'lagetabelle').mockRejectedValue(new Error('Probe'));
  expect(await pdfText(await report(path))).toMatch(
    /Lagetabelle ließ sich nicht drucken.*Uniklinik/,
  );
  expect(failing).toHaveBeenCalledOnce();
});

test('should the first pages of F12 fail, the whole forms are printed', async () => {
  using folder = scratchFolder();
  const path = folder.file('probe.elw');
  await writeIncident(path, [{ min: 1, do: 'hospital', name: 'Uniklinik', red: 2 }]);
  using failing = vi.spyOn(firstPagesOfF12, 'firstPages').mockRejectedValue(new Error('Probe'));
  expect(await pdfText(await report(path, 'zwischenstand'))).toMatch(
    /Summe vor Ort.*Uniklinik.*Einsatztagebuch, Auszug/,
  );
  expect(failing).toHaveBeenCalledOnce();
});

test('stamps, notes and filled fields of an attached PDF are drawn, or said on a page', async () => {
  const pdf = await PDFDocument.create();
  const page = pdf.addPage();
  const { context } = pdf;
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  const stamp = context.stream('BT /F 12 Tf 2 6 Td (EINGEGANGEN) Tj ET', {
    BBox: [0, 0, 100, 20],
    Resources: { Font: { F: font.ref } },
  });
  for (const annotation of [
    { Subtype: 'Stamp', AP: { N: context.register(stamp) } },
    { Subtype: 'Text', Contents: PDFString.of('Uhrzeit stimmt nicht') },
    { Subtype: 'Ink' },
    { Subtype: 'Text', F: 2, Contents: PDFString.of('Verborgen') },
  ])
    page.node.addAnnot(
      context.register(context.obj({ Rect: [100, 600, 300, 640], ...annotation })),
    );
  const field = pdf.getForm().createTextField('name');
  field.setText('Ausgefuellt');
  field.addToPage(page, { x: 100, y: 400 });

  using folder = scratchFolder();
  const path = folder.file('probe.elw');
  await writeIncident(path, []);
  const bytes = Buffer.from(await pdf.save());
  attachUnchecked(path, 'fax.pdf', bytes, await inspectFile(bytes));
  const [sheet, remarks] = (await pdfPages(await report(path))).slice(-2).map(({ text }) => text);
  expect(sheet).toMatch(/EINGEGANGEN.*Ausgefuellt/);
  expect(remarks).toMatch(
    /Notiz, dort nicht abgebildet: Uhrzeit stimmt nicht.*Handschrift, dort nicht abgebildet/,
  );
  expect(remarks).not.toContain('Verborgen');
});
