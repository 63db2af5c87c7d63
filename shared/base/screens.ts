import type { Position } from './positions';

/** The screens of each position. The first bears the position's own name. */
export const POSITION_SCREENS = {
  command: ['command', 'staffing', 'level', 'lebe', 'cbrn', 'hazmat'],
  radio: ['radio', 'tallies'],
  documentation: ['documentation', 'patients', 'care', 'evacuation'],
  transport: ['transport', 'dispatch', 'proposal', 'vehicles', 'loading-zone', 'arrivals'],
} as const satisfies Record<Position, readonly string[]>;

/** Screens that every position shares. Each group is shown as tabs, named after its first screen. */
export const SHARED_SCREENS = [
  ['map', 'briefing', 'communications', 'worksheet', 'debriefing'],
  ['print', 'files'],
  ['conflicts'],
] as const;

export const SCREENS = [
  ...Object.values(POSITION_SCREENS).flat(),
  ...SHARED_SCREENS.flat(),
  'closing',
  'network',
] as const;
export type Screen = (typeof SCREENS)[number];
