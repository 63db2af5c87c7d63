import { useEffect, useState } from 'react';
import { messageOf } from '../../shared/base/refusal';

export interface Fetched<Value> {
  readonly value?: Value;
  readonly problem?: string;
}

/** Runs `load` whenever it changes. Until it is done, there is neither a value nor a problem. */
export function useFetched<Value>(load: () => Promise<Value>): Fetched<Value> {
  const [result, setResult] = useState<Fetched<Value> & { readonly of?: unknown }>({});
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setResult({ value, of: load }),
      (error: unknown) => wanted && setResult({ problem: messageOf(error), of: load }),
    );
    return () => {
      wanted = false;
    };
  }, [load]);
  return result.of === load ? result : {};
}
