import { TASKS } from '../../base/roles';
import { joined } from '../../base/text/phrases';
import { MINUTE } from '../../base/time/durations';
import { BED_CATEGORIES, COUNT_LABELS } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { byEntry, standing, type Fact } from '../../record/facts';
import { concurrentAmong, knew, unsuperseded } from '../../record/origin';
import { view } from '../../record/view';
import { bedBoard, needsOfTransport, type HospitalBeds } from '../../scene/hospitals/beds';
import { hospitalLabel } from '../../scene/hospitals/hospital';
import { needLabel } from '../../scene/hospitals/special-places';
import { needsOf } from '../../scene/hospitals/suitability';
import { cardKey } from '../../scene/patients/card';
import { joinRecords, updatePatient } from '../../scene/patients/commands';
import { byCardKey, patients, type Patient } from '../../scene/patients/patients';
import { describeTriage, ofKind } from '../../scene/patients/record';
import { transports } from '../../scene/transports/departure';
import { tellVehicleApart } from '../../scene/vehicles/commands';
import { fleet } from '../../scene/vehicles/fleet';
import { openLookalikes } from '../../scene/vehicles/lookalikes';
import { callSignKey } from '../../scene/vehicles/vehicle';
import { handOverTask } from '../roster/commands';
import { holderOf, stationName, TASK_LABELS } from '../roster/roster';
import type { Conflict } from './conflict';
import { countConflicts } from './count-conflicts';
import { joinTwins, twinsIn, vehicleTwins, type Twins } from './twins';

/** No vehicle is back from a trip sooner. */
const SHORTEST_TRIP = 20 * MINUTE;

const idsOf = (facts: readonly Pick<Fact, 'id'>[]): string[] => facts.map(({ id }) => id);

function bedConflicts(state: IncidentState, row: HospitalBeds): Conflict[] {
  const { hospital, beds, special, expected } = row;
  const overbooked = [
    ...BED_CATEGORIES.map((kind) => ({ kind, label: COUNT_LABELS[kind], free: beds[kind].free })),
    ...special.map(({ need, free }) => ({ kind: need, label: needLabel(need), free })),
  ].filter(({ free }) => free < 0);
  if (overbooked.length === 0) return [];
  const claims = [
    ...standing(state, hospital.allotments)
      .filter(({ change }) => change >= 0)
      .map(({ id, category, places }) => ({ id, kinds: [category, ...Object.keys(places)] })),
    ...row.transports.map((transport) => ({
      id: transport.assigned.id,
      kinds: [transport.bed, ...needsOfTransport(state, transport)],
    })),
    ...expected.flatMap(({ history, reservation, details }) =>
      ofKind(history, 'reserved')
        .slice(-1)
        .map(({ id }) => ({ id, kinds: [reservation?.bed, ...needsOf(details)] })),
    ),
  ];
  return overbooked.map(({ kind, label, free }) => ({
    key: `bed/${hospital.id}/${kind}`,
    title: `Bett doppelt vergeben: ${hospitalLabel(state, hospital)}, ${label}`,
    advice: `Um ${-free} überbelegt. Leiten Sie einen Transport um, nehmen Sie eine Zuteilung zurück, oder klären Sie es mit dem Haus.`,
    lineIds: idsOf(
      concurrentAmong(
        state,
        claims.filter(({ kinds }) => kinds.some((claimed) => claimed === kind)),
      ),
    ),
    remedies: [],
    acceptable: 'Das Haus nimmt alle',
  }));
}

function cardConflicts(state: IncidentState): Conflict[] {
  const sharing = new Set<Patient>();
  for (const group of byCardKey(state).items.values())
    if (group.length > 1) for (const patient of group) sharing.add(patient);
  const holders = [...sharing].sort(byEntry).flatMap((patient) =>
    ofKind(patient.history, 'carded').map(({ id, card }) => ({
      id,
      card,
      patientId: patient.id,
    })),
  );
  return [...Map.groupBy(holders, ({ card }) => cardKey(card)).values()].flatMap(
    ([first, ...rest]) => {
      if (!first) return [];
      return rest
        .filter(({ patientId }) => patientId !== first.patientId)
        .map(({ id, patientId }) => ({
          key: `card/${first.id}/${id}`,
          title: `Karte doppelt erfasst: ${first.card}`,
          advice:
            'Bis zur Entscheidung zählen beide. Sind es zwei Personen, braucht eine davon eine neue Karte.',
          lineIds: [first.id, id],
          remedies: [
            {
              label: 'Dieselbe Person',
              command: joinRecords.with({ patientId, intoId: first.patientId }),
            },
          ],
          acceptable: 'Zwei Personen',
        }));
    },
  );
}

function triageConflicts(state: IncidentState): Conflict[] {
  return patients(state)
    .filter(({ disputed }) => disputed.length > 0)
    .map(({ id, label, disputed, triage: holding }) => ({
      key: `triage/${id}`,
      title: `Verschieden gesichtet: ${label}`,
      advice: `Bis zur Entscheidung gilt das Dringlichere: ${describeTriage(holding)}.`,
      lineIds: idsOf(disputed),
      remedies: disputed.map(({ triage }) => ({
        label: `Es gilt ${describeTriage(triage)}`,
        command: updatePatient.with({ patientId: id, triage }),
      })),
    }));
}

function departureConflicts(state: IncidentState): Conflict[] {
  return patients(state)
    .filter((patient) => patient.transports.length > 1)
    .map((patient) => ({
      key: `departure/${patient.id}`,
      title: `Zweimal abgefahren: ${patient.label}`,
      advice: 'Bis eine Abfahrt gestrichen ist, zählen beide.',
      lineIds: patient.transports.map(({ departure }) => departure.id),
      remedies: [],
      byStriking: true,
    }));
}

interface Errand {
  readonly at: number;
  readonly goal: string;
  readonly departs: boolean;
}

/** Being called off and then leaving with a patient is the usual course. */
function areAtOdds(a: Errand, b: Errand): boolean {
  const [first, second] = a.at <= b.at ? [a, b] : [b, a];
  const usual = !first.departs && second.departs;
  return !usual && a.goal !== b.goal && second.at - first.at < SHORTEST_TRIP;
}

function vehicleConflicts(state: IncidentState): Conflict[] {
  const errands = [
    ...transports(state).map(({ departure: { id, at, vehicle } }) => ({
      id,
      at,
      vehicle,
      goal: id,
      departs: true,
    })),
    ...fleet(state).flatMap(({ callSign, timeline }) =>
      timeline
        .filter(({ status }) => status === 'called-off')
        .map(({ id, at, sectionId, task }) => ({
          id,
          at,
          vehicle: callSign,
          goal: `${sectionId ?? ''}/${task}`,
          departs: false,
        })),
    ),
  ].filter(({ vehicle }) => vehicle !== '');
  return [...Map.groupBy(errands, ({ vehicle }) => callSignKey(vehicle))].map(
    ([key, vehicleErrands]) => ({
      key: `vehicle/${key}`,
      title: `Fahrzeug doppelt eingesetzt: ${vehicleErrands[0]?.vehicle ?? ''}`,
      advice: 'Fragen Sie die Besatzung, was sie tut, und streichen Sie das andere.',
      lineIds: idsOf(concurrentAmong(state, vehicleErrands, areAtOdds)),
      remedies: [],
      acceptable: 'Beides stimmt',
      byStriking: true,
    }),
  );
}

function twinConflicts(twins: readonly Twins[]): Conflict[] {
  return twins.map(({ label, effect, keptId, droppedId }) => ({
    key: `twins/${keptId}/${droppedId}`,
    title: `Doppelt angelegt: ${label}`,
    advice: `Bis zur Entscheidung zählen beide. Zusammenführen ist endgültig; ${effect}. Sind es zwei, benennen Sie eins um.`,
    lineIds: [keptId, droppedId],
    remedies: [{ label: 'Zusammenführen', command: joinTwins.with({ keptId, droppedId }) }],
  }));
}

function lookalikeConflicts(state: IncidentState): Conflict[] {
  return openLookalikes(state).map(({ vehicle: { id, callSign }, earlier }) => ({
    key: `lookalike/${id}`,
    title: `Dasselbe Fahrzeug? ${callSign} und ${joined(earlier.map((other) => other.callSign))}`,
    advice:
      'Die Funkrufnamen unterscheiden sich nur vorn. Bis zur Entscheidung zählt jeder für sich. Zusammenführen ist endgültig.',
    lineIds: [...idsOf(earlier), id],
    remedies: [
      { label: 'Ein anderes Fahrzeug', command: tellVehicleApart.with({ vehicleId: id }) },
      ...earlier.map((other) => ({
        label: `Mit ${other.callSign} zusammenführen`,
        command: joinTwins.with({ keptId: other.id, droppedId: id }),
      })),
    ],
  }));
}

function taskConflicts(state: IncidentState): Conflict[] {
  return TASKS.map((task) => {
    const newest = unsuperseded(state, standing(state, state.handovers.get(task) ?? []));
    const claimants = [...new Set(newest.map(({ stationId }) => stationId))];
    return {
      key: `task/${task}`,
      title: `Doppelt vergeben: ${TASK_LABELS[task]}`,
      advice: `Bis zur Entscheidung führt ${stationName(state, holderOf(state, task))}.`,
      lineIds: claimants.length > 1 ? idsOf(newest) : [],
      remedies: claimants.map((stationId) => ({
        label: `Es führt ${stationName(state, stationId)}`,
        command: handOverTask.with({ task, stationId }),
      })),
    };
  });
}

/** An acceptance covers only the entries that its author could see. */
function isAccepted(state: IncidentState, { key, lineIds }: Conflict): boolean {
  return standing(state, state.acceptedConflicts.get(key) ?? []).some((acceptance) =>
    lineIds.every((id) => knew(state, acceptance, { id })),
  );
}

export const openConflicts = view((state): readonly Conflict[] => {
  if (state.logs.size < 2)
    return [...twinConflicts(vehicleTwins(state)), ...lookalikeConflicts(state)];
  return [
    ...triageConflicts(state),
    ...countConflicts(state),
    ...bedBoard(state).flatMap((row) => bedConflicts(state, row)),
    ...vehicleConflicts(state),
    ...departureConflicts(state),
    ...cardConflicts(state),
    ...twinConflicts(twinsIn(state)),
    ...lookalikeConflicts(state),
    ...taskConflicts(state),
  ].filter((conflict) => conflict.lineIds.length > 0 && !isAccepted(state, conflict));
});
