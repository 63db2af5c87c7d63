import { writeNewIncident } from '../../main/storage/new-incident';
import { test } from '../support/crew';
import { incidentOf } from '../support/distributions';
import { compare, report, timeUntilShown } from './figures';
import { enterAs } from './seat';

const URGENCIES = ['red', 'yellow', 'yellow', 'green', 'green', 'green'];
const LINES = [
  'PA 2 meldet 3 rot, 4 gelb, 12 gruen',
  'SE 17 mit 40-83-04 nach KH 7 abgefahren',
  'KH 3 nimmt 4 rot und 6 gelb',
  'Polizei sperrt die Zufahrt von Norden',
];

async function keystrokes(page) {
  const samples = [];
  const field = page.getByLabel('Text', { exact: true });
  for (const line of LINES) {
    await field.clear();
    for (const [index, key] of [...line].entries()) {
      samples.push(await timeUntilShown(page, key, { typed: line.slice(0, index + 1) }));
      await page.waitForTimeout(50);
    }
  }
  return samples;
}

// The baseline types the same words into a line of a kind that is not read.
for (const patients of [150, 1500]) {
  test(`a key in the entry line, ${patients} patients`, async ({ page, station, crew }) => {
    const { submissions } = incidentOf({
      sections: 10,
      hospitals: Array.from({ length: patients / 5 }, () => ({
        beds: { red: 2, yellow: 3, green: 5 },
      })),
      patients: Array.from({ length: patients }, (_, index) => ({
        urgency: URGENCIES[index % 6],
        section: index % 10,
        needs: [],
      })),
    });
    await writeNewIncident(station.fileOf('bench'), (writer) => {
      for (const { submission, now } of submissions) writer.submit(submission, { now });
    });
    await enterAs({ page, station, crew }, 'bench');
    await page.keyboard.press('F2');
    const samples = { meeting: [], message: [] };
    for (const kind of ['meeting', 'message', 'meeting', 'message']) {
      await page.getByLabel('Art', { exact: true }).selectOption(kind);
      samples[kind].push(...(await keystrokes(page)));
    }
    report(`Key to painted letter, not read, ${patients} patients`, samples.meeting);
    report(`Key to painted letter, read, ${patients} patients`, samples.message);
    compare(`Key to painted letter, ${patients} patients`, samples.message, samples.meeting, 1.3);
  });
}
