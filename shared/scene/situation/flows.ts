import { noCounts, type Category, type Counts } from '../../base/triage/categories';
import type { Finding } from '../../base/triage/choices';
import type { IncidentState } from '../../engine/state';
import { byOccurrence, standing, type Fact } from '../../record/facts';
import { movementView } from '../../record/view';
import { needsOf } from '../hospitals/suitability';
import {
  afterFact,
  firstStanding,
  patients,
  type Patient,
  type Standing,
} from '../patients/patients';
import { transports } from '../transports/departure';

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

function anonymousFlows(state: IncidentState): Flow[] {
  const carded = new Set(patients(state).map(({ transport }) => transport));
  const departures = transports(state)
    .filter((transport) => transport.patientId === null || !carded.has(transport))
    .map(
      ({ departure: { id, at, order, sectionId, category, priority, needs }, patientId }): Flow => {
        const strayCard = patientId !== null;
        return {
          id,
          at,
          order,
          sectionId,
          kind: 'departed',
          category,
          priority,
          count: 1,
          strayCard,
          needs,
        };
      },
    );
  const moves = standing(state, state.countMoves).flatMap((move): Flow[] => {
    const { id, at, order, category, priority, count, fromId, toId } = move;
    const flow = { id, at, order, category, priority, count };
    if (toId === null) return [{ ...flow, kind: 'released', sectionId: fromId }];
    return [
      { ...flow, kind: 'moved', sectionId: fromId, otherId: toId },
      { ...flow, kind: 'arrived', sectionId: toId, otherId: fromId },
    ];
  });
  return [...departures, ...moves];
}

/** By occurrence. */
export const allFlows = movementView((state): readonly Flow[] =>
  patients(state)
    .flatMap((patient) => flowsOf(state, patient))
    .concat(anonymousFlows(state))
    .sort(byOccurrence),
);

/** Those whose discharge or handover is on record so far. */
export function releasedBy(state: IncidentState, asOf: number): Counts {
  const counts = noCounts();
  for (const { kind, at, category, count } of allFlows(state)) {
    if (kind === 'released' && at <= asOf) counts[category] += count;
  }
  return counts;
}
