import { counted, joined, sentences, shortened } from '../../base/text/phrases';
import { formatClock, formatDate } from '../../base/time/format-time';
import { describeCounts, patientsIn, type Counts } from '../../base/triage/categories';
import { describeDeclaration } from '../../coordination/alerting/alerting';
import { cbrnMelden } from '../../coordination/cbrn/wording';
import { isLebe } from '../../coordination/lebe/lebe';
import type { IncidentState } from '../../engine/state';
import { standing, stands, type Fact } from '../../record/facts';
import type { Line } from '../../record/line';
import { remarksWritten } from '../../scene/incident/events';
import { closure, incidentTime } from '../../scene/incident/incident';
import { milestoneReached, milestoneRows, type Milestone } from '../../scene/logbook/milestones';
import { formedSections, SCENE, sectionName } from '../../scene/sections/section';
import { presentSituation, situationAt } from '../../scene/situation/figures';
import { changedTotals, describeTotal } from '../../scene/situation/totals';
import { unsecuredSections } from '../../scene/staffing/care';
import { transports, transportsByHospital } from '../../scene/transports/departure';
import { deathsOf, describeDeaths, incidentCounts, transportedCounts } from './final-figures';

/** Keeps the draft well within what a text may hold. */
const MOST_NAMES = 12;

function listed(names: readonly string[]): string {
  const more = names.length - MOST_NAMES;
  return joined([joined(names.slice(0, MOST_NAMES)), more > 0 && `${more} weitere`], ' und ');
}

const clock = (state: IncidentState, { at }: Pick<Fact, 'at'>): string =>
  `${incidentTime(state, at)} Uhr`;

function reached(state: IncidentState, milestone: Milestone, words: string): string {
  const fact = milestoneReached(state, milestone, null);
  return fact ? `Um ${clock(state, fact)} ${words}` : '';
}

function beginning(state: IncidentState): string {
  const { alarmAt, keyword, location } = state.details;
  const at = alarmAt ?? state.openedAt;
  const began = alarmAt === null ? 'begann die Aufzeichnung' : 'wurde alarmiert';
  const first = state.lines.find(
    (line) => line.typed && line.kind === 'message' && stands(state, line),
  );
  const estimate = standing(state, state.countReports.get(SCENE.id) ?? []).find(
    ({ counts }) => patientsIn(counts) > 0,
  );
  return sentences([
    `Am ${formatDate(at, state.zone)} um ${formatClock(at, state.zone)} Uhr ${began}`,
    keyword && `Stichwort: ${keyword}`,
    location && `Einsatzort: ${location}`,
    first &&
      `Die erste Meldung lautete: „${shortened(first.text, 400)}“ (${joined([first.from, clock(state, first)])})`,
    estimate &&
      `Die erste Schätzung um ${clock(state, estimate)} nannte ${patientsIn(estimate.counts)} Patienten`,
    isLebe(state) && 'Es galt eine lebensbedrohliche Einsatzlage (LEBE)',
    shortened(cbrnMelden(state).situation ?? '', 1000),
  ]);
}

function command(state: IncidentState): string {
  const levels = standing(state, state.levels).map(
    (level) => `${describeDeclaration(state, level)} um ${clock(state, level)}`,
  );
  const sections = formedSections(state).map(({ name }) => name);
  const secured = milestoneRows(state).flatMap(({ sectionId, reached: fact }) =>
    sectionId !== null && fact ? `${sectionName(state, sectionId)} um ${clock(state, fact)}` : [],
  );
  const unsecured = unsecuredSections(state).map(({ name }) => name);
  const alarms = (name: string, facts: readonly Fact[]): string => {
    const times = standing(state, facts).map((fact) => clock(state, fact));
    return listed(times) && `${name} wurde um ${listed(times)} ausgerufen`;
  };
  return sentences([
    levels.length > 0 && `Festgelegt wurde ${listed(levels)}`,
    reached(state, 'command-taken', 'wurde die Einsatzleitung übernommen'),
    sections.length > 0 && `Die Einsatzstelle wurde gegliedert in ${listed(sections)}`,
    secured.length > 0 && `Versorgungssicherheit wurde vermerkt für ${listed(secured)}`,
    unsecured.length > 0 && `Für ${listed(unsecured)} ist keine Versorgungssicherheit vermerkt`,
    alarms('Mayday', state.maydays),
    alarms('Evac', state.evacs),
  ]);
}

function departures(state: IncidentState): string {
  const all = transports(state).map(({ departure }) => departure);
  const [first] = all;
  const last = all.at(-1);
  if (!first || !last) return 'Ein Transport ist nicht verzeichnet.';
  const span = [...new Set([first, last].map((departure) => clock(state, departure)))];
  const hospitals = counted(transportsByHospital(state).size, 'Krankenhaus', 'Krankenhäuser');
  return sentences([
    `${span.length > 1 ? `Von ${span.join(' bis ')}` : `Um ${joined(span)}`} ${all.length > 1 ? `wurden ${all.length} Patienten` : 'wurde 1 Patient'} in ${hospitals} abtransportiert: ${describeCounts(transportedCounts(state))}`,
    reached(state, 'transports-started', 'wurde der allgemeine Beginn der Transporte vermerkt'),
  ]);
}

function outcome(state: IncidentState): string {
  const situation = presentSituation(state);
  const everyone = incidentCounts(state);
  const { white } = everyone;
  const ofPatients = (counts: Counts): string => describeCounts({ ...counts, dead: 0, white: 0 });
  const closed = closure(state);
  return sentences([
    joined(
      [
        `Die Aufzeichnung zählt insgesamt ${describeTotal(situation, 'Patienten')}`,
        ofPatients(everyone),
      ],
      ': ',
    ),
    patientsIn(situation.released) > 0 &&
      `Vor Ort entlassen oder übergeben: ${ofPatients(situation.released)}`,
    white > 0 && `Hinzu ${white > 1 ? `kommen ${white} Unverletzte` : 'kommt 1 Unverletzter'}`,
    describeDeaths(deathsOf(state)),
    patientsIn(situation.onScene) > 0 &&
      `Nach dem letzten Stand der Aufzeichnung noch vor Ort: ${counted(patientsIn(situation.onScene), 'Patient', 'Patienten')}${situation.estimated > 0 ? ` (davon ${situation.estimated} geschätzt)` : ''}, nämlich ${ofPatients(situation.onScene)}`,
    reached(state, 'scene-handed-over', 'wurde die Einsatzstelle übergeben'),
    closed && `Um ${clock(state, closed)} wurde der Einsatz abgeschlossen`,
  ]);
}

/** "Einsatzverlauf" as the record tells it, for the OrgL to edit. It names no person. */
export function draftNarrative(state: IncidentState): string {
  return joined([beginning(state), command(state), departures(state), outcome(state)], '\n\n');
}

/** The line that saved the present "Einsatzverlauf", if there is one. */
export function narrativeLine(state: IncidentState): Line | undefined {
  if (state.remarks === '') return undefined;
  return state.lines.findLast(({ type }) => type === remarksWritten.type);
}

/** A saved text keeps its figures, and may then contradict the tables beside it. */
export function describeOutdatedNarrative(state: IncidentState): string {
  const line = narrativeLine(state);
  return line && changedTotals(situationAt(state, line.at), presentSituation(state)).length > 0
    ? `Der Einsatzverlauf ist von ${incidentTime(state, line.at)}; die Zahlen haben sich seitdem geändert`
    : '';
}
