import { useHotkeys } from 'react-hotkeys-hook';
import { KEY_BINDINGS } from './keys';

const HOTKEYS = new Map(
  KEY_BINDINGS.map(({ key, run }) => [key.replace('Strg', 'ctrl').toLowerCase(), run]),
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
