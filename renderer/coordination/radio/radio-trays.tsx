import type { ReactNode } from 'react';
import { useSeat } from '../../shell/seat';
import { useSessionValue } from '../../shell/session-context';
import { DeparturePrompts } from './departure-prompts';
import { HeldTexts } from './held-texts';

/** What the radio has left for this position to settle. */
export function RadioTrays(): ReactNode {
  const { position } = useSeat();
  const reviewing = useSessionValue(({ reviewedAt }) => reviewedAt !== undefined);
  if (reviewing) return null;
  if (position === 'transport') return <DeparturePrompts />;
  return position === 'radio' && <HeldTexts />;
}
