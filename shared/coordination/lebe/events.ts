import { z } from 'zod';
import { id, name, optionalName, optionalText, text } from '../../base/fields';
import { joined, sentences } from '../../base/text/phrases';
import { describeChanges } from '../../record/changes';
import { defineEvent } from '../../record/define-event';
import { fileFact, insertFact } from '../../record/facts';
import { OWN_STATION } from '../../scene/logbook/stations';
import { EVAC_ANSWER_LABELS, EVAC_ANSWERS, LEBE_LABELS, lebeFactsSchema } from './lebe';

export const lebeChanged = defineEvent({
  type: 'lebe-changed/1',
  data: lebeFactsSchema.partial(),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line: (_state, changes) => ({
    kind: 'decision',
    text: `LEBE – ${describeChanges(LEBE_LABELS, changes)}`,
  }),
  evolve: (state, changes, fact) => insertFact(state.lebeChanges, { ...fact, changes }),
});

export const yellowZoneReleased = defineEvent({
  type: 'lebe-yellow-released/1',
  data: z.object({ by: z.object({ police: name, own: name }).nullable() }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line: (_state, { by }) => ({
    kind: 'decision',
    text: by
      ? `Gelber Bereich freigegeben durch ${by.police} (Polizei) und ${by.own} (Rettungsdienst).`
      : 'Gelber Bereich gesperrt.',
  }),
  evolve: (state, { by }, fact) => insertFact(state.yellowReleases, { ...fact, by }),
});

export const handoverPointSet = defineEvent({
  type: 'lebe-handover-point-set/1',
  data: z.object({ name }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line: (_state, { name }) => ({ kind: 'decision', text: `Übergabepunkt festgelegt: ${name}.` }),
  evolve: (state, data, fact) => insertFact(state.handoverPoints, { ...fact, ...data }),
});

export const maydayReceived = defineEvent({
  type: 'lebe-mayday-received/1',
  data: z.object({ from: optionalName, text: optionalText }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line: (_state, { from, text }) => ({
    kind: 'occurrence',
    from,
    to: OWN_STATION,
    text: sentences(['MAYDAY!', text]),
  }),
  evolve: (state, data, fact) => insertFact(state.maydays, { ...fact, ...data }),
});

export const evacCalled = defineEvent({
  type: 'lebe-evac-called/1',
  data: z.object({ text, units: z.array(z.object({ id, name })) }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line: (_state, { text, units }) => ({
    kind: 'decision',
    from: OWN_STATION,
    text: sentences([
      'EVAC!',
      text,
      units.length > 0 && `Betrifft: ${joined(units.map(({ name }) => name))}`,
    ]),
  }),
  evolve: (state, data, fact) => insertFact(state.evacs, { ...fact, ...data }),
});

export const evacAnswered = defineEvent({
  type: 'lebe-evac-answered/1',
  data: z.object({ evacId: id, unitId: id, name, answer: z.enum(EVAC_ANSWERS) }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  newsworthy: true,
  line: (_state, { name, answer }) => ({
    kind: 'message',
    from: name,
    to: OWN_STATION,
    text: `Evac, ${name}: ${EVAC_ANSWER_LABELS[answer]}.`,
  }),
  evolve: (state, data, fact) => fileFact(state.evacAnswers, data.evacId, { ...fact, ...data }),
});

export const alarmEnded = defineEvent({
  type: 'lebe-alarm-ended/1',
  data: z.object({ alarmId: id }),
  disclosure: 'whole',
  strikable: true,
  keepsProposal: true,
  line: (state, { alarmId }) => ({
    kind: 'decision',
    text: `${state.evacs.some(({ id }) => id === alarmId) ? 'Evac' : 'Mayday'} ${state.linesById.get(alarmId)?.number ?? ''} beendet.`,
  }),
  evolve: (state, { alarmId }, fact) => fileFact(state.alarmEnds, alarmId, fact),
});
