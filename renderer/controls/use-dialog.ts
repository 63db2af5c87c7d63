import { useCallback, useState, type ReactNode } from 'react';

type Render = (close: () => void) => ReactNode;
export type OpenDialog = (render: Render) => void;

/** The open dialog, to be placed in the tree, and the function that opens one. */
export function useDialog(): readonly [ReactNode, OpenDialog] {
  const [open, setOpen] = useState<{ readonly render: Render }>();
  const show = useCallback((render: Render) => setOpen({ render }), []);
  return [open?.render(() => setOpen(undefined)), show];
}
