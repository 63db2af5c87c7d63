import { expect, test } from 'vitest';
import { renderDocument } from '../../../main/documents/render-document';
import { writeIncident } from '../../support/incident-file';
import { pdfText } from '../../support/pdf-text';
import { scratchFolder } from '../../support/processes';

test('on paper a usual capacity is in no sum, and each time says what it rests on', async () => {
  using folder = scratchFolder();
  const path = folder.file('a.elw');
  await writeIncident(path, [
    { min: 0, do: 'locate', place: '32U NE 7378 7506' },
    { min: 1, do: 'usual', name: 'Nord', red: 7, yellow: 8, place: '54.0, 10.1234' },
    { min: 1, do: 'usual', name: 'West', red: 1, yellow: 2, green: 3, minutes: 18 },
    { min: 2, do: 'confirm', hospital: 'West' },
  ]);
  const pdf = await renderDocument({ path, form: 'krankenhausplaetze', now: 0 });
  const text = await pdfText(pdf);
  expect(text).toMatch(/Unbestätigte Kapazitäten zählen nicht mit\.\s*ROT\s+1\s+0\s+0\s+1/);
  expect(text).toMatch(
    /Nord – UNBESTÄTIGT.*Fahrzeit 13 min \(geschätzt\).*\?\s+unbestätigt, üblich 7/,
  );
  expect(text).toContain('Fahrzeit 18 min (Stammdaten, nicht für diesen Ort)');
});
