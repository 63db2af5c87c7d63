import { z } from 'zod';
import { id, optionalText, text } from '../../base/fields';
import { POSITION_LABELS, POSITIONS } from '../../base/positions';
import { quoted, sentences } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { defineEvent } from '../../record/define-event';
import { submissionIdOf } from '../../record/event';
import { fileFact, insertFact } from '../../record/facts';
import { append, put } from '../../record/undo';
import { withdrawListed } from '../hospitals/withdrawal';
import { wordsSchema } from './entry';
import { firstVersionOf, openHandling } from './handling';
import { describeMilestone, MILESTONES } from './milestones';
import { describeOrder } from './orders';
import { URGENCIES, URGENCY_LABELS } from './urgency';

export const entryWritten = defineEvent({
  type: 'entry-written/1',
  data: wordsSchema.extend({ corrects: id.optional() }),
  disclosure: 'to-its-parties',
  strikable: true,
  alsoStruckBy: ['documentation'],
  keepsProposal: true,
  line: (_state, { kind, text, from, to, channel, dueAt, corrects }) => ({
    typed: true,
    kind,
    text,
    from,
    to,
    channel,
    dueAt,
    corrects,
  }),
  evolve(state, { corrects }, fact) {
    if (corrects === undefined) return;
    put(state.firstVersions, fact.id, firstVersionOf(state, corrects));
    const done = state.completions.get(corrects);
    if (done) put(state.completions, fact.id, [...done]);
  },
});

export const lineStruck = defineEvent({
  type: 'line-struck/1',
  data: z.object({ lineId: id, reason: optionalText }),
  disclosure: (data) => ({ ...data, reason: '' }),
  namesLines: true,
  line(state, { lineId, reason }) {
    const line = state.linesById.get(lineId);
    const which = line ? `${line.number} ${quoted(line.text)}` : 'Unbekannte Zeile';
    return { kind: 'note', text: `${which} gestrichen. Grund: ${reason}` };
  },
  evolve(state, { lineId, reason }, fact) {
    const open = state.linesById.get(lineId)?.strikable && !state.strikes.has(lineId);
    if (!open) return;
    put(state.strikes, lineId, { ...fact, reason });
    withdrawListed(state, lineId);
  },
});

export const orderCompleted = defineEvent({
  type: 'order-completed/1',
  data: z.object({ orderId: id, note: optionalText }),
  disclosure: (data) => ({ ...data, note: '' }),
  strikable: true,
  keepsProposal: true,
  line(state, { orderId, note }) {
    const order = state.linesById.get(orderId);
    const which = order ? describeOrder(order) : 'Unbekannter Auftrag';
    return { kind: 'note', text: sentences([`${which} erledigt`, note]) };
  },
  evolve: (state, { orderId }, fact) => fileFact(state.completions, orderId, fact),
});

export const milestoneRecorded = defineEvent({
  type: 'milestone-reached/1',
  data: z.object({ milestone: z.enum(MILESTONES), sectionId: id.nullable() }),
  disclosure: 'whole',
  strikable: true,
  line: (state, data) => ({ kind: 'milestone', text: describeMilestone(state, data) }),
  evolve: (state, data, fact) => insertFact(state.milestones, { ...fact, ...data }),
});

export const reasonGiven = defineEvent({
  type: 'reason-given/1',
  data: z.object({ lineId: id, reason: text }),
  disclosure: 'withheld',
  namesLines: true,
  strikable: true,
  keepsProposal: true,
  line: (state, { lineId, reason }) => ({
    kind: 'decision',
    text: `Begründung zu ${state.linesById.get(lineId)?.number ?? 'einer unbekannten Zeile'}: ${reason}`,
  }),
  evolve: (state, { lineId, reason }, fact) =>
    fileFact(state.laterReasons, submissionIdOf(lineId), { ...fact, reason }),
});

/** A line that is not saved yet has no number, as while it waits in the outbox. */
const numberOf = (state: IncidentState, lineId: string): string =>
  state.linesById.get(lineId)?.number ?? 'Meldung';

const ABOUT_A_MESSAGE = {
  namesLines: true,
  marginal: true,
  strikable: true,
  keepsProposal: true,
} as const;

export const urgencySet = defineEvent({
  type: 'urgency-set/1',
  data: z.object({ lineId: id, urgency: z.enum(URGENCIES) }),
  disclosure: 'whole',
  ...ABOUT_A_MESSAGE,
  line: (state, { lineId, urgency }) => ({
    kind: 'note',
    text: `${numberOf(state, lineId)} hat die Vorrangstufe ${URGENCY_LABELS[urgency]}.`,
  }),
  evolve(state, { lineId, urgency }, fact) {
    append(openHandling(state, lineId).urgencies, { ...fact, urgency });
  },
});

export const linePassed = defineEvent({
  type: 'line-passed/1',
  data: z.object({ lineId: id, position: z.enum(POSITIONS) }),
  disclosure: 'withheld',
  ...ABOUT_A_MESSAGE,
  line: (state, { lineId, position }) => ({
    kind: 'note',
    text: `${numberOf(state, lineId)} weitergegeben an ${POSITION_LABELS[position]}.`,
  }),
  evolve(state, { lineId, position }, fact) {
    append(openHandling(state, lineId).passings, { ...fact, position });
  },
});

export const lineAcknowledged = defineEvent({
  type: 'line-acknowledged/1',
  data: z.object({ lineId: id, position: z.enum(POSITIONS) }),
  disclosure: 'withheld',
  ...ABOUT_A_MESSAGE,
  line: (state, { lineId, position }) => ({
    kind: 'note',
    text: `${numberOf(state, lineId)} quittiert von ${POSITION_LABELS[position]}.`,
  }),
  evolve(state, { lineId, position }, fact) {
    append(openHandling(state, lineId).acknowledgements, { ...fact, lineId, position });
  },
});
