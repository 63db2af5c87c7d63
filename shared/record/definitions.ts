import type { z } from 'zod';
import { compiled } from '../base/compiled';
import { parseOrRefuse } from '../base/refusal';
import type { IncidentState } from '../engine/state';
import type { NewEvent, Warning } from './event';
import type { Fact } from './facts';
import type { LineContent } from './line';

interface EventSpec<Schema extends z.ZodType> {
  /** A past-tense name and a version. A changed shape is a new version. */
  readonly type: `${string}/${number}`;
  readonly data: Schema;
  /** Whether striking its line through takes the event's effect back. */
  readonly strikable?: true;
  /** It has no bearing on any patient's record, departure or move. */
  readonly movesNobody?: true;
  /** Its line in the Einsatztagebuch, worded from the state before the event. */
  readonly line: (state: IncidentState, data: z.output<Schema>, fact: Fact) => LineContent;
  /** Must not throw: an event is a fact, even where it does not fit. If it does, its line is marked. */
  readonly evolve?: (state: IncidentState, data: z.output<Schema>, fact: Fact) => void;
}

export interface EventDefinition {
  readonly type: string;
  readonly data: z.ZodType;
  readonly strikable: boolean;
  readonly movesNobody: boolean;
  /** The line that an event would write. */
  readonly preview: EventDefinition['apply'];
  /** Returns nothing, and changes nothing, where the data does not have the type's shape. */
  readonly apply: (state: IncidentState, data: unknown, fact: Fact) => LineContent | undefined;
}

export function defineEvent<Schema extends z.ZodType>(
  spec: EventSpec<Schema>,
): EventDefinition & { readonly with: (data: z.output<Schema>) => NewEvent } {
  const schema = compiled(spec.data);
  return {
    type: spec.type,
    data: spec.data,
    movesNobody: spec.movesNobody ?? false,
    strikable: spec.strikable ?? false,
    with: (data) => ({ type: spec.type, data }),
    preview: (state, data, fact) => spec.line(state, spec.data.parse(data), fact),
    apply(state, stored, fact) {
      const parsed = schema().safeParse(stored);
      if (!parsed.success) return undefined;
      const line = spec.line(state, parsed.data, fact);
      spec.evolve?.(state, parsed.data, fact);
      return line;
    },
  };
}

export interface Command {
  readonly type: string;
  readonly input: unknown;
}

export interface CommandContext {
  /** When the thing happened. */
  readonly at: number;
  /** The id that the command's n-th event will get, counted from 0. */
  readonly eventId: (index: number) => string;
  /** The id of the station that takes it. An exercise has none. */
  readonly station?: string;
}

export interface Decision {
  readonly events: readonly NewEvent[];
  readonly warnings?: readonly Warning[];
}

interface CommandSpec<Schema extends z.ZodType> {
  readonly type: string;
  readonly input: Schema;
  /** Throws a `Refusal` for the impossible. Never changes the state. */
  readonly decide: (
    state: IncidentState,
    input: z.output<Schema>,
    context: CommandContext,
  ) => Decision;
}

export interface CommandDefinition {
  readonly type: string;
  readonly input: z.ZodType;
  readonly decide: (state: IncidentState, input: unknown, context: CommandContext) => Decision;
}

export function defineCommand<Schema extends z.ZodType>(
  spec: CommandSpec<Schema>,
): CommandDefinition & { readonly with: (input: z.input<Schema>) => Command } {
  return {
    type: spec.type,
    input: spec.input,
    with: (input) => ({ type: spec.type, input }),
    decide: (state, input, context) =>
      spec.decide(state, parseOrRefuse(spec.input, input), context),
  };
}

/** The warning as a list of one where it applies, to be spread into a decision. */
export function warnIf(applies: boolean, code: string, message: string): Warning[] {
  return applies ? [{ code, message }] : [];
}
