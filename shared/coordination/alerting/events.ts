import { z } from 'zod';
import { count, id, name, text } from '../../base/fields';
import { joined, sentences } from '../../base/text/phrases';
import { describeForces } from '../../plans/forces';
import { MEASURE_LABELS, MEASURES } from '../../plans/measures';
import { forcesSchema, planSchema, roleSchema } from '../../plans/plan';
import { defineEvent } from '../../record/define-event';
import { fileFact, insertFact } from '../../record/facts';
import { describeOrder } from '../../scene/logbook/orders';
import { levelTitle, unitKey } from './alerting';

export const planChanged = defineEvent({
  type: 'plan-changed/1',
  data: z.object({ plan: planSchema }),
  disclosure: 'whole',
  line: (_state, { plan }) => ({ kind: 'decision', text: `Es gilt jetzt der Plan ${plan.title}.` }),
  evolve(state, { plan }) {
    state.plan = plan;
  },
});

export const hazmatPlanAdded = defineEvent({
  type: 'hazmat-plan-added/1',
  data: z.object({ plan: planSchema }),
  disclosure: 'whole',
  strikable: true,
  line: (_state, { plan }) => ({
    kind: 'decision',
    text: `Zusätzlich gilt der Plan ${plan.title}.`,
  }),
  evolve: (state, { plan }, fact) => insertFact(state.hazmatPlans, { ...fact, plan }),
});

export const levelDeclared = defineEvent({
  type: 'level-declared/1',
  data: z.object({
    role: roleSchema,
    planId: name,
    level: name,
    lists: z.array(z.string()),
    forces: forcesSchema,
  }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line: (_state, { role, level }) => ({
    kind: 'decision',
    text: `${levelTitle(role, level)} festgelegt.`,
  }),
  evolve: (state, data, fact) => insertFact(state.levels, { ...fact, ...data }),
});

export const figuresStated = defineEvent({
  type: 'level-figures-stated/1',
  data: z.object({
    figures: z.partialRecord(z.enum(MEASURES), count),
    /** What the record gave at that moment. */
    recorded: z.partialRecord(z.enum(MEASURES), z.int()),
  }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line(_state, { figures }) {
    const stated = MEASURES.map(
      (measure) =>
        figures[measure] !== undefined && `${MEASURE_LABELS[measure]} ${figures[measure]}`,
    );
    return {
      kind: 'decision',
      text: `Für die Stufe gilt: ${joined(stated) || 'allein die Lagetabelle'}.`,
    };
  },
  evolve: (state, data, fact) => insertFact(state.statedFigures, { ...fact, ...data }),
});

export const situationNoted = defineEvent({
  type: 'level-situation-noted/1',
  data: z.object({ situation: text, applies: z.boolean() }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line: (_state, { situation, applies }) => ({
    kind: 'occurrence',
    text: `${applies ? 'Trifft zu' : 'Trifft nicht mehr zu'}: ${situation}`,
  }),
  evolve: (state, { situation, applies }, fact) =>
    fileFact(state.notedSituations, situation, { ...fact, applies }),
});

export const unitReported = defineEvent({
  type: 'unit-reported/1',
  data: z.object({ role: roleSchema, unit: name, alerted: count, arrived: count }),
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  routine: { one: 'Kräftemeldung', many: 'Kräftemeldungen' },
  line: (_state, { unit, alerted, arrived }) => ({
    kind: 'message',
    text: `${unit}: ${alerted} alarmiert, davon ${arrived} eingetroffen.`,
  }),
  evolve: (state, data, fact) =>
    fileFact(state.unitReports, unitKey(data.role, data.unit), { ...fact, ...data }),
});

export const requestWithdrawn = defineEvent({
  type: 'level-request-withdrawn/1',
  data: z.object({ orderId: id }),
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  line(state, { orderId }) {
    const order = state.linesById.get(orderId);
    const which = order ? describeOrder(order) : 'Unbekannte Anforderung';
    return { kind: 'note', text: `${which} zurückgenommen, da eine niedrigere Stufe gilt.` };
  },
  evolve: (state, { orderId }, fact) =>
    fileFact(state.completions, orderId, { ...fact, withdrawn: true }),
});

export const forcesAlerted = defineEvent({
  type: 'forces-alerted/1',
  data: z.object({ role: roleSchema, forces: forcesSchema, orderIds: z.array(id) }),
  disclosure: 'withheld',
  strikable: true,
  keepsProposal: true,
  line(state, { forces, orderIds }) {
    const numbers = joined(orderIds.map((orderId) => state.linesById.get(orderId)?.number));
    return {
      kind: 'message',
      text: sentences([
        joined(['Alles ist alarmiert', describeForces(forces)], ': '),
        numbers && `Damit erledigt: ${numbers}`,
      ]),
    };
  },
  evolve(state, { role, forces, orderIds }, fact) {
    insertFact(state.alertedForces, { ...fact, role, forces });
    for (const orderId of orderIds) fileFact(state.completions, orderId, fact);
  },
});
