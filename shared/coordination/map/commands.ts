import { z } from 'zod';
import { POSITIONS } from '../../base/positions';
import { Refusal } from '../../base/refusal';
import type { IncidentState } from '../../engine/state';
import { defineCommand } from '../../record/define-command';
import { requireSection } from '../../scene/sections/section';
import { baseChosen, itemDrawn, windNoted } from './events';
import { itemSchema } from './item';
import { baseSchema, keyOfItem, placedItems } from './map';
import { windSchema } from './wind';

const MAX_ITEMS = 1000;

function requirePlaced(state: IncidentState, itemId: string): void {
  if (!placedItems(state).some(({ id }) => id === itemId))
    throw new Refusal('Das steht nicht mehr auf der Lagekarte.');
}

/** With `itemId`, it takes the place of that item. */
export const drawItem = defineCommand({
  type: 'draw-map-item',
  input: z.strictObject({ itemId: z.string().optional(), item: itemSchema }),
  givenBy: POSITIONS,
  decide(state, { itemId, item }, { eventId }) {
    if (item.kind === 'section') requireSection(state, item.sectionId);
    if (itemId !== undefined) requirePlaced(state, itemId);
    else if (placedItems(state).length >= MAX_ITEMS)
      throw new Refusal('Die Lagekarte fasst höchstens 1.000 Zeichen.');
    return { events: [itemDrawn.with({ itemId: keyOfItem(item, itemId ?? eventId(0)), item })] };
  },
});

export const removeItem = defineCommand({
  type: 'remove-map-item',
  input: z.strictObject({ itemId: z.string() }),
  givenBy: POSITIONS,
  decide(state, { itemId }) {
    requirePlaced(state, itemId);
    return { events: [itemDrawn.with({ itemId, item: null })] };
  },
});

export const chooseBase = defineCommand({
  type: 'choose-map-base',
  input: z.strictObject({ base: baseSchema }),
  givenBy: POSITIONS,
  decide(state, { base }) {
    const isKnown =
      base.kind !== 'image' ||
      state.attachments.some(({ id, use }) => id === base.fileId && use === 'background');
    if (!isKnown) throw new Refusal('Dieses Bild gehört nicht zum Einsatz.');
    return { events: [baseChosen.with({ base })] };
  },
});

export const noteWind = defineCommand({
  type: 'note-wind',
  input: windSchema,
  givenBy: POSITIONS,
  decide: (_state, wind) => ({ events: [windNoted.with(wind)] }),
});
