import type { Status } from '../../../shared/engine/protocol/network';
import { useSessionValue } from '../../shell/session-context';

const NONE: Status['awaited'] = [];

/** The attached files that are still on their way from another station. */
export function useAwaited(): Status['awaited'] {
  return useSessionValue(({ status }) => (status?.awaited.length ? status.awaited : NONE));
}
