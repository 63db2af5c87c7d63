import pdfmake from 'pdfmake';
import { logbookForm } from '../../main/documents/forms/logbook';
import { renderDocument } from '../../main/documents/render-document';
import { readIncident } from '../../main/storage/read-incident';
import { test } from '../support/crew';
import { compare, timed } from './figures';
import { largeIncidentFile } from './large-incident';

for (const events of [5000, 50_000]) {
  test(`the final report, ${events} events`, async () => {
    const path = await largeIncidentFile({ events });
    const { state } = readIncident(path);
    const wordsOf = (cell) =>
      cell.stack?.map(wordsOf).join('\n') ??
      [cell.text]
        .flat()
        .map((run) => run.text ?? run)
        .join('');
    const { longTable } = logbookForm({ state });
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
    for (let run = 0; run < (events > 5000 ? 1 : 5); run++) {
      baseline.push(await timed(bare));
      own.push(
        await timed(() => renderDocument({ path, form: 'abschlussbericht', now: Date.now() })),
      );
    }
    compare(`Final report, ${events} events`, own, baseline, 1.5);
  });
}
