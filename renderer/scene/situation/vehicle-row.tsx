import type { ReactNode } from 'react';
import { readCount } from '../../../shared/base/text/read-typed';
import { reportVehicles } from '../../../shared/scene/situation/commands';
import { pollOfVehicles } from '../../../shared/scene/situation/poll';
import {
  describeListDifference,
  type VehicleFigure,
} from '../../../shared/scene/situation/vehicle-figures';
import {
  perVehicleColumn,
  VEHICLE_COLUMN_LABELS,
  VEHICLE_COLUMNS,
} from '../../../shared/scene/vehicles/types';
import { useCommands } from '../../controls/commands';
import { Due } from '../../controls/layout';
import { RowButton } from '../../controls/row-button';
import { typedTime } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { useSession } from '../../shell/session-context';
import { SectionLabel } from '../sections/section-label';
import { GridCell } from './grid-cell';
import { GridRow } from './grid-row';
import { RowNote } from './row-note';

interface Props {
  readonly figure: VehicleFigure;
  readonly now: number;
  readonly readOnly: boolean;
  readonly start: boolean;
}

export function VehicleRow({ figure, now, readOnly: past, start }: Props): ReactNode {
  const readOnly = past || figure.derived;
  const session = useSession();
  const { submit, act } = useCommands();
  const { placeId, name, section, vehicles, listed, basis } = figure;
  const form = useForm(readOnly ? null : `row/vehicles/${placeId}`, {
    ...perVehicleColumn((column) => String(vehicles[column])),
    time: '',
  });
  const save = (next: () => void): void =>
    form.submitting((values) => {
      const counts = perVehicleColumn((column) => readCount(values[column], column));
      const at = typedTime(session.state, values.time);
      const confirmsRecords =
        basis === 'records' &&
        VEHICLE_COLUMNS.every((column) => counts[column] === vehicles[column]);
      const done = (): void => {
        form.reset();
        next();
      };
      submit(reportVehicles.with({ placeId, vehicles: counts, confirmsRecords }), { at, done });
    })();

  const difference = describeListDifference(figure);
  return (
    <>
      <GridRow
        label={section ? <SectionLabel section={section} /> : name}
        poll={pollOfVehicles(session.state, figure, now)}
        edited={form.edited.length > 0}
        onSave={save}
        onDiscard={() => form.reset()}
        {...{ now, readOnly, start }}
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
      {difference && listed && (
        <RowNote>
          <Due>{difference}</Due>
          {!past && (
            <RowButton
              tabIndex={-1}
              sx={{ py: 0 }}
              onClick={() =>
                act(reportVehicles.with({ placeId, vehicles: listed, confirmsRecords: true }))
              }
            >
              Nach Übersicht zählen
            </RowButton>
          )}
        </RowNote>
      )}
    </>
  );
}
