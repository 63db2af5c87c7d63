import { z } from 'zod';
import { id, optionalText, text } from '../../base/fields';
import { quoted, sentences } from '../../base/text/phrases';
import { defineEvent } from '../../record/define-event';
import { submissionIdOf } from '../../record/event';
import { fileFact, insertFact } from '../../record/facts';
import { entrySchema } from './entry';
import { describeMilestone, MILESTONES } from './milestones';
import { describeOrder } from './orders';

export const entryWritten = defineEvent({
  type: 'entry-written/1',
  data: entrySchema.extend({ corrects: id.optional() }),
  disclosure: 'to-its-parties',
  strikable: true,
  alsoStruckBy: ['documentation'],
  keepsProposal: true,
  line: (_state, entry) => ({ typed: true, ...entry }),
  evolve(state, { corrects }, fact) {
    const done = corrects === undefined ? undefined : state.completions.get(corrects);
    if (done) state.completions.set(fact.id, [...done]);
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
    if (open) state.strikes.set(lineId, { ...fact, reason });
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
  movesNobody: true,
  keepsProposal: true,
  line: (state, { lineId, reason }) => ({
    kind: 'decision',
    text: `Begründung zu ${state.linesById.get(lineId)?.number ?? 'einer unbekannten Zeile'}: ${reason}`,
  }),
  evolve: (state, { lineId, reason }, fact) =>
    fileFact(state.laterReasons, submissionIdOf(lineId), { ...fact, reason }),
});
