import { z } from 'zod';
import { instant, optionalName, optionalText } from '../base/fields';
import { Refusal } from '../base/refusal';
import { joined } from '../base/text/phrases';
import { HOUR, MINUTE } from '../base/time/durations';
import { formatDateTime } from '../base/time/format-time';
import { taskWarning } from '../coordination/roster/task-warning';
import { inputAsMeant } from '../record/amendments';
import { warningSchema, type Deviation, type NewEvent, type Warning } from '../record/event';
import { incidentTime } from '../scene/incident/incident';
import { EARLY_PRIORITY } from '../scene/transports/early-priority';
import { COMMANDS, EVENTS } from './registry';
import type { IncidentState } from './state';
import { struckAlong } from './struck-along';

export const submissionSchema = z.strictObject({
  /** Chosen by the sender. A submission whose id is already in the record is not applied again. */
  id: z.string().regex(/^[\w-]{1,64}$/),
  author: optionalName,
  position: optionalName,
  /** When it happened. Left out, it is the moment that the station takes it. */
  at: instant.optional(),
  /** Why it is done although it draws warnings. */
  reason: optionalText.optional(),
  /** For what has happened already: it is recorded despite warnings, and its reason is then missing. */
  reasonFollows: z.boolean().optional(),
  command: z.strictObject({ type: z.string(), input: z.unknown() }),
});
export type Submission = z.infer<typeof submissionSchema>;

const refusedSchema = z.object({
  status: z.literal('refused'),
  message: z.string(),
  field: z.string().optional(),
});
const needsReasonSchema = z.object({
  status: z.literal('needs-reason'),
  warnings: z.array(warningSchema),
});
export const rejectionSchema = z.discriminatedUnion('status', [refusedSchema, needsReasonSchema]);
export type Rejection = z.infer<typeof rejectionSchema>;

export const outcomeSchema = z.discriminatedUnion('status', [
  z.object({ status: z.literal('saved'), number: z.string() }),
  refusedSchema,
  needsReasonSchema,
]);
export type Outcome = z.infer<typeof outcomeSchema>;

export interface Acceptance {
  readonly status: 'accepted';
  readonly at: number;
  readonly events: readonly NewEvent[];
  readonly deviation: Deviation | undefined;
}

export function eventIdOf(submissionId: string, index: number): string {
  return `${submissionId}.${index}`;
}

/** A clock that is corrected by seconds must not put a new count before the one it replaces. */
export function presentMoment(state: IncidentState, now: number): number {
  return state.lastRecordedAt - now <= MINUTE ? Math.max(now, state.lastRecordedAt) : now;
}

export function describeRejection(rejection: Rejection): string {
  return rejection.status === 'refused'
    ? rejection.message
    : rejection.warnings.map(({ message }) => message).join(' ');
}

export interface Circumstances {
  readonly now: number;
  readonly station?: string;
  /** Warnings that need no reason here, as in an exercise. */
  readonly passesOver?: (warning: Warning) => boolean;
}

/** A mistyped hour reads as yesterday, where the entry would vanish and count for nothing. */
function timeWarning(state: IncidentState, at: number, now: number): Warning[] {
  // With `now` among them, a clock that is set back never asks a reason for an entry.
  const start = Math.min(now, state.openedAt, state.details.alarmAt ?? Infinity);
  return at < start - 2 * HOUR
    ? [
        {
          code: 'before-the-incident',
          message: `${formatDateTime(at, state.zone)} liegt lange vor dem Einsatz. Vertippt? Sonst hilft es, die Alarmzeit einzutragen.`,
        },
      ]
    : [];
}

/** Warnings that the forms show and record, but that turn no program away: earlier releases had none. */
const NEVER_HOLD_UP: readonly string[] = [EARLY_PRIORITY];

/** Judges a submission. The station and the screen run the same function. */
export function decide(
  state: IncidentState,
  submission: Submission,
  { now, station, passesOver }: Circumstances,
): Acceptance | Rejection {
  const { command, reason, reasonFollows } = submission;
  const at = submission.at ?? presentMoment(state, now);
  try {
    const definition = COMMANDS.get(command.type);
    if (!definition) throw new Refusal(`Unbekannter Befehl „${command.type}“.`);
    const eventId = (index: number): string => eventIdOf(submission.id, index);
    const decision = definition.decide(
      state,
      inputAsMeant(definition, command.input, state.amendments),
      {
        at,
        eventId,
        station,
      },
    );
    const tasks = decision.events.map(({ type, data }) => EVENTS.get(type)?.tasks(data) ?? []);
    const warnings = [
      ...timeWarning(state, at, now),
      ...taskWarning(state, tasks, station),
      ...(decision.warnings ?? []),
    ]
      .filter((warning) => reason || !passesOver?.(warning))
      .filter(
        ({ code }) => Boolean(reason) || reasonFollows === true || !NEVER_HOLD_UP.includes(code),
      );
    const lacksReason = warnings.length > 0 && !reason;
    if (lacksReason && !reasonFollows) return { status: 'needs-reason', warnings };
    const deviation = reason || lacksReason ? { warnings, reason: reason ?? '' } : undefined;
    const events = [...decision.events, ...struckAlong(state, decision.events)];
    return { status: 'accepted', at, events, deviation };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { status: 'refused', message: error.message, field: error.field };
  }
}

/** What an accepted submission is going to write, for showing it while it is not yet saved. */
export function summarise(state: IncidentState, { at, events }: Acceptance): string {
  const texts = events.map(({ type, data }) => EVENTS.get(type)?.preview(state, data).text);
  return `${incidentTime(state, at)} ${joined(texts, ' ')}`;
}
