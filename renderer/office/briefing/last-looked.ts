import { instant } from '../../../shared/base/fields';
import { useSeat } from '../../shell/seat';
import { useSession } from '../../shell/session-context';
import { store, useStored } from '../../shell/stored';

/** When the person at this seat last marked the briefing as seen. Undefined for someone new. */
export function useLastLooked(): readonly [number | undefined, (at: number | undefined) => void] {
  const key = `looked/${useSession().key}/${useSeat().name}`;
  return [useStored(key, instant), (at) => store(key, at)];
}
