import { describeSpecialPlaces, sumPlaces } from '../hospitals/special-places';
import { incidentTime } from '../incident/incident';
import { milestoneRows } from '../logbook/milestones';
import { openOrders } from '../logbook/orders';
import { OWN_STATION } from '../logbook/stations';
import type { IncidentState } from '../record/state';
import { view } from '../record/view';
import { activeSections, SCENE } from '../sections/section';
import { presentSituation } from '../situation/figures';
import { declaredLevel } from '../situation/level';
import {
  describeVehicles,
  ON_THE_WAY,
  sumVehicles,
  vehicleFigureOf,
  waitingVehicles,
} from '../situation/vehicle-figures';
import { counted, joined, sentences, shortened } from '../text/phrases';
import { describeCounts, patientsIn } from '../triage/categories';
import type { Melden } from './melden';

const labelled = (label: string, content: string): string => content && `${label}: ${content}`;

/** Keeps a drafted part well below the limit for a text, however much the record holds. */
const draftOf = (parts: Parameters<typeof sentences>[0]): string =>
  shortened(sentences(parts), 5000);

function situation(state: IncidentState): string {
  const { rows, onScene, transported, patients } = presentSituation(state);
  const level = declaredLevel(state);
  const estimate = rows.find(({ section }) => section === SCENE)?.counts;
  const estimated = estimate ? patientsIn(estimate) : 0;
  return draftOf([
    joined([state.details.keyword, level && `Stufe ${level}`]),
    patients > 0 ? counted(patients, 'Patient', 'Patienten') : 'Noch keine Patienten gemeldet',
    labelled('Vor Ort', describeCounts(onScene)),
    estimated > 0 && `Davon ${estimated} im Schadengebiet geschätzt`,
    labelled('Abtransportiert', describeCounts(transported)),
  ]);
}

function measures(state: IncidentState): string {
  return draftOf([
    labelled('Eingerichtet', joined(activeSections(state).map(({ name }) => name))),
    ...milestoneRows(state).map(
      ({ label, reached }) => reached && `${label} ${incidentTime(state, reached.at)}`,
    ),
  ]);
}

function forces(state: IncidentState): string {
  const { orgl, lna } = state.details;
  return draftOf([
    joined([orgl && `OrgL ${orgl}`, lna && `LNA ${lna}`]),
    labelled('Bereit', describeVehicles(sumVehicles(waitingVehicles(state)))),
    labelled('Auf Anfahrt', describeVehicles(vehicleFigureOf(state, ON_THE_WAY).vehicles)),
  ]);
}

function requests(state: IncidentState): string {
  const { rows } = presentSituation(state);
  const special = sumPlaces(rows.map(({ report }) => report?.special ?? {}));
  return (
    draftOf([
      ...rows.map(({ section, report }) => labelled(section.name, report?.forces ?? '')),
      labelled('Spezialbetten', describeSpecialPlaces(special)),
      ...openOrders(state).map(({ kind, text }) => kind === 'request' && `Noch offen: ${text}`),
    ]) || 'Keine.'
  );
}

/** The Lagemeldung as the record words it at this moment. */
export const draftSituationReport = view((state): Melden => ({
  reporter: OWN_STATION,
  location: state.details.location,
  situation: situation(state),
  measures: measures(state),
  forces: forces(state),
  requests: requests(state),
}));
