import { useEffect, useState } from 'react';
import { focusEntryLine } from './work-area';

/** When a dialog closes and nothing else has taken the focus, it goes back to a field to type in. */
export function useReturnedFocus(): void {
  const [opener] = useState(document.activeElement);
  useEffect(
    () => () => {
      if (document.activeElement !== document.body) return;
      if (
        opener instanceof HTMLElement &&
        opener.isConnected &&
        opener.matches('input, select, textarea')
      )
        opener.focus();
      else focusEntryLine();
    },
    [opener],
  );
}
