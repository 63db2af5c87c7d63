import type { ReactNode } from 'react';
import { reportVehicles } from '../../shared/situation/commands';
import { pollOfVehicles } from '../../shared/situation/poll';
import {
  perVehicleColumn,
  VEHICLE_COLUMN_LABELS,
  VEHICLE_COLUMNS,
  type VehicleFigure,
} from '../../shared/situation/vehicle-figures';
import { readCount } from '../../shared/text/read-typed';
import { typedTime } from '../controls/time-field';
import { useForm } from '../controls/use-form';
import { SectionLabel } from '../sections/section-label';
import { useDesk } from '../station/desk';
import { useSession } from '../station/session-context';
import { GridCell } from './grid-cell';
import { GridRow } from './grid-row';

interface Props {
  readonly figure: VehicleFigure;
  readonly now: number;
  readonly readOnly: boolean;
}

export function VehicleRow({ figure, now, readOnly }: Props): ReactNode {
  const session = useSession();
  const { submit } = useDesk();
  const { placeId, name, section, vehicles } = figure;
  const form = useForm(readOnly ? null : `vehicles/${placeId}`, {
    ...perVehicleColumn((column) => String(vehicles[column])),
    time: '',
  });
  const save = (next: () => void): void =>
    form.submitting((values) => {
      const counts = perVehicleColumn((column) => readCount(values[column], column));
      const at = typedTime(session.state, values.time);
      submit(reportVehicles.with({ placeId, vehicles: counts }), { at });
      form.reset();
      next();
    })();

  return (
    <GridRow
      label={section ? <SectionLabel section={section} /> : name}
      poll={pollOfVehicles(figure, now)}
      edited={form.edited.length > 0}
      onSave={save}
      onDiscard={() => form.reset()}
      {...{ now, readOnly }}
    >
      {VEHICLE_COLUMNS.map((column) => (
        <GridCell
          key={column}
          {...form.field(column)}
          label={`${name} ${VEHICLE_COLUMN_LABELS[column]}`}
          edited={form.edited.includes(column)}
          readOnly={readOnly}
          numeric
        />
      ))}
      <td colSpan={2} />
      <GridCell
        {...form.field('time')}
        label={`${name} Zeit`}
        edited={form.edited.includes('time')}
        placeholder={readOnly ? undefined : 'jetzt'}
        readOnly={readOnly}
      />
    </GridRow>
  );
}
