import { copyFileSync } from 'node:fs';
import pdfmake from 'pdfmake';
import { BODY_FONT_FILE, FONTS } from '../../main/documents/fonts';
import { logbookForm } from '../../main/documents/forms/logbook';
import { renderDocument } from '../../main/documents/render-document';
import { readIncident } from '../../main/storage/read-incident';
import { test } from '../support/crew';
import { compare, report, timed } from './figures';
import { finalReportOf } from './final-report';
import { largeIncidentFile } from './large-incident';

/** The baseline reads its font from the file, as a plain use of pdfmake does. */
async function withPlainFont(action) {
  pdfmake.setFonts({ Roboto: { normal: BODY_FONT_FILE } });
  pdfmake.setLocalAccessPolicy((path) => path === BODY_FONT_FILE);
  await action();
  pdfmake.setFonts(FONTS);
}

for (const events of [5000, 50_000]) {
  test(`the final report, ${events} events`, async ({ station }) => {
    const path = await largeIncidentFile({ events });
    const { state } = readIncident(path);
    const wordsOf = (cell) =>
      cell.stack?.map(wordsOf).join('\n') ??
      [cell.text]
        .flat()
        .map((run) => run.text ?? run)
        .join('');
    const [longTable] = logbookForm({ state }).longTables;
    const { table: whole } = longTable.slice(0, longTable.lengths.length, (cell) => cell);
    const rows = whole.body.slice(1).map((row) => row.map(wordsOf));
    const bare = () => {
      const body = rows.map((row) => [...row]);
      const table = { widths: [36, 30, 30, 82, 72, 62, 280, 94], body };
      return pdfmake
        .createPdf({
          pageOrientation: 'landscape',
          defaultStyle: { fontSize: 9 },
          content: [{ table }],
        })
        .getBuffer();
    };
    const [own, baseline] = [[], []];
    for (let run = 0; run < (events > 5000 ? 1 : 3); run++) {
      baseline.push(await timed(() => withPlainFont(bare)));
      own.push(
        await timed(() => renderDocument({ path, form: 'abschlussbericht', now: Date.now() })),
      );
    }
    compare(`Final report, ${events} events`, own, baseline, 1.5);
    // At 50,000 events, the benchmark of memory has this figure.
    if (events > 5000) return;
    copyFileSync(path, station.fileOf('bench'));
    report('  asked of a station', [await timed(() => finalReportOf(station, 'bench'))]);
  });
}
