import { counted, joined, shortened } from '../../base/text/phrases';
import { BED_CATEGORIES, sum } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import type { Evidence } from '../../plans/plan';
import { latest, standing, type Fact } from '../../record/facts';
import { arrangements } from '../../scene/arrangements/arrangements';
import { bedBoard } from '../../scene/hospitals/beds';
import { incidentTime } from '../../scene/incident/incident';
import { milestoneReached, type Milestone } from '../../scene/logbook/milestones';
import { activeSections, treatsPatients, type Section } from '../../scene/sections/section';
import { presentSituation } from '../../scene/situation/figures';
import { vehicleFigureOf } from '../../scene/situation/vehicle-figures';
import { transports } from '../../scene/transports/departure';
import { declaration } from '../alerting/alerting';
import { cbrnFacts, describeSubstance } from '../cbrn/cbrn';
import { isTooNear, lebeFacts } from '../lebe/lebe';
import { lastSituationReport } from '../situation-report/reminder';

type Finder = (state: IncidentState, section: Section | undefined) => string | false | undefined;

function at(state: IncidentState, what: string, fact?: Pick<Fact, 'at'>): string | undefined {
  return fact && `${what} ${incidentTime(state, fact.at)}`;
}

const milestone =
  (which: Milestone, what: string): Finder =>
  (state) =>
    at(state, what, milestoneReached(state, which, null));

const formed =
  (fits: (section: Section) => boolean): Finder =>
  (state) =>
    joined(
      activeSections(state)
        .filter(fits)
        .map(({ name }) => name),
    );

/**
 * Evidence for one section in that section's list. In other lists it must hold for all relevant
 * sections.
 */
const ofEach =
  (
    finding: (state: IncidentState, section: Section) => string | undefined,
    forAll: string,
    concerns: (section: Section) => boolean = treatsPatients,
  ): Finder =>
  (state, section) => {
    if (section) return finding(state, section);
    const all = activeSections(state).filter(concerns);
    return all.length > 0 && all.every((candidate) => finding(state, candidate)) && forAll;
  };

const timed = (state: IncidentState, what: string, time: number | undefined): string | undefined =>
  at(state, what, time === undefined ? undefined : { at: time });

const announced =
  (kind: 'warning' | 'all-clear', what: string): Finder =>
  (state) =>
    at(
      state,
      what,
      standing(state, state.announcements).findLast((announcement) => announcement.kind === kind),
    );

const FINDERS: Readonly<Record<Evidence, Finder>> = {
  'command-taken': milestone('command-taken', 'übernommen'),
  'leaders-named': ({ details: { orgl, lna } }) => orgl && lna && `OrgL ${orgl}, LNA ${lna}`,
  'level-declared': (state) => {
    const declared = declaration(state, 'medical');
    return at(state, `${declared?.level ?? ''} seit`, declared);
  },
  'situation-reported': (state) => at(state, 'Lagemeldung', lastSituationReport(state)),
  'sections-formed': formed(({ parentId }) => parentId === null),
  'treatment-area': formed(treatsPatients),
  'care-area': formed(({ kind }) => kind === 'betreuung'),
  'vehicle-area': formed(
    ({ kind }) => kind === 'rettungsmittelhalteplatz' || kind === 'bereitstellungsraum',
  ),
  'loading-zone': formed(({ kind }) => kind === 'ladezone'),
  'section-leader': ofEach(
    (_state, { leader }) => leader && `Leitung ${leader}`,
    'jeder Abschnitt hat eine Leitung',
    () => true,
  ),
  'radio-group': ofEach(
    (_state, { radioGroup }) => radioGroup,
    'jeder Abschnitt hat eine Rufgruppe',
    () => true,
  ),
  counted: ofEach((state, section) => {
    const row = presentSituation(state).rows.find(
      (candidate) => candidate.section.id === section.id,
    );
    return timed(state, 'Stand', row?.reportedAt);
  }, 'alle Ablagen haben gemeldet'),
  'vehicles-counted': ofEach(
    (state, { id }) => timed(state, 'Stand', vehicleFigureOf(state, id).reportedAt),
    'Bestand gemeldet',
    ({ kind }) => kind === 'rettungsmittelhalteplatz',
  ),
  'staff-reported': ofEach(
    (state, { id }) =>
      at(state, 'Kräfte gemeldet', latest(state, state.staffReports.get(id) ?? [])),
    'alle Ablagen haben Kräfte gemeldet',
  ),
  'care-secured': ofEach(
    (state, { id }) => at(state, 'erreicht', milestoneReached(state, 'care-secured', id)),
    'in allen Ablagen erreicht',
  ),
  'capacity-known': (state) => {
    const known = bedBoard(state).filter(({ beds }) =>
      BED_CATEGORIES.some((category) => beds[category].capacity > 0),
    );
    return known.length > 0 && counted(known.length, 'Krankenhaus', 'Krankenhäuser');
  },
  'beds-assigned': (state) => {
    const given = sum(bedBoard(state), ({ beds }) =>
      sum(BED_CATEGORIES, (category) => beds[category].allotted + beds[category].occupied),
    );
    return given > 0 && `${counted(given, 'Bett', 'Betten')} vergeben`;
  },
  'direct-access': (state) => arrangements(state).directAccess && 'freigegeben',
  'transports-started': (state) =>
    at(state, 'Beginn', milestoneReached(state, 'transports-started', null)) ??
    at(state, 'erste Abfahrt', transports(state)[0]?.departure),
  'scene-handed-over': milestone('scene-handed-over', 'übergeben'),
  'safe-staging': (state) => {
    const { staging, stagingKm } = lebeFacts(state);
    return staging && stagingKm && !isTooNear(stagingKm) && `${staging}, ${stagingKm} km`;
  },
  'lebe-zones': (state) => {
    const { red, yellow, green } = lebeFacts(state);
    return red && yellow && green && 'alle drei Bereiche benannt';
  },
  'handover-point': (state) =>
    joined(standing(state, state.handoverPoints).map(({ name }) => name)),
  'substance-known': (state) => describeSubstance(cbrnFacts(state)),
  'cbrn-zones': (state) => {
    const { danger, cordon } = cbrnFacts(state);
    return danger && cordon && 'Gefahren- und Absperrbereich benannt';
  },
  decontamination: (state) => {
    const { decontamination } = cbrnFacts(state);
    return decontamination && `Dekon-Stufe ${decontamination}`;
  },
  'hospitals-warned': (state) => at(state, 'gewarnt', latest(state, state.hospitalWarnings)),
  'public-warned': announced('warning', 'Durchsage'),
  'all-clear': announced('all-clear', 'Entwarnung'),
};

/** What the record shows of a step; empty if nothing. Only a person ticks the step. */
export function evidenceOf(
  state: IncidentState,
  evidence: Evidence | undefined,
  section?: Section,
): string {
  const finding = evidence && FINDERS[evidence](state, section);
  return typeof finding === 'string' ? shortened(finding) : '';
}
