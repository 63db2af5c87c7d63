import { z } from 'zod';
import { id, optionalName, positiveCount, text } from '../../base/fields';
import { POSITIONS } from '../../base/positions';
import { Refusal } from '../../base/refusal';
import { shortened } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { defineCommand, type CommandContext, type Decision } from '../../record/define-command';
import { describing } from '../patients/describing';
import { patientMoved, patientTriaged } from '../patients/events';
import { requirePatient } from '../patients/patients';
import { SCENE } from '../sections/section';
import { countReported } from '../situation/events';
import { figureOf } from '../situation/figures';
import { countReportSchema } from '../situation/reports';
import { identifyTransport } from '../transports/commands';
import { decideDeparture, departureInputSchema } from '../transports/departing';
import { answerId, type Doubt, type Effect } from './doubt';
import { openDoubts } from './doubts';
import { doubtAnswered } from './events';

const inputSchema = z.strictObject({
  key: text,
  answer: text,
  /** For an answer that asks which card. */
  patientId: id.optional(),
  /** For one that records departures: where to, with what, and how many if not all. */
  hospitalId: id.optional(),
  vehicle: optionalName.default(''),
  count: positiveCount.optional(),
});
type Input = z.output<typeof inputSchema>;

/** They have long left, so doctrine is not asked about. The board shows any bed that is overbooked. */
function departures(
  state: IncidentState,
  { sectionId }: Doubt,
  { category, at, count: missing }: Extract<Effect, { records: 'departures' }>,
  { hospitalId, vehicle, count = missing }: Input,
): Decision {
  if (hospitalId === undefined) throw new Refusal('Bitte das Krankenhaus angeben.', 'hospital');
  if (count > missing) throw new Refusal(`Es fehlen nur ${missing}.`, 'count');
  const shared = category === 'green' ? count : 1;
  if (shared < count && vehicle !== '')
    throw new Refusal('Nur Patienten GRÜN teilen sich ein Fahrzeug.', 'vehicle');
  const input = departureInputSchema.parse({ sectionId, category, hospitalId, vehicle });
  const [event] = decideDeparture(state, input, at).events;
  return { events: event ? Array.from({ length: count }, () => ({ ...event, at })) : [] };
}

function decideAnswer(state: IncidentState, input: Input, context: CommandContext): Decision {
  const doubt = openDoubts(state).find(({ key }) => key === input.key);
  const answer = doubt?.answers.find((other) => answerId(other) === input.answer);
  if (!doubt || !answer) throw new Refusal('Diese Rückfrage ist schon geklärt oder überholt.');
  const { key, sectionId } = doubt;
  const { effect, label } = answer;
  switch (effect.records) {
    case 'rulings': {
      const wording = { question: shortened(doubt.text, 2000), answer: label };
      const event = doubtAnswered.with({
        key,
        sectionId,
        ...wording,
        rulings: [...effect.rulings],
      });
      // An answer never counts as older than what it is about, whatever this clock says.
      return { events: [{ ...event, at: Math.max(context.at, doubt.at) }] };
    }
    case 'empty-estimate': {
      const { counts, cards } = figureOf(state, SCENE);
      const rest = { ...cards, dead: counts.dead, white: counts.white };
      return { events: [countReported.with(countReportSchema.parse({ sectionId, counts: rest }))] };
    }
    case 'priority': {
      const { id: patientId, triage } = requirePatient(state, effect.patientId);
      return {
        events: [patientTriaged.with({ patientId, triage: { ...triage, priority: true } })],
      };
    }
    case 'need': {
      const { id: patientId, details } = requirePatient(state, effect.patientId);
      return {
        events: [describing(patientId, { ...details, needs: [...details.needs, effect.need] })],
      };
    }
    case 'moves':
      return {
        events: effect.moves.map(({ patientId, at }) => ({
          ...patientMoved.with({ patientId, sectionId }),
          at,
        })),
      };
    case 'card': {
      const { departureId, patientId = input.patientId } = effect;
      if (patientId === undefined) throw new Refusal('Bitte die Karte angeben.', 'card');
      return identifyTransport.decide(state, { departureId, patientId }, context);
    }
    case 'departures':
      return departures(state, doubt, effect, input);
  }
}

/** An answer is undone by striking its line. */
export const answerDoubt = defineCommand({
  type: 'answer-doubt',
  input: inputSchema,
  givenBy: POSITIONS,
  decide: decideAnswer,
});
