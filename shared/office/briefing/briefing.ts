import { joined, shortened } from '../../base/text/phrases';
import { noCounts, perCountKey, type CountKey, type Counts } from '../../base/triage/categories';
import { declaredLevel } from '../../coordination/alerting/alerting';
import { cbrnFacts, describeSubstance } from '../../coordination/cbrn/cbrn';
import { openConflicts } from '../../coordination/conflicts/conflicts';
import { describeAlarms } from '../../coordination/lebe/lebe';
import { windOf } from '../../coordination/map/map';
import { describeWind } from '../../coordination/map/wind';
import { tickedHazards, worksheetOf } from '../../coordination/worksheet/worksheet';
import type { IncidentState } from '../../engine/state';
import { stands } from '../../record/facts';
import type { Line } from '../../record/line';
import { openDoubts } from '../../scene/doubts/doubts';
import { bedBoard, bedTotal } from '../../scene/hospitals/beds';
import { incidentTime } from '../../scene/incident/incident';
import { openOrders } from '../../scene/logbook/orders';
import { presentSituation } from '../../scene/situation/figures';
import { describeTotal } from '../../scene/situation/totals';
import { vehiclesOnScene } from '../../scene/situation/vehicle-figures';
import { staffTotal } from '../../scene/staffing/care';
import { describeStaff } from '../../scene/staffing/staff';
import { describeVehicles } from '../../scene/vehicles/types';

export interface CountChange {
  readonly name: string;
  readonly remark: string;
  readonly counts: Partial<Counts>;
  readonly change: Counts;
  readonly isSum?: true;
}

export interface Point {
  readonly label: string;
  readonly now: string;
  /** Only where it has changed. */
  readonly before?: string;
}

export interface Briefing {
  readonly points: readonly Point[];
  readonly sections: readonly CountChange[];
  /** On scene, transported, and free beds. */
  readonly totals: readonly CountChange[];
  /** Newest first. */
  readonly news: readonly Line[];
  readonly orders: readonly Line[];
}

function hazardsOf(state: IncidentState): string {
  const sheet = worksheetOf(state);
  return joined([...tickedHazards(sheet), sheet.hazards, describeSubstance(cbrnFacts(state))]);
}

const POINTS: readonly (readonly [string, (state: IncidentState) => string])[] = [
  ['Alarm', describeAlarms],
  ['Stufe', (state) => declaredLevel(state) ?? 'keine'],
  ['Patienten', (state) => describeTotal(presentSituation(state))],
  [
    'Rückfragen',
    (state) =>
      joined(
        openDoubts(state).map(({ text }) => text),
        ' ',
      ),
  ],
  ['Gefahren', hazardsOf],
  ['Wind', (state) => describeWind(windOf(state))],
  ['Es fehlen', (state) => describeStaff(staffTotal(state, 'missing'))],
  ['Rettungsmittel', (state) => describeVehicles(vehiclesOnScene(state))],
  ['Konflikte', (state) => joined(openConflicts(state).map(({ title }) => title))],
];

function changeOf(
  name: string,
  now: Partial<Counts>,
  before: Partial<Counts>,
  remark = '',
): CountChange {
  return {
    name,
    remark,
    counts: now,
    change: perCountKey((key) => (now[key] ?? 0) - (before[key] ?? 0)),
  };
}

/**
 * News is what people wrote or decided, and a hospital reporting itself full. The figures show the
 * rest.
 */
function isNews({ typed, kind, newsworthy }: Line): boolean {
  const weighty = kind === 'decision' || kind === 'milestone' || kind === 'occurrence';
  return typed === true || weighty || newsworthy;
}

/** Compares the present with the earlier state `known`. Without one, every line is news. */
export function briefing(state: IncidentState, known: IncidentState | undefined): Briefing {
  const earlier = known ?? state;
  const now = presentSituation(state);
  const then = presentSituation(earlier);
  const gone = then.rows.filter(
    (row) => !now.rows.some(({ section }) => section.id === row.section.id),
  );
  const freeBeds = (shown: IncidentState): Partial<Counts> => bedTotal(bedBoard(shown), 'free');
  const struckSince = [...state.strikes]
    .filter(([id]) => earlier.linesById.has(id) && !earlier.strikes.has(id))
    .flatMap(([id, strike]) => {
      const line = state.linesById.get(id);
      return line && isNews(line) ? strike.id : [];
    });
  return {
    points: POINTS.flatMap(([label, read]) => {
      const value = read(state);
      const before = read(earlier);
      if (value === before) return value ? [{ label, now: value }] : [];
      return [{ label, now: value || '–', before: before || '–' }];
    }),
    sections: [
      ...now.rows.map(({ section, counts }) => {
        const before = then.rows.find((row) => row.section.id === section.id)?.counts;
        return changeOf(section.name, counts, before ?? {}, before ? '' : 'neu');
      }),
      ...gone.map(({ section, counts }) => changeOf(section.name, noCounts(), counts, 'aufgelöst')),
    ],
    totals: [
      { ...changeOf('Vor Ort', now.onScene, then.onScene), isSum: true },
      changeOf('Abtransportiert', now.transported, then.transported),
      changeOf('Freie Betten', freeBeds(state), freeBeds(earlier)),
    ],
    news: state.lines
      .filter((line) => !known?.linesById.has(line.id) && stands(state, line))
      .filter((line) => isNews(line) || struckSince.includes(line.id))
      .reverse(),
    orders: openOrders(state),
  };
}

/** `+2` or `−1`, and nothing where the figure is the same. */
export function describeChange({ change }: CountChange, key: CountKey): string {
  return change[key] === 0 ? '' : `${change[key] > 0 ? '+' : '−'}${Math.abs(change[key])}`;
}

export function describeNews(state: IncidentState, { from, to, text, dueAt }: Line): string {
  const parties = joined([from && shortened(from, 24), to && `an ${shortened(to, 24)}`], ' ');
  const due = typeof dueAt === 'number' && `(bis ${incidentTime(state, dueAt)})`;
  return joined([parties && `${parties}:`, text, due], ' ');
}
