import type { TaktischesZeichen } from 'taktische-zeichen-core';
import { z } from 'zod';
import { id } from '../../base/fields';
import { placeSchema, type Place } from '../../base/place/place';
import { noCounts, type Counts } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { latest, stands, type Fact } from '../../record/facts';
import type { Line } from '../../record/line';
import { view } from '../../record/view';
import { incidentTime } from '../../scene/incident/incident';
import { presentSituation } from '../../scene/situation/figures';
import { vehicleFigures } from '../../scene/situation/vehicle-figures';
import { describeVehicles } from '../../scene/vehicles/types';
import { boxAround, cornersOf, NOWHERE, type Box } from './geometry';
import { outlineOf, type Item } from './item';
import { SECTION_SIGNS, symbolNamed } from './symbols';
import { NO_WIND, type Wind } from './wind';

export const USUAL_IMAGE_WIDTH = 400;

export const baseSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('grid') }),
  z.strictObject({
    kind: z.literal('image'),
    fileId: id,
    aspect: z.number().positive(),
    /** The metres that it spans, which sizes the zones on it. */
    width: z
      .number('Bitte die Breite in Metern.')
      .min(10, 'Mindestens 10 m.')
      .max(100_000, 'Höchstens 100.000 m.'),
  }),
  z.strictObject({ kind: z.literal('map'), origin: placeSchema }),
]);
export type Base = z.output<typeof baseSchema>;

export interface MapState {
  /** By item id. An entry with `null` removes the item. */
  readonly mapItems: Map<string, (Fact & { readonly item: Item | null })[]>;
  readonly mapBases: (Fact & { readonly base: Base })[];
  readonly winds: (Fact & Wind)[];
}

export function emptyMap(): MapState {
  return { mapItems: new Map(), mapBases: [], winds: [] };
}

export interface Placed {
  readonly id: string;
  readonly item: Item;
}

/** A section is on the map once, even where two stations have placed it. */
export function keyOfItem(item: Item, otherwise: string): string {
  return item.kind === 'section' ? `section/${item.sectionId}` : otherwise;
}

export const placedItems = view((state): readonly Placed[] =>
  [...state.mapItems].flatMap(([id, facts]) => {
    const item = latest(state, facts)?.item;
    return item ? [{ id, item }] : [];
  }),
);

/** The time at which an item was drawn or last changed, as it stands beside it. */
export function drawnAt(state: IncidentState, itemId: string): string {
  const fact = latest(state, state.mapItems.get(itemId) ?? []);
  return fact ? incidentTime(state, fact.at) : '';
}

const GRID: Base = { kind: 'grid' };
export const baseOf = (state: IncidentState): Base => latest(state, state.mapBases)?.base ?? GRID;
export const windOf = (state: IncidentState): Wind => latest(state, state.winds) ?? NO_WIND;
export const originOf = (base: Base): Place => (base.kind === 'map' ? base.origin : NOWHERE);

export function imageBox({ width, aspect }: Extract<Base, { kind: 'image' }>): Box {
  return { centre: { x: 0, y: 0 }, width, height: width / aspect };
}

/** What must be in view for the whole sketch to be seen. */
export function extentOf(state: IncidentState): Box {
  const base = baseOf(state);
  const box = boxAround([
    ...placedItems(state).flatMap(({ item }) => outlineOf(item)),
    ...(base.kind === 'image' ? cornersOf(imageBox(base)) : []),
  ]);
  if (base.kind === 'image') return box;
  return { ...box, width: Math.max(box.width, 300), height: Math.max(box.height, 200) };
}

export function hasSketch(state: IncidentState): boolean {
  return placedItems(state).length > 0 || baseOf(state).kind === 'image';
}

/** What "Rückgängig" strikes through. */
export const lastMapChange = view((state): Line | undefined => {
  const facts = [...[...state.mapItems.values()].flat(), ...state.mapBases, ...state.winds];
  const newest = facts.filter((fact) => stands(state, fact)).sort((a, b) => b.order - a.order)[0];
  return newest && state.linesById.get(newest.id);
});

export function signOf(state: IncidentState, item: Item): TaktischesZeichen | undefined {
  if (item.kind === 'symbol') return symbolNamed(item.symbol).sign;
  if (item.kind !== 'section') return undefined;
  return SECTION_SIGNS[state.sections.get(item.sectionId)?.kind ?? 'patientenablage'];
}

export interface Occupancy {
  readonly counts: Counts;
  /** Its vehicles, and that it is dissolved. */
  readonly remark: string;
}

export function occupancyOf(state: IncidentState, sectionId: string): Occupancy {
  const row = presentSituation(state).rows.find(({ section }) => section.id === sectionId);
  const waiting = vehicleFigures(state).find(({ section }) => section?.id === sectionId);
  const vehicles = waiting ? describeVehicles(waiting.vehicles) : '';
  return {
    counts: row?.counts ?? noCounts(),
    remark: vehicles || (state.sections.get(sectionId)?.dissolved ? 'aufgelöst' : ''),
  };
}
