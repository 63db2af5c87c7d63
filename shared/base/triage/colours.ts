import type { CountKey } from './categories';

/** The same in both themes, as on the patient card. Nothing else may use these hues. */
export const TRIAGE_COLOURS: Readonly<Record<CountKey, { fill: string; ink: string }>> = {
  red: { fill: '#d32424', ink: '#ffffff' },
  yellow: { fill: '#ffd43b', ink: '#1a1a1a' },
  green: { fill: '#1f7f37', ink: '#ffffff' },
  blue: { fill: '#1864c9', ink: '#ffffff' },
  dead: { fill: '#111111', ink: '#ffffff' },
  white: { fill: '#ffffff', ink: '#1a1a1a' },
  priority: { fill: '#8a1010', ink: '#ffffff' },
};
