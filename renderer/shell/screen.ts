import { z } from 'zod';
import { POSITIONS, type Position } from '../../shared/base/positions';
import { POSITION_SCREENS, SCREENS, SHARED_SCREENS, type Screen } from '../../shared/base/screens';
import { grantedPosition, ownGrant } from './access';
import { changeSeat, currentSeat, useSeat } from './seat';
import { readStored, store, useStored } from './stored';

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
  map: 'Lagekarte',
  briefing: 'Einweisung',
  communications: 'Kommunikationsplan',
  worksheet: 'Arbeitsblatt',
  debriefing: 'Auswertung',
  print: 'Dokumente',
  files: 'Anlagen und Export',
  closing: 'Abschluss',
  network: 'Verbund',
  conflicts: 'Konflikte',
};

const KEY = 'screen';
const screenSchema = z.enum(SCREENS);

export function positionOf(screen: Screen): Position | undefined {
  return POSITIONS.find((position) =>
    POSITION_SCREENS[position].some((candidate) => candidate === screen),
  );
}

const GROUPS: readonly (readonly Screen[])[] = [
  ...Object.values(POSITION_SCREENS),
  ...SHARED_SCREENS,
];

/** The screens that stand as tabs together with this one. */
export function siblingsOf(screen: Screen): readonly Screen[] {
  return GROUPS.find((group) => group.length > 1 && group.includes(screen)) ?? [];
}

/** Whether this device may show a screen: those of its position, or all for the Leitung. */
export function isOpenHere(screen: Screen): boolean {
  const granted = grantedPosition();
  if (!ownGrant() || granted === 'command') return true;
  if (!granted) return false;
  const isShared = SHARED_SCREENS.flat().some((candidate) => candidate === screen);
  return positionOf(screen) === granted || isShared;
}

/**
 * Shows a screen and takes its position. A shared screen, such as printing, keeps the current
 * position.
 */
export function showScreen(screen: Screen | undefined): void {
  if (screen && !isOpenHere(screen)) return;
  const position = screen && positionOf(screen);
  if (position) changeSeat({ position });
  store(KEY, screen);
}

export function useScreen(): Screen {
  const { position } = useSeat();
  const stored = useStored(KEY, screenSchema);
  return stored && isOpenHere(stored) ? stored : position;
}

export function shownSiblings(): readonly Screen[] {
  const stored = readStored(KEY, screenSchema);
  const siblings = stored && isOpenHere(stored) ? siblingsOf(stored) : [];
  return siblings.length > 0 ? siblings : siblingsOf(currentSeat().position);
}
