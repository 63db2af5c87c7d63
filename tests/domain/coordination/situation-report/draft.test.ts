import { expect, test } from 'vitest';
import { sendSituationReport } from '../../../../shared/coordination/situation-report/commands';
import { draftSituationReport } from '../../../../shared/coordination/situation-report/draft';
import { nextSituationReportAt } from '../../../../shared/coordination/situation-report/reminder';
import { changeDetails } from '../../../../shared/scene/incident/commands';
import { Incident } from '../../../support/incident';

test('the Lagemeldung is drafted from the record and falls due every quarter of an hour', () => {
  const incident = new Incident();
  incident.do(0, changeDetails.with({ location: 'B206' }));
  incident.count(1, 'scene', { green: 4 });
  incident.count(
    2,
    incident.section('PA Bus'),
    { red: 2, priority: 1 },
    { forces: '2 RTW', special: { burns: 1 } },
  );
  const parts = draftSituationReport(incident.state);
  expect(parts).toMatchObject({
    location: 'B206',
    situation:
      '6 Patienten. Vor Ort: 2 ROT (davon 1 TP), 4 GRÜN. Davon 4 im Schadengebiet geschätzt. Zahlen unter Vorbehalt, 1 Rückfrage offen: Schadengebiet.',
    requests: 'PA Bus: 2 RTW. Spezialbetten: 1 Verbrennung.',
  });
  incident.do(8, sendSituationReport.with({ to: 'OrgL', parts }));
  expect(nextSituationReportAt(incident.state)).toBe(incident.at(15));
  incident.do(9, sendSituationReport.with({ to: 'Leitstelle', parts }));
  expect(nextSituationReportAt(incident.state)).toBe(incident.at(24));
});
