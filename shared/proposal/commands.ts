import { z } from 'zod';
import { bedWarnings } from '../hospitals/bed-warnings';
import { bedsOf, holding, type BedMove } from '../hospitals/beds';
import { allotmentChanged } from '../hospitals/events';
import { requireHospital } from '../hospitals/hospital';
import { bedReserved } from '../patients/events';
import { requirePatient } from '../patients/patients';
import { defineCommand } from '../record/definitions';
import type { NewEvent } from '../record/event';
import { Refusal } from '../record/refusal';
import type { IncidentState } from '../record/state';
import { isAccepted, stillWaits } from './acceptance';
import { placementSchema, type Placement } from './proposal';

const AGAIN = 'Bitte den Vorschlag neu berechnen.';

/** Patients first: they may use up their section's allotment, which the counts then top up. */
function acceptAt(
  state: IncidentState,
  hospitalId: string,
  lines: readonly Placement[],
  at: number,
): NewEvent[] {
  const hospital = requireHospital(state, hospitalId);
  const moves: BedMove[] = [];
  const events: NewEvent[] = [];
  for (const line of lines) {
    const move =
      line.patientId === null || isAccepted(state, line)
        ? undefined
        : holding(requirePatient(state, line.patientId));
    if (!move || line.patientId === null) continue;
    moves.push(move);
    events.push(
      bedReserved.with({
        patientId: line.patientId,
        reservation: { hospitalId, category: line.category },
      }),
    );
  }
  for (const { sectionId, category, count: wanted } of lines.filter(
    ({ patientId }) => patientId === null,
  )) {
    const open = (): number =>
      bedsOf(state, hospital, moves).beds[category].allottedBySection.get(sectionId) ?? 0;
    let count = 0;
    // A second round is needed where the section's reserved patients take up the first.
    for (let missing = wanted - open(); missing > 0; missing = wanted - open()) {
      moves.push({ at, order: state.eventCount, sectionId, category, change: missing });
      count += missing;
    }
    if (count > 0)
      events.push(
        allotmentChanged.with({ hospitalId, sectionId, category, count, direction: 'allotted' }),
      );
  }
  const [warning] = moves.length > 0 ? bedWarnings(state, hospital, moves) : [];
  if (warning) throw new Refusal(`${warning.message.replace(/ und wird .*/, '.')} ${AGAIN}`);
  return events;
}

/** All or nothing, against the beds as they are now. A proposal never overbooks. */
export const acceptProposal = defineCommand({
  type: 'accept-proposal',
  input: z.strictObject({ lines: z.array(placementSchema).min(1) }),
  decide(state, { lines }, { at }) {
    if (!lines.every((line) => stillWaits(state, line))) {
      throw new Refusal(`Die wartenden Patienten haben sich geändert. ${AGAIN}`);
    }
    const events = [...Map.groupBy(lines, ({ hospitalId }) => hospitalId)].flatMap(
      ([hospitalId, own]) => acceptAt(state, hospitalId, own, at),
    );
    if (events.length === 0) throw new Refusal('Das ist bereits übernommen.');
    return { events };
  },
});
