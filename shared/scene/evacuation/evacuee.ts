import { z } from 'zod';
import { optionalName } from '../../base/fields';
import { Refusal } from '../../base/refusal';
import { nameKey } from '../../base/text/names';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { latest, stands, type Fact } from '../../record/facts';
import type { Identity } from '../../record/identity';
import { view } from '../../record/view';
import { incidentTime } from '../incident/incident';
import { describeIdentity, NOBODY } from '../personal-data/identity';

export const MOBILITIES = ['lying', 'chair', 'seated'] as const;
export const MOBILITY_LABELS = {
  lying: 'liegend',
  chair: 'Tragestuhl',
  seated: 'sitzend',
} as const;

export const evacueeDataSchema = z.strictObject({
  /** What is written on the evacuation card. */
  card: optionalName.min(1, 'Bitte eine Nummer vergeben.'),
  /** The ward or house that the person comes from. */
  ward: optionalName.default(''),
  mobility: z.enum(MOBILITIES),
  notes: optionalName.default(''),
});
export type EvacueeData = z.output<typeof evacueeDataSchema>;

export const journeySchema = z.strictObject({
  direction: z.enum(['out', 'back']),
  vehicle: optionalName.default(''),
  destination: optionalName.default(''),
});
export type Journey = Fact & z.output<typeof journeySchema>;

export interface EvacuationState {
  /** By the id of the listing. */
  readonly evacueeEntries: Map<string, (Fact & EvacueeData)[]>;
  readonly journeys: Map<string, Journey[]>;
}

export function emptyEvacuation(): EvacuationState {
  return { evacueeEntries: new Map(), journeys: new Map() };
}

/** Someone moved out of a home or ward. They are no patients, and count in no category. */
export interface Evacuee extends EvacueeData {
  readonly id: string;
  readonly identity: Identity;
  /** The last journey out, and the return from it. */
  readonly out: Journey | undefined;
  readonly back: Journey | undefined;
}

export const evacuees = view((state): readonly Evacuee[] =>
  [...state.evacueeEntries].flatMap(([id, entries]) => {
    const entry = latest(state, entries);
    if (!entry || !stands(state, { id })) return [];
    const journeys = state.journeys.get(id) ?? [];
    const last = latest(state, journeys);
    const out = latest(
      state,
      journeys.filter(({ direction }) => direction === 'out'),
    );
    const identity = state.identities.get(entry.id) ?? NOBODY;
    return [{ ...entry, id, identity, out, back: last?.direction === 'back' ? last : undefined }];
  }),
);

export function requireEvacuee(state: IncidentState, evacueeId: string): Evacuee {
  const evacuee = evacuees(state).find(({ id }) => id === evacueeId);
  if (!evacuee) throw new Refusal('Diese Person steht nicht auf der Liste.');
  return evacuee;
}

export function nextEvacuationCard(state: IncidentState): string {
  const numbers = evacuees(state).map(({ card }) => Number(/^E ?(\d+)$/i.exec(card)?.[1] ?? 0));
  return `E ${Math.max(0, ...numbers) + 1}`;
}

export function describeMobilities(people: readonly Evacuee[]): string {
  const groups = Map.groupBy(people, ({ mobility }) => mobility);
  return joined(
    MOBILITIES.map(
      (mobility) =>
        groups.has(mobility) && `${groups.get(mobility)?.length ?? 0} ${MOBILITY_LABELS[mobility]}`,
    ),
  );
}

export function searchEvacuees(state: IncidentState, query: string): readonly Evacuee[] {
  const words = nameKey(query).split(/[ ,]+/).filter(Boolean);
  return evacuees(state).filter(({ card, identity, ward }) => {
    const text = nameKey(
      `${card} ${card.replace(/\s/g, '')} ${describeIdentity(identity)} ${ward}`,
    );
    return words.every((word) => text.includes(word));
  });
}

export function describeJourney(state: IncidentState, journey: Journey | undefined): string {
  return journey
    ? joined([incidentTime(state, journey.at), journey.vehicle, journey.destination])
    : '';
}
