import { z } from 'zod';
import { lapsingWithLevel } from '../coordination/alerting/calls';
import type { NewEvent } from '../record/event';
import { stands } from '../record/facts';
import { lapsingWithFormality } from '../scene/deaths/deaths';
import { lineStruck } from '../scene/logbook/events';
import type { IncidentState } from './state';

const strikeSchema = z.object({ lineId: z.string(), reason: z.string() });

/** Further strikes, of the lines that a command wrote only because of one that is now struck. */
export function struckAlong(state: IncidentState, events: readonly NewEvent[]): NewEvent[] {
  const strikes = events
    .filter(({ type }) => type === lineStruck.type)
    .map(({ data }) => strikeSchema.parse(data));
  const named = new Set(strikes.map(({ lineId }) => lineId));
  return strikes.flatMap(({ lineId, reason }) =>
    [...lapsingWithLevel(state, lineId), ...lapsingWithFormality(state, lineId)]
      .filter((id) => !named.has(id) && stands(state, { id }))
      .map((id) => lineStruck.with({ lineId: id, reason })),
  );
}
