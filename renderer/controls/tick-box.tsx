import type { ReactNode } from 'react';
import { COLOURS, TOUCH } from '../shell/theme';
import { plain } from './plain';

const Label = plain('label', {
  display: 'flex',
  alignItems: 'flex-start',
  gap: 8,
  fontSize: 13,
  cursor: 'pointer',
  '& input': { flex: 'none', width: 17, height: 17, margin: '1px 0', accentColor: COLOURS.ink },
  [TOUCH]: { minHeight: 40, alignItems: 'center' },
});

interface Props {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly className?: string;
  readonly children: ReactNode;
}

export function TickBox({ checked, onChange, className, children }: Props): ReactNode {
  return (
    <Label className={className}>
      <input
        type="checkbox"
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
      <span>{children}</span>
    </Label>
  );
}
