import { POSITION_LABELS, POSITIONS } from '../../shared/base/positions';
import { type Screen } from '../../shared/base/screens';
import { jumpTo } from '../controls/jump-to';
import { focusArea, focusEntryLine } from '../controls/work-area';
import { askForProposal } from '../coordination/proposal/ask-for-proposal';
import { DOUBTS_KEY, showDoubts } from '../scene/doubts/show-doubts';
import { HANDLING_KEY, toggleHandlingField } from '../scene/logbook/handling-field';
import { REASONS_KEY, showMissingReasons } from '../scene/logbook/reason-chip';
import { shownSiblings, showScreen } from '../shell/screen';
import { AREAS, type Area } from '../shell/work-areas';
import { SIDE_PANEL_KEY, toggleSidePanel } from './side-panel';

export interface KeyBinding {
  /** As printed on a German keyboard. */
  readonly key: string;
  /** Left out for a key that the list of keys explains in other words. */
  readonly label?: string;
  readonly run: () => void;
}

export function goTo(screen: Screen | undefined): void {
  if (screen) showScreen(screen);
  focusEntryLine();
}

function toArea(area: Area): void {
  const inText = document.activeElement?.matches(`[data-area="${area.name}"] [name="text"]`);
  if (inText) focusArea(area.name);
  else jumpTo(area);
}

export const KEY_BINDINGS: readonly KeyBinding[] = [
  ...POSITIONS.map((position, index) => ({
    key: `F${index + 1}`,
    label: POSITION_LABELS[position],
    run: () => goTo(position),
  })),
  { key: 'F5', label: 'Verteilung vorschlagen', run: askForProposal },
  { key: DOUBTS_KEY, label: 'Offene Rückfragen zu den Zahlen', run: showDoubts },
  { key: REASONS_KEY, label: 'Begründungen nachtragen', run: showMissingReasons },
  ...Object.values(AREAS).map((area) => ({
    key: area.key,
    label: area.label,
    run: () => toArea(area),
  })),
  { key: HANDLING_KEY, label: 'Eintrag: Sofort, Blitz, weitergeben', run: toggleHandlingField },
  { key: SIDE_PANEL_KEY, label: 'Checklisten, Merkkarten, Verzeichnis', run: toggleSidePanel },
  {
    key: 'Strg+U',
    label: 'Übersicht: Lagekarte, Einweisung, Kommunikationsplan',
    run: () => goTo('map'),
  },
  { key: 'Strg+P', label: 'Drucken', run: () => goTo('print') },
  ...[1, 2, 3, 4, 5, 6].map((number) => ({
    key: `Strg+${number}`,
    run: () => goTo(shownSiblings()[number - 1]),
  })),
  { key: 'Escape', run: focusEntryLine },
];
