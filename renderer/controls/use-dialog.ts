import { useState, type ReactNode } from 'react';

type Render = (close: () => void) => ReactNode;

/** The open dialog, to be placed in the tree, and the function that opens one. */
export function useDialog(): readonly [ReactNode, (render: Render) => void] {
  const [open, setOpen] = useState<{ readonly render: Render }>();
  return [open?.render(() => setOpen(undefined)), (render) => setOpen({ render })];
}
