import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

const unfolders = new Map<string, () => void>();

/** Opens a work area at once, if the screen shows it folded. */
export const unfold = (area: string): void => unfolders.get(area)?.();

/** For a form that takes no room until its key or button is pressed. */
export function useUnfolding(
  area: string,
  openAtFirst = false,
): readonly [boolean, (open: boolean) => void] {
  const [open, setOpen] = useState(openAtFirst);
  useEffect(() => {
    unfolders.set(area, () => flushSync(() => setOpen(true)));
    return () => void unfolders.delete(area);
  }, [area]);
  return [open, setOpen];
}
