import { z } from 'zod';
import { id, name } from '../../base/fields';
import { joined } from '../../base/text/phrases';
import { defineEvent } from '../../record/define-event';
import { fileFact, insertFact } from '../../record/facts';
import { incidentTime } from '../../scene/incident/incident';
import { callSignKey, describeStatus, statusReportSchema } from '../../scene/vehicles/vehicle';
import { issiLabel, issiSchema } from './issi';
import { CALL_LABELS, CALL_URGENCIES, describeFms, SOURCES } from './radio';

const CALLS = { one: 'Zeile zu Sprechwünschen', many: 'Zeilen zu Sprechwünschen' };
const NO_FIGURES = { strikable: true, keepsProposal: true } as const;

export const statusHeard = defineEvent({
  type: 'status-heard/1',
  data: z.object({
    vehicleId: id,
    fms: z.int().min(0).max(9),
    source: z.enum(SOURCES),
    /** Where it took the vehicle. */
    report: statusReportSchema.nullable(),
  }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Fahrzeugmeldung', many: 'Fahrzeugmeldungen' },
  line(state, { vehicleId, fms, report }) {
    const callSign = state.vehicles.get(vehicleId)?.callSign ?? 'Unbekanntes Rettungsmittel';
    const heard = `${callSign} meldet ${describeFms(fms)}`;
    const text = joined([heard, report && describeStatus(state, report)], ' – ');
    return { kind: 'vehicle', channel: 'digital', text };
  },
  evolve(state, { vehicleId, fms, report }, fact) {
    fileFact(state.heardStatuses, vehicleId, { ...fact, fms });
    if (report) insertFact(state.vehicles.get(vehicleId)?.statuses ?? [], { ...fact, ...report });
  },
});

export const callHeard = defineEvent({
  type: 'call-heard/1',
  data: z.object({ from: name, urgency: z.enum(CALL_URGENCIES), source: z.enum(SOURCES) }),
  disclosure: 'withheld',
  ...NO_FIGURES,
  routine: CALLS,
  line: (_state, { from, urgency }) => ({
    kind: 'note',
    channel: 'digital',
    text: `${CALL_LABELS[urgency]} von ${from}.`,
  }),
  evolve: (state, { from, urgency }, fact) =>
    fileFact(state.calls, callSignKey(from), { ...fact, from, urgency }),
});

export const callAnswered = defineEvent({
  type: 'call-answered/1',
  data: z.object({ from: name, urgency: z.enum(CALL_URGENCIES), callIds: z.array(id) }),
  disclosure: 'withheld',
  namesLines: true,
  ...NO_FIGURES,
  routine: CALLS,
  line: (_state, { from, urgency }) => ({
    kind: 'note',
    text: `${CALL_LABELS[urgency]} von ${from} angenommen.`,
  }),
  evolve(state, { callIds }, fact) {
    for (const callId of callIds) fileFact(state.settlements, callId, fact);
  },
});

export const departureRuledOut = defineEvent({
  type: 'departure-ruled-out/1',
  data: z.object({ statusId: id, callSign: name }),
  disclosure: 'whole',
  namesLines: true,
  ...NO_FIGURES,
  line(state, { statusId, callSign }) {
    const at = state.linesById.get(statusId)?.at;
    const when = at === undefined ? '' : ` von ${incidentTime(state, at)}`;
    return { kind: 'vehicle', text: `${callSign}: Zum Status${when} ist keine Abfahrt zu buchen.` };
  },
  evolve: (state, { statusId }, fact) => fileFact(state.settlements, statusId, fact),
});

export const radioNamed = defineEvent({
  type: 'radio-named/1',
  data: z.object({ issi: issiSchema, name, vehicleId: id.nullable() }),
  disclosure: 'withheld',
  ...NO_FIGURES,
  line: (_state, data) => ({ kind: 'note', text: `${issiLabel(data.issi)} ist ${data.name}.` }),
  evolve: (state, { issi, ...named }, fact) =>
    fileFact(state.radioNames, issi, { ...fact, ...named }),
});
