import { noCounts, type Category, type Counts } from '../../base/triage/categories';
import type { Finding } from '../../base/triage/choices';
import type { IncidentState } from '../../engine/state';
import { byOccurrence, factOf, stands, type Fact } from '../../record/facts';
import { changesIn, named, sorted, table } from '../../record/table';
import { needsOf } from '../hospitals/suitability';
import {
  afterFact,
  firstStanding,
  patientById,
  patientTable,
  type Patient,
  type Standing,
} from '../patients/patients';
import { transportTable, type Transport } from '../transports/departure';

/** Something that happened to people in one section. A move is two flows with the same id. */
export interface Flow extends Pick<Fact, 'id' | 'at' | 'order'>, Finding<Category> {
  readonly sectionId: string;
  /** `withdrawn`: a card went back to "not yet triaged". */
  readonly kind:
    'registered' | 'triaged' | 'withdrawn' | 'arrived' | 'moved' | 'departed' | 'released';
  readonly count: number;
  /** Of someone with a record. */
  readonly patientId?: string;
  /** It named a card that is unknown or has already left, so it is none of the section's other cards. */
  readonly strayCard?: boolean;
  /** Of those who leave the section, as far as they are known. */
  readonly needs?: readonly string[];
  /** The other section of a move. */
  readonly otherId?: string;
  /** The finding that a triage replaces. */
  readonly was?: Finding<Category>;
  /** Its own time, where an answer has put it before or after a count. */
  readonly asEntered?: Pick<Fact, 'at' | 'order'>;
}

function flowsOf(state: IncidentState, patient: Patient): Flow[] {
  const { id: patientId, history, transport, release } = patient;
  const needs = needsOf(patient.details);
  const leaving = transport?.departure ?? release;
  const flows: Flow[] = [];
  const add = (
    kind: Flow['kind'],
    { id, at, order }: Fact,
    { sectionId, triage: { category, priority } }: Standing,
    { otherId, was }: Pick<Flow, 'otherId' | 'was'> = {},
  ): void => {
    if (category === null) return;
    const count = 1;
    flows.push({
      id,
      at,
      order,
      sectionId,
      kind,
      category,
      priority,
      count,
      patientId,
      otherId,
      was,
      needs: kind === 'moved' || kind === 'departed' || kind === 'released' ? needs : undefined,
    });
  };
  const whileHere = history.filter((fact) => !leaving || byOccurrence(fact, leaving) < 0);
  const first = whileHere[0] ?? leaving;
  let present = firstStanding(history);
  if (first) add('registered', first, present);
  for (const fact of whileHere) {
    const next = afterFact(state, present, fact);
    const { category, priority } = present.triage;
    if (next.sectionId !== present.sectionId) {
      add('moved', fact, present, { otherId: next.sectionId });
      add(fact.kind === 'moved' ? 'arrived' : 'registered', fact, next, {
        otherId: present.sectionId,
      });
    } else if (next.triage.category !== category || next.triage.priority !== priority) {
      if (category === null) add('registered', fact, next);
      else if (next.triage.category === null) add('withdrawn', fact, present);
      else add('triaged', fact, next, { was: { category, priority } });
    }
    present = next;
  }
  if (leaving) add(transport ? 'departed' : 'released', leaving, present);
  return flows;
}

/** A departure that no patient's record accounts for. */
function uncardedFlows(state: IncidentState, transport: Transport): Flow[] {
  const { departure, patientId } = transport;
  if (patientById(state, patientId)?.transport === transport) return [];
  const { id, at, order, sectionId, category, priority, needs } = departure;
  const strayCard = patientId !== null;
  return [
    { id, at, order, sectionId, kind: 'departed', category, priority, count: 1, strayCard, needs },
  ];
}

function countMoveFlows(state: IncidentState, moveId: string): Flow[] | undefined {
  const move = factOf(state, state.countMoves, moveId);
  if (!move || !stands(state, move)) return undefined;
  const { id, at, order, category, priority, count, fromId, toId } = move;
  const flow = { id, at, order, category, priority, count };
  if (toId === null) return [{ ...flow, kind: 'released', sectionId: fromId }];
  return [
    { ...flow, kind: 'moved', sectionId: fromId, otherId: toId },
    { ...flow, kind: 'arrived', sectionId: toId, otherId: fromId },
  ];
}

/** By the id of a patient, a departure or a move without cards. */
export const flowTable = table({
  ids: (state) => [
    ...patientTable(state).items.keys(),
    ...transportTable(state).items.keys(),
    ...state.countMoves.map(({ id }) => id),
  ],
  sources: [
    named(),
    changesIn(transportTable),
    changesIn(patientTable, ({ transport }, id) => [id, transport?.departure.id]),
  ],
  derive(state, id): readonly Flow[] | undefined {
    const patient = patientTable(state).get(id);
    if (patient) return flowsOf(state, patient);
    const transport = transportTable(state).get(id);
    return transport ? uncardedFlows(state, transport) : countMoveFlows(state, id);
  },
});

const releases = sorted(
  flowTable,
  (flows) => flows.filter(({ kind }) => kind === 'released'),
  byOccurrence,
);

/** Those whose discharge or handover is on record so far. */
export function releasedBy(state: IncidentState, asOf: number): Counts {
  const counts = noCounts();
  for (const { at, category, count } of releases(state)) if (at <= asOf) counts[category] += count;
  return counts;
}
