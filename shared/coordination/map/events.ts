import { z } from 'zod';
import { POSITIONS } from '../../base/positions';
import { defineEvent } from '../../record/define-event';
import { fileFact, insertFact, latest } from '../../record/facts';
import { describeItem, itemSchema } from './item';
import { baseSchema, type Base } from './map';
import { describeWind, windSchema } from './wind';

const itemId = z.string().max(120);

export const itemDrawn = defineEvent({
  type: 'map-item-drawn/1',
  data: z.object({ itemId, item: itemSchema.nullable() }),
  disclosure: 'whole',
  alsoStruckBy: POSITIONS,
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Eintrag in der Lagekarte', many: 'Einträge in der Lagekarte' },
  line(state, { itemId, item }) {
    const before = latest(state, state.mapItems.get(itemId) ?? [])?.item;
    const shown = item ?? before;
    const done = item ? (before ? 'geändert' : 'eingezeichnet') : 'entfernt';
    return {
      kind: 'note',
      text: `Lagekarte: ${shown ? describeItem(state, shown) : 'Zeichen'} ${done}.`,
    };
  },
  evolve: (state, { itemId, item }, fact) => fileFact(state.mapItems, itemId, { ...fact, item }),
});

function describeBase(base: Base): string {
  if (base.kind === 'grid') return 'Raster';
  if (base.kind === 'image') return `Bild, ${base.width} m breit`;
  return `Karte bei ${base.origin.lat.toFixed(5)}, ${base.origin.lng.toFixed(5)}`;
}

export const baseChosen = defineEvent({
  type: 'map-base-chosen/1',
  data: z.object({ base: baseSchema }),
  disclosure: 'whole',
  alsoStruckBy: POSITIONS,
  strikable: true,
  keepsProposal: true,
  line: (_state, { base }) => ({
    kind: 'note',
    text: `Lagekarte: Hintergrund ${describeBase(base)}.`,
  }),
  evolve: (state, { base }, fact) => insertFact(state.mapBases, { ...fact, base }),
});

export const windNoted = defineEvent({
  type: 'map-wind-noted/1',
  data: windSchema,
  disclosure: 'whole',
  alsoStruckBy: POSITIONS,
  strikable: true,
  keepsProposal: true,
  line: (_state, wind) => ({
    kind: 'note',
    text: `Wind: ${describeWind(wind) || 'keine Angabe'}.`,
  }),
  evolve: (state, wind, fact) => insertFact(state.winds, { ...fact, ...wind }),
});
