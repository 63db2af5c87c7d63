import { useEffect, useState } from 'react';
import { messageOf } from '../../shared/base/refusal';
import type { Fetched } from './use-fetched';

export interface Polled<Value> extends Fetched<Value | null> {
  /** Loads at once, after a change. */
  readonly reload: () => void;
}

/**
 * Loads again after each `interval`, unless the answer is `null`, which means "not set up". A failure
 * takes the value away, so that a stale one is never shown as fresh.
 */
export function usePolled<Value>(
  load: () => Promise<Value | null>,
  interval: number,
): Polled<Value> {
  const [result, setResult] = useState<Fetched<Value | null>>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    let wanted = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const poll = async (): Promise<void> => {
      const loaded = await load().then(
        (value): Fetched<Value | null> => ({ value }),
        (error: unknown): Fetched<Value | null> => ({ problem: messageOf(error) }),
      );
      if (!wanted) return;
      setResult((before) => (JSON.stringify(before) === JSON.stringify(loaded) ? before : loaded));
      if (loaded.value !== null) timer = setTimeout(() => void poll(), interval);
    };
    void poll();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [load, interval, round]);
  return { ...result, reload: () => setRound((before) => before + 1) };
}
