import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { sameName, type Choice } from '../../../shared/base/text/names';
import { joined } from '../../../shared/base/text/phrases';
import type { IncidentState } from '../../../shared/engine/state';
import { HOSPITALS, type MasterHospital } from '../../../shared/office/master-data/lists';
import { bedBoard, hospitalDataOf } from '../../../shared/scene/hospitals/beds';
import { addHospital, restateHospital } from '../../../shared/scene/hospitals/commands';
import {
  hospitalKey,
  hospitalLabel,
  labelWithCity,
  type HospitalData,
} from '../../../shared/scene/hospitals/hospital';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { FormPanel } from '../../controls/form-panel';
import { useForm } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { useIncident } from '../../shell/session-context';
import { useMasterList } from '../../shell/use-master-list';
import { AREAS } from '../../shell/work-areas';
import { HospitalFields, hospitalValues, readHospital } from './hospital-fields';

interface Known {
  readonly data: HospitalData;
  /** Set if the hospital is on the board already. */
  readonly hospitalId?: string;
}

function knownHospitals(state: IncidentState, master: readonly MasterHospital[]): Choice<Known>[] {
  const board = bedBoard(state);
  const present = new Set(board.map(({ hospital }) => hospitalKey(hospital)));
  return [
    ...board.map((row) => ({
      value: { data: hospitalDataOf(row), hospitalId: row.hospital.id },
      label: hospitalLabel(state, row.hospital),
      detail: 'Kapazität ändern',
    })),
    ...master
      .filter((data) => !present.has(hospitalKey(data)))
      .map((data) => ({
        value: {
          data: { ...data, notes: joined([data.phone && `Tel. ${data.phone}`, data.notes]) },
        },
        label: labelWithCity(data),
        detail: 'Stammdaten',
      })),
  ];
}

/** One form to add a new hospital, add one from the master data, or change a capacity. */
export function HospitalForm(): ReactNode {
  const { submit } = useCommands();
  const choices = knownHospitals(useIncident(), useMasterList(HOSPITALS).items);
  const known = (name = ''): Known | undefined =>
    choices.find(({ label }) => sameName(label, name))?.value;
  const form = useForm(AREAS.hospital.name, ({ name }) => hospitalValues(known(name)?.data));

  /** A known name with another town is a second hospital, not a correction of the first. */
  const restatedId = ({ name, city }: typeof form.values): string | undefined => {
    const { data, hospitalId } = known(name) ?? {};
    return data && (data.city === '' || sameName(data.city, city)) ? hospitalId : undefined;
  };
  const save = form.submitting((values) => {
    const data = { ...readHospital(values), name: known(values.name)?.data.name ?? values.name };
    const hospitalId = restatedId(values);
    submit(hospitalId ? restateHospital.with({ ...data, hospitalId }) : addHospital.with(data));
    form.reset();
    focusArea(AREAS.hospital.name);
  });

  return (
    <FormPanel
      title="Kapazität erfassen"
      area={AREAS.hospital}
      hint="Plätze insgesamt, die schon vergebenen mitgezählt"
      onSubmit={save}
    >
      <HospitalFields
        form={form}
        folded={form.edited.length === 0}
        name={<ChoiceField {...form.field('name')} label="Krankenhaus" choices={choices} free />}
      >
        <Button variant="contained" onClick={save}>
          {restatedId(form.values) ? 'Ändern' : 'Aufnehmen'}
        </Button>
      </HospitalFields>
    </FormPanel>
  );
}
