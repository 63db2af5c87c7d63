import { z } from 'zod';
import { useSession, useSessionValue } from './session-context';
import { store, useStored } from './stored';

const checkedSchema = z.array(z.string());

interface Missed {
  /** When the first of them was entered. */
  readonly since: number;
  readonly dismiss: () => void;
}

/** Entries that the station failed to store and that are not in this page's outbox either. */
export function useMissed(): Missed | undefined {
  const session = useSession();
  const key = `missed-checked/${session.key}`;
  const checked = useStored(key, checkedSchema) ?? [];
  const open = (): { id: string; at: number }[] =>
    session.status?.missed.filter(({ id }) => !checked.includes(id) && !session.outbox.knows(id)) ??
    [];
  const since = useSessionValue(() => Math.min(...open().map(({ at }) => at)));
  const dismiss = (): void => store(key, [...checked, ...open().map(({ id }) => id)]);
  return since === Infinity ? undefined : { since, dismiss };
}
