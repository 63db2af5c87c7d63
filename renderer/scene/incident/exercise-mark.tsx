import type { ReactNode } from 'react';
import { plain } from '../../controls/plain';

const Mark = plain('span', {
  padding: '2px 8px',
  borderRadius: 4,
  fontSize: 12,
  fontWeight: 800,
  letterSpacing: 1,
  color: 'var(--mui-palette-warning-contrastText)',
  background: 'var(--mui-palette-warning-main)',
});

export function ExerciseMark(): ReactNode {
  return <Mark>ÜBUNG</Mark>;
}
