import type { ReactNode } from 'react';
import { splitIssis } from '../../../shared/coordination/radio/issi';
import { VEHICLES, type MasterVehicle } from '../../../shared/office/master-data/lists';
import { describeCrew } from '../../../shared/scene/vehicles/vehicle';
import type { TableColumn } from '../../controls/data-table';
import { Field } from '../../controls/field';
import { FieldRow } from '../../controls/layout';
import { readVehicle, TypeAndCrewFields, vehicleValues } from '../../scene/vehicles/vehicle-fields';
import { MasterEditor } from './master-editor';
import { VehicleTwinsNotice } from './vehicle-twins-notice';

const COLUMNS: readonly TableColumn<MasterVehicle>[] = [
  { title: 'Funkrufname', cell: ({ callSign }) => <b>{callSign}</b> },
  { title: 'Art', cell: ({ type }) => type },
  { title: 'Stärke', kind: 'figure', cell: describeCrew },
  { title: 'ISSI', cell: ({ issis }) => issis.join(', ') },
];

export function MasterVehicles(): ReactNode {
  return (
    <MasterEditor
      list={VEHICLES}
      name="vehicles"
      empty="Tragen Sie oben die Fahrzeuge Ihres Bereichs ein."
      columns={COLUMNS}
      twins={(vehicles, join) => <VehicleTwinsNotice vehicles={vehicles} onJoin={join} />}
      valuesOf={(vehicle) => ({
        ...vehicleValues(vehicle),
        issis: vehicle?.issis.join(', ') ?? '',
      })}
      read={(values) => ({ ...readVehicle(values), issis: splitIssis(values.issis) })}
      fields={(form, buttons) => (
        <FieldRow>
          <Field {...form.field('callSign')} label="Funkrufname" autoFocus />
          <TypeAndCrewFields field={form.field} />
          <Field {...form.field('issis')} label="ISSI" placeholder="mehrere mit Komma" />
          {buttons}
        </FieldRow>
      )}
    />
  );
}
