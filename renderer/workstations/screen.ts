import { z } from 'zod';
import { isPosition, POSITION_LABELS, POSITIONS } from '../../shared/incident/positions';
import { changeSeat, useSeat } from '../station/seat';
import { store, useStored } from '../station/stored';

export const SCREENS = [...POSITIONS, 'print', 'closing'] as const;
export type Screen = (typeof SCREENS)[number];

export const SCREEN_LABELS: Readonly<Record<Screen, string>> = {
  ...POSITION_LABELS,
  print: 'Drucken',
  closing: 'Abschluss',
};

export const SCREEN_KEYS: Readonly<Partial<Record<Screen, string>>> = {
  command: 'F1',
  radio: 'F2',
  documentation: 'F3',
  transport: 'F4',
  print: 'Strg+P',
};

const KEY = 'screen';
const screenSchema = z.enum(SCREENS);

/** A screen that is no position, such as printing, leaves the seat's position as it was. */
export function showScreen(screen: Screen | undefined): void {
  if (screen && isPosition(screen)) changeSeat({ position: screen });
  store(KEY, screen);
}

export function useScreen(): Screen {
  const { position } = useSeat();
  return useStored(KEY, screenSchema) ?? position;
}
