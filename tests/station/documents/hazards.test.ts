import { expect, test } from 'vitest';
import { renderDocument } from '../../../main/documents/render-document';
import { HAZARDS } from '../../../shared/coordination/worksheet/worksheet';
import { writeIncident } from '../../support/incident-file';
import { pdfText } from '../../support/pdf-text';
import { scratchFolder } from '../../support/processes';

test.each(['rettungsmittel', 'arbeitsblatt'])(
  'the blank %s has a box for every hazard',
  async (form) => {
    const text = await pdfText(await renderDocument({ form, now: 0 }));
    expect(Object.values(HAZARDS).filter((label) => !text.includes(label))).toEqual([]);
  },
);

test('the filled form 5 shows the hazards that were noted', async () => {
  using folder = scratchFolder();
  const path = folder.file('a.elw');
  await writeIncident(path, [
    { min: 1, do: 'vehicle', callSign: 'RTW 1', type: 'RTW' },
    { min: 2, do: 'hazard', hazard: 'breakthrough' },
  ]);
  const text = await pdfText(await renderDocument({ path, form: 'rettungsmittel', now: 0 }));
  expect(text).toMatch(/☐\s*Chemische Stoffe\s*☒\s*Durchbruch/);
});
