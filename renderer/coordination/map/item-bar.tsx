import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { TONE_LOOKS, TONES } from '../../../shared/coordination/map/item';
import { Field } from '../../controls/field';
import { FieldRow } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { onEnter, type Form } from '../../controls/use-form';
import { COLOURS } from '../../shell/theme';
import type { Looks, Tool } from './tool';

const TONE_CHOICES = TONES.map((value) => ({ value, label: TONE_LOOKS[value].label }));

const Bar = plain(FieldRow, {
  flex: 'none',
  minHeight: 54,
  padding: '10px 10px 6px',
  borderTop: `1px solid ${COLOURS.rule}`,
  '& > p': { flex: 1, margin: 0, fontSize: 13 },
});

interface Props {
  readonly kind: Tool['kind'] | undefined;
  readonly hint: string;
  readonly form: Form<Looks>;
  readonly action: string;
  readonly onSubmit: () => void;
  readonly children?: ReactNode;
}

/** Under the map: the fields of what is being drawn, or has been clicked. */
export function ItemBar({ kind, hint, form, action, onSubmit, children }: Props): ReactNode {
  const isDrawn = kind === 'route' || kind === 'area' || kind === 'zone';
  return (
    <Bar data-area="map-item" onKeyDown={onEnter(onSubmit)}>
      <p>{hint}</p>
      {kind && kind !== 'section' && (
        <Field {...form.field('label')} label="Beschriftung" width={190} />
      )}
      {kind === 'zone' && (
        <Field {...form.field('radius')} label="Radius in m" width={100} numeric />
      )}
      {isDrawn && (
        <Field {...form.field('tone')} label="Linie" width={140} options={TONE_CHOICES} />
      )}
      {action && (
        <Button variant="contained" onClick={onSubmit}>
          {action}
        </Button>
      )}
      {children}
    </Bar>
  );
}
