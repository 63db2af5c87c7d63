import type { z } from 'zod';
import { compiled } from '../base/compiled';
import { parseOrRefuse } from '../base/refusal';
import type { WorkingRole } from '../base/roles';
import type { IncidentState } from '../engine/state';
import type { NewEvent, Warning } from './event';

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

/** The paired device that gives a command. */
export interface Sender {
  readonly role: WorkingRole;
  /** As it stands on its entries. */
  readonly position: string;
  /** Those that a seat outside the ELW speaks for. */
  readonly sectionIds: readonly string[];
}

type Permission<Input> = (state: IncidentState, input: Input, sender: Sender) => boolean;

/**
 * `givenBy` names the seats that may give it, beside the station's own window. `permits` narrows that
 * for all but the Leitung. It is required where a section may, which must not act for another.
 */
type Rights<Input> =
  | {
      readonly givenBy: readonly Exclude<WorkingRole, 'section'>[];
      readonly permits?: Permission<Input>;
    }
  | { readonly givenBy: readonly WorkingRole[]; readonly permits: Permission<Input> };

/** As `givenBy`. */
export const WINDOW_ONLY = [] as const;
/** As `permits`, for a command that concerns no section. */
export const always = (): boolean => true;

type CommandSpec<Schema extends z.ZodType> = Rights<z.output<Schema>> & {
  readonly type: string;
  readonly input: Schema;
  /** Its ids name lines, so they stay as they are when twins are joined. */
  readonly namesLines?: true;
  /** Throws a `Refusal` for the impossible. Never changes the state. */
  readonly decide: (
    state: IncidentState,
    input: z.output<Schema>,
    context: CommandContext,
  ) => Decision;
};

export interface CommandDefinition {
  readonly type: string;
  readonly input: z.ZodType;
  readonly givenBy: readonly WorkingRole[];
  /** Faulty input passes, for `decide` to refuse it at its field. */
  readonly permits: Permission<unknown>;
  readonly namesLines: boolean;
  readonly decide: (state: IncidentState, input: unknown, context: CommandContext) => Decision;
}

export function defineCommand<Schema extends z.ZodType>(
  spec: CommandSpec<Schema>,
): CommandDefinition & { readonly with: (input: z.input<Schema>) => Command } {
  const schema = compiled(spec.input);
  return {
    type: spec.type,
    input: spec.input,
    givenBy: spec.givenBy,
    permits(state, input, sender) {
      if (!spec.permits) return true;
      const parsed = spec.input.safeParse(input);
      return !parsed.success || spec.permits(state, parsed.data, sender);
    },
    namesLines: spec.namesLines ?? false,
    with: (input) => ({ type: spec.type, input }),
    decide: (state, input, context) => spec.decide(state, parseOrRefuse(schema(), input), context),
  };
}

/** The warning as a list of one where it applies, to be spread into a decision. */
export function warnIf(applies: boolean, code: string, message: string): Warning[] {
  return applies ? [{ code, message }] : [];
}
