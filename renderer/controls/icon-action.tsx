import type { SvgIconComponent } from '@mui/icons-material';
import type { MouseEvent, ReactNode } from 'react';
import { COLOURS, TOUCH } from '../shell/theme';
import { plain } from './plain';

const RoundButton = plain('button', {
  display: 'inline-flex',
  flex: 'none',
  alignItems: 'center',
  justifyContent: 'center',
  margin: 0,
  padding: 4,
  border: 0,
  borderRadius: '50%',
  background: 'none',
  color: 'var(--mui-palette-action-active)',
  verticalAlign: 'middle',
  cursor: 'pointer',
  '&:hover': { background: COLOURS.hover },
  '& svg': { fontSize: 18 },
  [TOUCH]: { minHeight: 40, minWidth: 40 },
});

interface Props {
  readonly label: string;
  readonly icon: SvgIconComponent;
  readonly onClick: (event: MouseEvent<HTMLElement>) => void;
  /** Leaves it out of the tab order, for actions that also have a key. */
  readonly skipped?: boolean;
}

export function IconAction({ label, icon: Icon, onClick, skipped }: Props): ReactNode {
  return (
    <RoundButton
      type="button"
      aria-label={label}
      title={label}
      onClick={onClick}
      tabIndex={skipped ? -1 : 0}
    >
      <Icon />
    </RoundButton>
  );
}
