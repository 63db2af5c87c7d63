import { z } from 'zod';
import { id, name, optionalName, optionalText } from '../../base/fields';
import { decimalDegrees, utmref } from '../../base/place/format-place';
import { placeSchema } from '../../base/place/place';
import { positionLabel, POSITIONS } from '../../base/positions';
import { joined, sentences } from '../../base/text/phrases';
import { describeCounts } from '../../base/triage/categories';
import { planSchema } from '../../plans/plan';
import { defineEvent } from '../../record/define-event';
import { insertFact } from '../../record/facts';
import type { LineContent } from '../../record/line';
import { describeTotal, totalsSchema, type Totals } from '../situation/totals';
import {
  DETAIL_LABELS,
  detailsSchema,
  incidentTime,
  PLACE_SOURCES,
  TEXT_DETAILS,
  type PlaceSource,
} from './incident';

export const incidentOpened = defineEvent({
  type: 'incident-opened/1',
  data: z.object({ incidentId: id, zone: name, exercise: z.boolean(), plan: planSchema }),
  disclosure: 'whole',
  line: (_state, { exercise, plan }) => ({
    kind: 'note',
    text: `${exercise ? 'Übung mit erfundenen Daten' : 'Einsatz'} eröffnet. Plan: ${plan.title}.`,
  }),
  evolve(state, data, fact) {
    if (state.incidentId === '') Object.assign(state, data, { openedAt: fact.at });
  },
});

export const detailsChanged = defineEvent({
  type: 'incident-details-changed/1',
  data: detailsSchema.partial(),
  disclosure: 'whole',
  line(state, changes) {
    const { alarmAt } = changes;
    const parts = TEXT_DETAILS.map(
      (key) => changes[key] !== undefined && `${DETAIL_LABELS[key]}: ${changes[key] || '–'}`,
    );
    const alarm = typeof alarmAt === 'number' ? incidentTime(state, alarmAt) : '–';
    return {
      kind: 'note',
      text: joined([...parts, alarmAt !== undefined && `Alarmzeit: ${alarm}`], '; '),
    };
  },
  evolve(state, changes) {
    state.details = { ...state.details, ...changes };
  },
});

const SOURCE_WORDS: Readonly<Record<PlaceSource, string>> = {
  typed: 'eingegeben',
  map: 'auf der Karte gewählt',
  alarm: 'aus der Alarmierung',
  gps: 'vom GPS-Empfänger',
};

export const incidentLocated = defineEvent({
  type: 'incident-located/1',
  data: z.object({ place: placeSchema.nullable(), source: z.enum(PLACE_SOURCES) }),
  disclosure: 'whole',
  strikable: true,
  alsoStruckBy: POSITIONS,
  line: (_state, { place, source }) => ({
    kind: 'note',
    text: place
      ? `Koordinaten der Einsatzstelle: ${utmref(place)} (${decimalDegrees(place)}), ${SOURCE_WORDS[source]}.`
      : 'Koordinaten der Einsatzstelle entfernt.',
  }),
  evolve: (state, { place }, fact) => insertFact(state.locations, { ...fact, place }),
});

export const remarksWritten = defineEvent({
  type: 'incident-remarks-written/1',
  data: z.object({ remarks: optionalText }),
  disclosure: 'withheld',
  line: () => ({ kind: 'note', text: 'Verlauf und Bemerkungen des Abschlussberichts geändert.' }),
  evolve(state, { remarks }) {
    state.remarks = remarks;
  },
});

export const seatTaken = defineEvent({
  type: 'seat-taken/1',
  data: z.object({ position: optionalName, name, relieves: optionalName }),
  disclosure: 'withheld',
  keepsProposal: true,
  line: (_state, { position, name, relieves }) => ({
    kind: 'note',
    text: `${name} übernimmt den Arbeitsplatz ${positionLabel(position)}${relieves && ` von ${relieves}`}.`,
  }),
});

export const incidentClosedWithoutTotals = defineEvent({
  type: 'incident-closed/1',
  data: z.object({ openItems: z.array(z.string()) }),
  disclosure: 'whole',
  strikable: true,
  line: (_state, { openItems }) => closedLine(openItems),
  evolve: (state, data, fact) => insertFact(state.closures, { ...fact, ...data }),
});

export const incidentClosed = defineEvent({
  type: 'incident-closed/2',
  data: z.object({ openItems: z.array(z.string()), totals: totalsSchema }),
  disclosure: 'whole',
  strikable: true,
  line: (_state, { openItems, totals }) => closedLine(openItems, totals),
  evolve: (state, data, fact) => insertFact(state.closures, { ...fact, ...data }),
});

function closedLine(openItems: readonly string[], totals?: Totals): LineContent {
  return {
    kind: 'decision',
    text: sentences([
      'Einsatz abgeschlossen',
      totals && `Patienten: ${describeTotal(totals)}`,
      totals && `Abtransportiert: ${describeCounts(totals.transported) || 'niemand'}`,
      openItems.length > 0 && `Dabei noch offen: ${sentences(openItems)}`,
    ]),
  };
}
