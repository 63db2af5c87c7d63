import { counted, joined, sentences, shortened } from '../../base/text/phrases';
import { describeCounts } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { logbookView } from '../../record/view';
import { countDoubts, openDoubts } from '../../scene/doubts/doubts';
import { describeSpecialPlaces, sumPlaces } from '../../scene/hospitals/special-places';
import { describeLocation, incidentTime } from '../../scene/incident/incident';
import { milestoneRows } from '../../scene/logbook/milestones';
import { openOrders } from '../../scene/logbook/orders';
import { OWN_STATION } from '../../scene/logbook/stations';
import { activeSections, sectionName } from '../../scene/sections/section';
import { presentSituation } from '../../scene/situation/figures';
import { vehiclesOnScene, vehiclesOnTheWay } from '../../scene/situation/vehicle-figures';
import { describeHeadcount, strengths } from '../../scene/staffing/strengths';
import { describeVehicles } from '../../scene/vehicles/types';
import { declaredLevel, levelTitle } from '../alerting/alerting';
import { cbrnMelden } from '../cbrn/wording';
import type { Melden } from './melden';
import { lastSituationReport } from './reminder';

const labelled = (label: string, content: string): string => content && `${label}: ${content}`;

/** Keeps a drafted part well below the limit for a text, however much the record holds. */
const draftOf = (parts: Parameters<typeof sentences>[0]): string =>
  shortened(sentences(parts), 5000);

function situation(state: IncidentState): string {
  const { onScene, transported, released, patients, estimated, died } = presentSituation(state);
  const doubts = openDoubts(state);
  const level = declaredLevel(state);
  const hazmat = declaredLevel(state, 'hazmat');
  return draftOf([
    joined([
      state.details.keyword,
      level && `Stufe ${level}`,
      hazmat && levelTitle('hazmat', hazmat),
    ]),
    patients > 0 ? counted(patients, 'Patient', 'Patienten') : 'Noch keine Patienten gemeldet',
    labelled('Vor Ort', describeCounts(onScene)),
    estimated > 0 && `Davon ${estimated} im Schadengebiet geschätzt`,
    labelled('Abtransportiert', describeCounts(transported)),
    labelled('Entlassen oder übergeben', describeCounts(released)),
    died > 0 && `In der Versorgung verstorben: ${died}`,
    doubts.length > 0 &&
      `Zahlen unter Vorbehalt, ${countDoubts(state)} offen: ${joined([...new Set(doubts.map(({ sectionId }) => sectionName(state, sectionId)))])}`,
  ]);
}

/** What has been done since the last Lagemeldung, so that it stays short enough for the radio. */
function measures(state: IncidentState): string {
  const since = lastSituationReport(state)?.recordedAt ?? -Infinity;
  const isNews = (lineId: string | undefined): boolean =>
    (state.linesById.get(lineId ?? '')?.recordedAt ?? -Infinity) > since;
  const formed = activeSections(state).filter(({ id }) => isNews(id));
  return draftOf([
    labelled('Eingerichtet', joined(formed.map(({ name }) => name))),
    ...milestoneRows(state).map(
      ({ label, reached }) =>
        reached && isNews(reached.id) && `${label} ${incidentTime(state, reached.at)}`,
    ),
  ]);
}

function forces(state: IncidentState): string {
  const { orgl, lna } = state.details;
  return draftOf([
    joined([orgl && `OrgL ${orgl}`, lna && `LNA ${lna}`]),
    labelled('Vor Ort', describeVehicles(vehiclesOnScene(state))),
    labelled('Auf Anfahrt', describeVehicles(vehiclesOnTheWay(state))),
    labelled('Erfasste Stärke vor Ort', describeHeadcount(strengths(state).onScene)),
  ]);
}

function requests(state: IncidentState): string {
  const { rows } = presentSituation(state);
  const special = sumPlaces(rows.map((row) => row.special));
  return draftOf([
    ...rows.map(({ section, report }) => labelled(section.name, report?.forces ?? '')),
    labelled('Spezialbetten', describeSpecialPlaces(special)),
    ...openOrders(state).map(({ kind, text }) => kind === 'request' && `Noch offen: ${text}`),
  ]);
}

/** The Lagemeldung as the record words it at this moment. */
export const draftSituationReport = logbookView((state): Melden => {
  const cbrn = cbrnMelden(state);
  const nothingNew = lastSituationReport(state) ? 'Keine neuen.' : '';
  return {
    reporter: OWN_STATION,
    location: describeLocation(state),
    situation: draftOf([cbrn.situation, situation(state)]),
    measures: draftOf([measures(state), cbrn.measures]) || nothingNew,
    forces: draftOf([forces(state), cbrn.forces]),
    requests: draftOf([cbrn.requests, requests(state)]) || 'Keine.',
  };
});
