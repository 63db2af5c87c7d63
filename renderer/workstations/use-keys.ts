import { flushSync } from 'react-dom';
import { useHotkeys } from 'react-hotkeys-hook';
import { focusArea } from '../controls/work-area';
import { focusEntryLine } from '../logbook/entry-line';
import { type Area, AREAS } from './areas';
import { SCREEN_KEYS, SCREENS, showScreen } from './screen';

function jumpTo(area: Area): void {
  const inText = document.activeElement?.matches(`[data-area="${area.name}"] [name="text"]`);
  if (focusArea(area.name, inText ? undefined : area.field)) return;
  flushSync(() => showScreen(area.home));
  focusArea(area.name, area.field);
}

const ACTIONS = new Map<string, () => void>([
  ['escape', focusEntryLine],
  ...Object.values(AREAS).map((area) => [area.key, () => jumpTo(area)] as const),
  ...SCREENS.flatMap((screen) => {
    const key = SCREEN_KEYS[screen];
    const show = (): void => {
      showScreen(screen);
      focusEntryLine();
    };
    return key ? [[key, show] as const] : [];
  }),
]);
const HOTKEYS = new Map(
  [...ACTIONS].map(([key, action]) => [key.replace('Strg', 'ctrl').toLowerCase(), action]),
);

/** The keys work from inside any field, but leave an open dialog or menu alone. */
export function useKeys(): void {
  useHotkeys(
    [...HOTKEYS.keys()],
    (_event, { hotkey }) => {
      if (!document.querySelector('.MuiModal-root')) HOTKEYS.get(hotkey)?.();
    },
    { enableOnFormTags: true, preventDefault: true },
  );
}
