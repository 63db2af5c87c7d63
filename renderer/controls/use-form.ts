import {
  use,
  useCallback,
  useEffect,
  useId,
  useMemo,
  useState,
  useSyncExternalStore,
  type KeyboardEvent,
} from 'react';
import { z } from 'zod';
import { messageOf, Refusal } from '../../shared/base/refusal';
import { SessionContext } from '../shell/session-context';
import { readStored, removeStored, store, useStored, useStoredCount } from '../shell/stored';

const editsSchema = z.record(z.string(), z.string());
type Edits = z.infer<typeof editsSchema>;

export interface Fault {
  readonly field: string;
  readonly message: string;
}

/** What a form hands to each of its inputs. */
export interface FieldState {
  readonly name: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly fault: Fault | undefined;
}

export interface Form<Values> {
  readonly values: Values;
  readonly edited: (keyof Values)[];
  /** The edited fields right now. A submit handler can run before the last edit is rendered. */
  readonly editedNow: () => (keyof Values)[];
  readonly field: (name: keyof Values & string) => FieldState;
  readonly fill: (values: Partial<Values>) => void;
  /** Resets all fields to their defaults, except those in `keep`. */
  readonly reset: (...keep: (keyof Values)[]) => void;
  /** A handler that runs `action` on the values, and shows what it throws at the field concerned. */
  readonly submitting: (action: (values: Values) => unknown) => () => void;
}

const draftKey = (incidentKey: string | undefined, name: string): string =>
  `draft/${incidentKey ?? ''}/${name}`;

/**
 * The storage prefix for drafts. Undefined while reviewing the past, which leaves the drafts
 * untouched.
 */
function useDraftScope(): string | undefined {
  const session = use(SessionContext);
  return useSyncExternalStore(session?.subscribe ?? never, () =>
    session?.reviewedAt === undefined ? session?.key : 'review',
  );
}

const never = (): (() => void) => () => undefined;

/** Fills in a form shown elsewhere on the screen. With `instead`, its earlier edits are dropped. */
export function useFillForm(): (name: string, values: Edits, how?: 'instead') => void {
  const incidentKey = useDraftScope();
  return (name, values, how) => {
    const key = draftKey(incidentKey, name);
    store(key, { ...(how ? {} : readStored(key, editsSchema)), ...values });
  };
}

/** What has been typed into a form that another part of the screen shows. */
export function useDraft(name: string): Partial<Edits> {
  return useStored(draftKey(useDraftScope(), name), editsSchema) ?? {};
}

/** How many rows of a table hold figures that were typed and never reported. */
export function useUnreportedRows(): number {
  return useStoredCount(draftKey(useDraftScope(), 'row/'));
}

export function discardDrafts(incidentKey: string): void {
  removeStored(draftKey(incidentKey, ''));
}

/**
 * Form state. With a `name`, edits survive a change of position and a reload. Only edits are
 * stored, so an untouched field follows its default as the incident changes.
 */
export function useForm<Values extends Record<string, string>>(
  name: string | null,
  defaults: Values | ((edits: Partial<Edits>) => Values),
): Form<Values> {
  const ownId = useId();
  const scope = useDraftScope();
  const incidentKey = use(SessionContext)?.key;
  const key =
    name === null
      ? draftKey(incidentKey, `${performance.timeOrigin}${ownId}`)
      : draftKey(scope, name);
  const edits = useStored(key, editsSchema) ?? {};
  const [fault, setFault] = useState<Fault>();
  useEffect(() => (name === null ? () => store(key, undefined) : undefined), [name, key]);

  const valuesWith = (changes: Edits): Values => ({
    ...(typeof defaults === 'function' ? defaults(changes) : defaults),
    ...changes,
  });
  // Read from storage again: a choice field can be filled by the same key press that submits.
  const present = (): Edits => readStored(key, editsSchema) ?? {};
  const values = valuesWith(edits);
  const fill = useCallback(
    (changes: object): void => {
      setFault(undefined);
      store(key, { ...readStored(key, editsSchema), ...changes });
    },
    [key],
  );
  // A field keeps its handler, so that it need not be drawn again with each change of another.
  const handlerOf = useMemo(() => {
    const handlers = new Map<string, FieldState['onChange']>();
    return (field: string): FieldState['onChange'] => {
      const handler = handlers.get(field) ?? ((value) => fill({ [field]: value }));
      handlers.set(field, handler);
      return handler;
    };
  }, [fill]);
  const blame = (error: unknown): void => {
    const named = error instanceof Refusal ? error.field : undefined;
    const candidates = [
      named,
      document.activeElement?.getAttribute('name'),
      ...Object.keys(values),
    ];
    const field = candidates.find((candidate) => candidate && candidate in values) ?? '';
    setFault({ field, message: messageOf(error) });
  };

  return {
    values,
    edited: Object.keys(edits),
    editedNow: () => Object.keys(present()),
    fill,
    field: (field) => ({
      name: field,
      value: values[field] ?? '',
      onChange: handlerOf(field),
      fault: fault?.field === field ? fault : undefined,
    }),
    reset(...keep) {
      const kept = Object.entries(present()).filter(([field]) => keep.includes(field));
      setFault(undefined);
      store(key, kept.length > 0 ? Object.fromEntries(kept) : undefined);
    },
    submitting: (action) => () => {
      try {
        Promise.resolve(action(valuesWith(present()))).catch(blame);
      } catch (error) {
        blame(error);
      }
    },
  };
}

/** Enter in any input submits; Shift+Enter breaks the line, and a held key counts once. */
export function onEnter(submit: () => void): (event: KeyboardEvent) => void {
  return (event) => {
    const { key, shiftKey, repeat, nativeEvent, target } = event;
    const inInput = target instanceof Element && target.matches('input, select, textarea');
    if (key !== 'Enter' || shiftKey || event.ctrlKey || !inInput || nativeEvent.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    if (!repeat) submit();
  };
}
