import { z } from 'zod';
import { POSITIONS, type Position } from '../../shared/incident/positions';
import { POSITION_SCREENS, SCREENS, type Screen } from '../../shared/incident/screens';
import { changeSeat, useSeat } from '../station/seat';
import { store, useStored } from '../station/stored';

export const SCREEN_LABELS: Readonly<Record<Screen, string>> = {
  command: 'Lage',
  staffing: 'Kräfte',
  level: 'Stufe',
  lebe: 'LEBE',
  cbrn: 'CBRN/E',
  hazmat: 'Gefahrstoffplan',
  radio: 'Funk und Abfrage',
  tallies: 'Vorsichtung',
  documentation: 'Tagebuch',
  patients: 'Patienten',
  care: 'Betreuung, Verstorbene',
  evacuation: 'Evakuierung',
  transport: 'Betten',
  dispatch: 'Disposition',
  proposal: 'Vorschlag',
  vehicles: 'Rettungsmittel',
  'loading-zone': 'Ladezone',
  arrivals: 'Zielkliniken',
  print: 'Drucken',
  closing: 'Abschluss',
};

const KEY = 'screen';
const screenSchema = z.enum(SCREENS);

export function positionOf(screen: Screen): Position | undefined {
  return POSITIONS.find((position) => POSITION_SCREENS[position].some((own) => own === screen));
}

/** A screen of no position, such as printing, leaves the seat's position as it was. */
export function showScreen(screen: Screen | undefined): void {
  const position = screen && positionOf(screen);
  if (position) changeSeat({ position });
  store(KEY, screen);
}

export function useScreen(): Screen {
  const { position } = useSeat();
  return useStored(KEY, screenSchema) ?? position;
}
