import type { SvgIconComponent } from '@mui/icons-material';
import { IconButton } from '@mui/material';
import type { MouseEvent, ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly icon: SvgIconComponent;
  readonly onClick: (event: MouseEvent<HTMLElement>) => void;
  /** Leaves it out of the tab order, for actions that also have a key. */
  readonly skipped?: boolean;
}

export function IconAction({ label, icon: Icon, onClick, skipped }: Props): ReactNode {
  return (
    <IconButton aria-label={label} title={label} onClick={onClick} tabIndex={skipped ? -1 : 0}>
      <Icon />
    </IconButton>
  );
}
