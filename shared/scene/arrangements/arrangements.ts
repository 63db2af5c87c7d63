import { z } from 'zod';
import { count } from '../../base/fields';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { standing, type Fact } from '../../record/facts';
import { view } from '../../record/view';

export const STOCKED = ['rtw', 'ktw', 'nef'] as const;

export const arrangementsSchema = z.strictObject({
  blueReleased: z.boolean(),
  bedAssignment: z.enum(['sections', 'loading-zone']),
  bringing: z.enum(['crews', 'bearers']),
  directAccess: z.boolean(),
  bays: count.min(1, 'Bitte mindestens 1.').max(30, 'Höchstens 30 Halteplätze.'),
  minimumStock: z.record(z.enum(STOCKED), count),
});
/** What the OrgL or the LNA has laid down for this incident. */
export type Arrangements = z.infer<typeof arrangementsSchema>;

const AT_FIRST: Arrangements = {
  blueReleased: false,
  bedAssignment: 'sections',
  bringing: 'crews',
  directAccess: false,
  bays: 4,
  minimumStock: { rtw: 0, ktw: 0, nef: 0 },
};

export const BED_ASSIGNMENT_LABELS: Readonly<Record<Arrangements['bedAssignment'], string>> = {
  sections: 'Variante 1: Kontingente für die Abschnitte',
  'loading-zone': 'Variante 2: einzeln in der Ladezone',
};
export const BRINGING_LABELS: Readonly<Record<Arrangements['bringing'], string>> = {
  crews: 'Variante 1: Besatzungen holen ab',
  bearers: 'Variante 2: Tragetrupps bringen',
};

export interface ArrangementsState {
  readonly arrangementChanges: (Fact & { readonly changes: Partial<Arrangements> })[];
}

export function emptyArrangements(): ArrangementsState {
  return { arrangementChanges: [] };
}

export function arrangementsAt(state: IncidentState, asOf: number): Arrangements {
  return standing(state, state.arrangementChanges, asOf).reduce(
    (soFar, { changes }) => ({ ...soFar, ...changes }),
    AT_FIRST,
  );
}

export const arrangements = view((state) => arrangementsAt(state, Infinity));

export function describeStock(stock: Arrangements['minimumStock']): string {
  return joined(STOCKED.map((kind) => stock[kind] > 0 && `${stock[kind]} ${kind.toUpperCase()}`));
}
