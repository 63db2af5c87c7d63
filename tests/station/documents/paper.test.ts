import { expect, test } from 'vitest';
import { renderDocument } from '../../../main/documents/render-document';
import { times, writeIncident } from '../../support/incident-file';
import { pdfText } from '../../support/pdf-text';
import { printed, textOf } from '../../support/printed';
import { scratchFolder } from '../../support/processes';

const PA = { min: 0, do: 'section', name: 'PA 1', kind: 'patientenablage' };

test('a long Einsatztagebuch has no part-filled page but its last, and loses no entry', async () => {
  const steps = times(2000, (n) => ({ min: 1, do: 'log', text: `Meldung ${n}.` }));
  const pages = await printed(steps, 'einsatztagebuch');
  const entries = pages.map(({ text }) => text.match(/Meldung \d+\./g));
  expect(entries.flat()).toEqual(steps.map(({ text }) => text));
  // The first page also holds the lines that open the incident.
  expect(new Set(entries.slice(1, -1).map(({ length }) => length)).size).toBe(1);
});

test('entries longer than a page are neither lost nor doubled where the layout is sliced', async () => {
  const long = (n) => times(2000, (word) => `e${n}w${word}`).join(' ');
  const texts = times(16, (n) => (n % 4 === 3 ? `e${n}w0` : long(n)));
  const pages = await printed(
    texts.map((text) => ({ min: 1, do: 'log', text })),
    'einsatztagebuch',
  );
  expect(textOf(pages).match(/e\d+w\d+/g)).toEqual(texts.join(' ').split(' '));
});

test('a bus is named once for its trip, with the number on board', async () => {
  const steps = [
    PA,
    { min: 1, do: 'count', section: 'PA 1', green: 12 },
    { min: 1, do: 'hospital', name: 'Heidmoor', green: 20 },
    { min: 2, do: 'vehicle', callSign: 'Bus 1', type: 'Bus' },
    ...times(10, () => ({
      min: 9,
      do: 'depart',
      section: 'PA 1',
      category: 'green',
      vehicle: 'Bus 1',
      hospital: 'Heidmoor',
      reason: 'LNA',
    })),
  ];
  const form = async (name) => textOf(await printed(steps, name));
  expect((await form('rettungsmittel')).match(/14:09 Transportiert[^;]*?Patienten/g)).toEqual([
    '14:09 Transportiert: Heidmoor, 10 Patienten',
  ]);
  for (const [name, row] of [
    ['krankenhausplaetze', /A7 bis A16 14:09 10 GRÜN PA 1 Bus 1 Heidmoor .* 10 Patienten teilen/],
    ['zielkliniken', /Heidmoor: 10 .* 10 ohne Karte GRÜN ab 14:09, Bus 1/],
  ]) {
    const text = await form(name);
    expect(text).toMatch(row);
    expect(text.match(/Bus 1/g)).toHaveLength(1);
  }
});

test('wherever the page ends, a sum has a row above it and a band a row below it', async () => {
  const vehicle = (type) => (n) => ({ min: 1, do: 'vehicle', callSign: `Wagen ${type}${n}`, type });
  const pageCounts = new Set();
  for (let count = 38; count < 47; count++) {
    const pages = await printed(
      [...times(count, vehicle('RTW')), vehicle('KTW')(0)],
      'rettungsmittel',
    );
    pageCounts.add(pages.length);
    const last = pages.find(({ text }) => text.includes('Zusammen'));
    expect(last.text, `${count} RTW`).toMatch(/KTW: 1 Wagen KTW0 .*Zusammen/);
  }
  expect([...pageCounts]).toEqual([1, 2]);
});

test('a Kommunikationsplan with many long names is a list on one page', async () => {
  const names = times(
    14,
    (n) => `Patientenablage ${n} am nördlichen Bahndamm hinter dem Stellwerk`,
  );
  const pages = await printed(
    names.map((name) => ({ ...PA, name, leader: 'Notarzteinsatzfahrzeug Kreis Altenau 40-82-01' })),
    'kommunikationsplan',
  );
  expect(pages).toHaveLength(1);
  for (const name of names) expect(pages[0].text).toContain(name);
});

test('many patients and transports are each printed once, across the slices of their forms', async () => {
  const cards = times(600, (n) => `SE ${n + 1}`);
  const steps = [
    PA,
    ...times(12, (n) => ({ min: 1, do: 'hospital', name: `Klinik ${n}`, green: 50 })),
    ...cards.map((card) => ({ min: 2, do: 'patient', card, section: 'PA 1', category: 'green' })),
    ...cards.map((card, n) => ({
      min: 3,
      do: 'depart',
      card,
      hospital: `Klinik ${Math.floor(n / 50)}`,
    })),
  ];
  using folder = scratchFolder();
  const path = folder.file('a.elw');
  await writeIncident(path, steps);
  for (const form of ['patientendokumentation', 'krankenhausplaetze', 'zielkliniken']) {
    const text = await pdfText(await renderDocument({ path, form, now: 0 }));
    expect(text.match(/SE \d+/g), form).toEqual(cards);
  }
});
