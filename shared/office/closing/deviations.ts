import { joined, sentences } from '../../base/text/phrases';
import { describeCounts, totalOf } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import type { Warning } from '../../record/event';
import { byOccurrence, stands } from '../../record/facts';
import type { Line } from '../../record/line';
import { hospitalName } from '../../scene/hospitals/hospital';
import { incidentTime } from '../../scene/incident/incident';
import { milestoneReached } from '../../scene/logbook/milestones';
import { reasonOf } from '../../scene/logbook/reasons';
import { formedSections, treatsPatients } from '../../scene/sections/section';
import { figureOf } from '../../scene/situation/figures';
import { careReachedAt } from '../../scene/staffing/care';
import { transports, type Transport } from '../../scene/transports/departure';
import { vehicleWarnings } from '../../scene/transports/doctrine';
import { EARLY_PRIORITY } from '../../scene/transports/early-priority';
import { topicOf } from '../../scene/transports/standing-reasons';
import { groupByTrip } from '../../scene/transports/trip';
import { vehicleByCallSign } from '../../scene/vehicles/fleet';
import { guessVehicleType } from '../../scene/vehicles/types';

/** One decision against doctrine, which may cover many lines. */
export interface DeviationRow {
  readonly lines: readonly Line[];
  readonly what: string;
  readonly rule: string;
  /** Empty if none is on record. */
  readonly reason: string;
}

/** These ask whether something was mistyped, and say nothing of doctrine. */
const INPUT_CHECKS = [
  'before-the-incident',
  'leap',
  'distant-deadline',
  'place-abroad',
  'not-booked',
];
const SHARED_VEHICLE = 'shared-vehicle';
const BEFORE_CARE = 'before-care-secured';

/** These are listed for the whole trip, or for all early transports, and not for each line. */
const GATHERED = [SHARED_VEHICLE, EARLY_PRIORITY];

const warningsOf = ({ deviation }: Line): Warning[] =>
  (deviation?.warnings ?? []).filter(({ code }) => ![...INPUT_CHECKS, ...GATHERED].includes(code));

const drawn = (lines: readonly Line[], code: string): Warning | undefined =>
  lines.flatMap(({ deviation }) => deviation?.warnings ?? []).find((one) => one.code === code);

const linesOf = (state: IncidentState, some: readonly Transport[]): Line[] =>
  some.flatMap(({ departure }) => state.linesById.get(departure.id) ?? []);

const reasonsOf = (state: IncidentState, lines: readonly Line[]): string =>
  joined([...new Set(lines.map((line) => reasonOf(state, line)))], '; ');

function describeLines(lines: readonly Line[]): string {
  const alike = [...Map.groupBy(lines, ({ text }) => text)];
  return alike.map(([text, { length }]) => (length > 1 ? `${length} × ${text}` : text)).join('\n');
}

/** The warnings that were passed. Lines with the same warnings and reason share a row. */
function recorded(state: IncidentState): DeviationRow[] {
  const warned = state.lines.filter((line) => warningsOf(line).length > 0 && stands(state, line));
  const groups = Map.groupBy(warned, (line) => `${topicOf(line)}\n${reasonOf(state, line)}`);
  return [...groups.values()].map((lines) => {
    // Of a hospital that is overbooked again and again, the last figure is kept.
    const messages = new Map(
      lines.flatMap(warningsOf).map(({ message }) => [message.replace(/ um \d+/, ''), message]),
    );
    const rule = sentences([...messages.values()]);
    return { lines, what: describeLines(lines), rule, reason: reasonsOf(state, lines) };
  });
}

/** From the transports themselves: an exercise, a second station or a late vehicle type draws no warning. */
function ofVehicles(state: IncidentState): DeviationRow[] {
  return groupByTrip(transports(state)).flatMap((trip) => {
    const [{ departure, assigned }] = trip;
    const { vehicle, category } = departure;
    if (vehicle === '') return [];
    const lines = linesOf(state, trip);
    const type = vehicleByCallSign(state, vehicle)?.type ?? guessVehicleType(state.plan, vehicle);
    const warnings = vehicleWarnings(category, type, trip.length, '').filter(
      ({ code }) => code === SHARED_VEHICLE || !drawn(lines, code),
    );
    if (warnings.length === 0) return [];
    return {
      lines,
      what: `Abfahrt: ${describeCounts({ [category]: trip.length })} mit ${vehicle} nach ${hospitalName(state, assigned.hospitalId)}.`,
      rule: sentences([
        ...warnings.map(({ message }) => message),
        trip.length > 1 && 'Vorgesehen ist eines für jeden',
      ]),
      reason: reasonsOf(state, lines),
    };
  });
}

/** For a moment, the sections that had patients and were not yet known to have their staff. */
function unsecuredAt(state: IncidentState): (at: number) => string {
  const sections = formedSections(state)
    .filter(treatsPatients)
    .map((section) => ({
      section,
      since: Math.min(
        milestoneReached(state, 'care-secured', section.id)?.at ?? Infinity,
        careReachedAt(state, section) ?? Infinity,
      ),
    }));
  return (at) =>
    joined(
      sections
        .filter(
          ({ section, since }) => at < since && totalOf(figureOf(state, section, at).counts) > 0,
        )
        .map(({ section }) => section.name),
    );
}

/** From the transports too: the crew is asked only once, and not after it has noted their start. */
function beforeCareWasSecured(state: IncidentState): DeviationRow[] {
  const all = transports(state);
  if (all.length === 0) return [];
  const unsecured = unsecuredAt(state);
  const rule = ({ departure: { at } }: Transport): string =>
    `Transporte sollen auf die Versorgungssicherheit warten. Um ${incidentTime(state, at)} war sie für ${unsecured(at)} nicht vermerkt.`;
  const isEarly = ({ departure }: Transport): boolean => unsecured(departure.at) !== '';
  const rows: DeviationRow[] = [];
  const urgent = all.filter(
    (one) =>
      one.departure.priority && (isEarly(one) || drawn(linesOf(state, [one]), EARLY_PRIORITY)),
  );
  if (urgent[0]) {
    const lines = linesOf(state, urgent);
    rows.push({
      lines,
      what: `Abfahrt: ${urgent.length} ROT mit TP.`,
      rule: drawn(lines, EARLY_PRIORITY)?.message ?? rule(urgent[0]),
      reason: reasonsOf(state, lines),
    });
  }
  const first = all.find(({ departure }) => !departure.priority);
  const lines = linesOf(state, first ? [first] : []);
  if (first && isEarly(first) && !drawn(lines, BEFORE_CARE)) {
    const what = `Erster Transport ohne TP. ${describeLines(lines)}`;
    rows.push({ lines, what, rule: rule(first), reason: reasonsOf(state, lines) });
  }
  return rows;
}

/** Every deviation from doctrine that the record shows, by when each began. */
export function deviations(state: IncidentState): DeviationRow[] {
  return [...recorded(state), ...ofVehicles(state), ...beforeCareWasSecured(state)].sort(
    ({ lines: [a] }, { lines: [b] }) => (a && b ? byOccurrence(a, b) : 0),
  );
}
