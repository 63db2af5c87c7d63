import { counted, joined } from '../../base/text/phrases';
import { describeCounts, hasAnyone } from '../../base/triage/categories';
import { openConflicts } from '../../coordination/conflicts/conflicts';
import { openMaydays, runningEvacs } from '../../coordination/lebe/lebe';
import { openCalls } from '../../coordination/radio/calls';
import { departurePrompts, describePrompt } from '../../coordination/radio/prompts';
import { CALL_LABELS } from '../../coordination/radio/radio';
import type { IncidentState } from '../../engine/state';
import { latest } from '../../record/facts';
import { describeFaults } from '../../record/faults';
import type { Line } from '../../record/line';
import { unconfirmedDeaths } from '../../scene/deaths/deaths';
import { openDoubts } from '../../scene/doubts/doubts';
import { evacuees } from '../../scene/evacuation/evacuee';
import { describeAllotted, openAllotments } from '../../scene/hospitals/allotments';
import { bedBoard, overbooked, unusedBeds } from '../../scene/hospitals/beds';
import { hospitalLabel } from '../../scene/hospitals/hospital';
import { troubledReservations } from '../../scene/hospitals/reservations';
import { DETAIL_LABELS, TEXT_DETAILS } from '../../scene/incident/incident';
import { openInquiries } from '../../scene/inquiries/inquiries';
import { describeUnacknowledged, unacknowledged } from '../../scene/logbook/handling';
import { milestoneReached } from '../../scene/logbook/milestones';
import { describeOrder, openOrders } from '../../scene/logbook/orders';
import { describeWarnings, missingReasons } from '../../scene/logbook/reasons';
import { untriaged } from '../../scene/patients/patients';
import { SCENE } from '../../scene/sections/section';
import { describeMismatch, presentSituation } from '../../scene/situation/figures';
import { everyoneWaiting } from '../../scene/transports/queue';
import { deathsOf } from './final-figures';
import { describeOutdatedNarrative } from './narrative';

export const describeMissingReason = (line: Line): string =>
  `Begründung zu ${line.number} fehlt – ${describeWarnings(line)}`;

function unconfirmed(state: IncidentState): string[] {
  const labels = unconfirmedDeaths(state).cards.map(({ label }) => label);
  const withoutCard = deathsOf(state).unconfirmed - labels.length;
  const who = joined([...labels, withoutCard > 0 && `${withoutCard} ohne Karte`]);
  return who ? [`Tod nicht ärztlich festgestellt: ${who}`] : [];
}

/** What a crew should look at before it closes the incident. None of it prevents closing. */
export function openItems(state: IncidentState): string[] {
  return [
    ...openDoubts(state).map(({ text }) => `Rückfrage – ${text}`),
    ...openItemsBesideDoubts(state),
  ];
}

export function openItemsBesideDoubts(state: IncidentState): string[] {
  const { rows } = presentSituation(state);
  const missing = TEXT_DETAILS.filter((key) => state.details[key] === '');
  const unanswered = openInquiries(state).length;
  const notBack = evacuees(state).filter(({ out, back }) => out && !back).length;
  return [
    ...[describeFaults(state)].filter(Boolean),
    ...openConflicts(state).map(({ title }) => `Konflikt – ${title}`),
    runningEvacs(state).length > 0 && 'Ein Evac ist nicht beendet',
    openMaydays(state).length > 0 && 'Ein Mayday ist nicht beendet',
    latest(state, state.announcements)?.kind === 'warning' &&
      'Die Entwarnung der Bevölkerung fehlt',
    ...unconfirmed(state),
    ...openCalls(state).map(({ urgency, from }) => `${CALL_LABELS[urgency]} von ${from} ist offen`),
    ...departurePrompts(state).map((prompt) => describePrompt(state, prompt)),
    ...missingReasons(state).map(describeMissingReason),
    ...unacknowledged(state).map(describeUnacknowledged),
    ...openOrders(state).map((order) => `${describeOrder(order)} ist nicht erledigt`),
    ...rows
      .filter(({ counts }) => hasAnyone(counts))
      .map(
        ({ section, counts }) =>
          `${section.name}: noch ${describeCounts(counts)} ${section === SCENE ? 'geschätzt' : 'vor Ort'}`,
      ),
    ...rows
      .filter(({ uncovered }) => hasAnyone(uncovered))
      .map((row) => `${row.section.name}: ${describeMismatch(row)}`),
    ...openAllotments(state).map((allotment) =>
      joined(
        [
          `${hospitalLabel(state, allotment.hospital)}: ${describeAllotted(allotment)} an ${allotment.section.name} zugeteilt und ungenutzt`,
          allotment.trouble,
        ],
        '; ',
      ),
    ),
    ...[...troubledReservations(state).values()].map(
      ({ patient, text }) => `Vormerkung für ${patient.label}: ${text}`,
    ),
    ...everyoneWaiting(state).flatMap(({ unsure, patient }) =>
      unsure && patient
        ? `${patient.label}: Verbleib unklar, die Karte geht über die Zahl des Abschnitts hinaus`
        : [],
    ),
    ...bedBoard(state)
      .filter((row) => hasAnyone(overbooked(row)))
      .map(
        (row) =>
          `${hospitalLabel(state, row.hospital)}: um ${describeCounts(overbooked(row))} überbelegt`,
      ),
    ...untriaged(state).map(({ label }) => `${label} ist nicht gesichtet`),
    unusedBeds(state).length > 0 &&
      !latest(state, state.bedReturns) &&
      'Die übrigen Betten sind nicht zurückgemeldet',
    unanswered > 0 &&
      `Personenauskunft: ${counted(unanswered, 'Suchanfrage', 'Suchanfragen')} offen`,
    notBack > 0 && `Evakuierung: ${notBack} nicht zurückgebracht`,
    !milestoneReached(state, 'scene-handed-over', null) &&
      'Die Übergabe der Einsatzstelle ist nicht vermerkt',
    ...[describeOutdatedNarrative(state)].filter(Boolean),
    missing.length > 0 &&
      `Es fehlen Angaben zu: ${missing.map((key) => DETAIL_LABELS[key]).join(', ')}`,
  ].filter((item) => item !== false);
}
