import type { z } from 'zod';
import { compiled } from '../base/compiled';
import type { AccessRole, Task, WorkingRole } from '../base/roles';
import type { IncidentState } from '../engine/state';
import type { NewEvent, Wording } from './event';
import type { Fact } from './facts';
import type { LineContent, LineKind, Routine } from './line';

/**
 * What a seat outside the ELW, such as a section or the wall display, receives of an event: nothing,
 * all of it, all of it if that seat wrote, sent or got it, or what a function leaves of it. A section
 * also gets every event about its own patients.
 */
type Disclosure<Data> =
  'withheld' | 'whole' | 'to-its-parties' | ((data: Data, role: AccessRole) => Data);

interface EventSpec<Schema extends z.ZodType, Data = z.output<Schema>> {
  /** A past-tense name and a version. A changed shape is a new version. */
  readonly type: `${string}/${number}`;
  readonly data: Schema;
  readonly disclosure: Disclosure<Data>;
  /** Among several stations, one that holds none of these tasks needs a reason to record it. */
  readonly tasks?: readonly Task[] | ((data: Data) => readonly Task[]);
  /** Whether striking its line through takes the event's effect back. */
  readonly strikable?: true;
  /** Seats that may strike it although another position entered it. */
  readonly alsoStruckBy?: readonly WorkingRole[];
  /** A proposal that was made before it is still current. */
  readonly keepsProposal?: true;
  /** The briefing lists it, although it is neither typed nor a decision. */
  readonly newsworthy?: true;
  /** It comes in runs, which the screen folds into one row that counts them by this name. */
  readonly routine?: Routine;
  /** What it says is noted at the line that it names, so the screen needs no row for it. */
  readonly marginal?: true;
  /** Its ids name lines, so they stay as they are when twins are joined. */
  readonly namesLines?: true;
  /** Fields that are read more wisely now than when the type was released. Its line takes them as stored. */
  readonly wordedAsStored?: readonly (keyof Data & string)[];
  /**
   * Changes the state as undo.ts says. Must not throw: an event is a fact, even where it does not
   * fit. If it does, its line is marked.
   */
  readonly evolve?: (state: IncidentState, data: Data, fact: Fact) => void;
}

/** Its line in the Einsatztagebuch, worded from the state before the event. */
type LineSpec<Data> =
  | {
      readonly kind?: undefined;
      readonly line: (state: IncidentState, data: Data) => LineContent;
    }
  | {
      /** For a frequent type whose lines are a wording of one kind: a stored one then spares `line`. */
      readonly kind: LineKind;
      readonly line: (state: IncidentState, data: Data) => Wording;
    };

export interface EventDefinition {
  readonly type: string;
  readonly data: z.ZodType;
  /** A function gives null for data that does not have the type's shape. */
  readonly disclosure: Disclosure<unknown>;
  readonly tasks: (data: unknown) => readonly Task[];
  readonly strikable: boolean;
  readonly alsoStruckBy: readonly WorkingRole[];
  readonly keepsProposal: boolean;
  readonly newsworthy: boolean;
  readonly routine: Routine | undefined;
  readonly marginal: boolean;
  readonly namesLines: boolean;
  /** The line that an event would write. */
  readonly preview: (state: IncidentState, data: unknown) => LineContent;
  /** Returns nothing, and changes nothing, where the data does not have the type's shape. */
  readonly apply: (
    state: IncidentState,
    data: unknown,
    fact: Fact,
    wording: Wording | undefined,
  ) => LineContent | undefined;
}

const worded = (kind: LineKind, { text, from, to }: Wording): LineContent => ({
  kind,
  text,
  from,
  to,
});

export function defineEvent<Schema extends z.ZodType>(
  spec: EventSpec<Schema> & LineSpec<z.output<Schema>>,
): EventDefinition & { readonly with: (data: z.output<Schema>) => NewEvent } {
  const { disclosure, tasks = [] } = spec;
  const schema = compiled(spec.data);
  function asWorded(data: z.output<Schema>, stored: unknown): z.output<Schema> {
    const { wordedAsStored } = spec;
    if (!wordedAsStored) return data;
    const kept = Object.entries(stored ?? {}).filter(([key]) =>
      wordedAsStored.some((field) => field === key),
    );
    return Object.assign({}, data, Object.fromEntries(kept));
  }
  function lineOf(
    state: IncidentState,
    data: z.output<Schema>,
    stored: unknown,
    wording?: Wording,
  ): LineContent {
    if (spec.kind) return worded(spec.kind, wording ?? spec.line(state, asWorded(data, stored)));
    const line = spec.line(state, asWorded(data, stored));
    return wording ? { ...line, text: wording.text, from: wording.from, to: wording.to } : line;
  }
  return {
    type: spec.type,
    data: spec.data,
    disclosure:
      typeof disclosure === 'string'
        ? disclosure
        : (stored, role) => {
            const parsed = schema().safeParse(stored);
            return parsed.success ? disclosure(parsed.data, role) : null;
          },
    tasks: (data) => (typeof tasks === 'function' ? tasks(schema().parse(data)) : tasks),
    strikable: spec.strikable ?? false,
    alsoStruckBy: spec.alsoStruckBy ?? [],
    keepsProposal: spec.keepsProposal ?? false,
    newsworthy: spec.newsworthy ?? false,
    routine: spec.routine,
    marginal: spec.marginal ?? false,
    namesLines: spec.namesLines ?? false,
    with: (data) => ({ type: spec.type, data }),
    preview: (state, data) => lineOf(state, schema().parse(data), data),
    apply(state, stored, fact, wording) {
      const parsed = schema().safeParse(stored);
      if (!parsed.success) return undefined;
      const line = lineOf(state, parsed.data, stored, wording);
      spec.evolve?.(state, parsed.data, fact);
      return line;
    },
  };
}
