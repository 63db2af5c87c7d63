import { isPartial, type Adds } from '../../../base/triage/adds';
import type { CountKey } from '../../../base/triage/categories';
import type { Amount } from '../term';

/**
 * To spread into a step: which of these figures the line left unsaid, or added to. A figure that it
 * lowers is stated, so that a message which two stations enter takes nobody off twice.
 */
export function addsOf(keys: readonly CountKey[], amounts: readonly Amount[]): { adds?: Adds } {
  const adds: Adds = {};
  for (const key of keys) {
    const [amount, second] = amounts.filter(({ unit }) => unit.key === key);
    if (!amount) adds[key] = 0;
    else if (amount.sign > 0 && !second) adds[key] = amount.value;
  }
  return isPartial(adds) ? { adds } : {};
}
