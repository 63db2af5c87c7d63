import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { sameName, type Choice } from '../../../shared/base/text/names';
import { VEHICLES } from '../../../shared/office/master-data/lists';
import { describeForces } from '../../../shared/plans/forces';
import { sectionName } from '../../../shared/scene/sections/section';
import {
  addModule,
  addVehicle,
  reportVehicleStatus,
} from '../../../shared/scene/vehicles/commands';
import { fleet, vehicleByCallSign, type Vehicle } from '../../../shared/scene/vehicles/fleet';
import { lookalikesOf } from '../../../shared/scene/vehicles/lookalikes';
import { arrivalOf, nextStatus } from '../../../shared/scene/vehicles/next-status';
import { guessVehicleType } from '../../../shared/scene/vehicles/types';
import { callSignKey, describeStatus } from '../../../shared/scene/vehicles/vehicle';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { FormPanel } from '../../controls/form-panel';
import { FieldRow } from '../../controls/layout';
import { TimeField, typedTime } from '../../controls/time-field';
import { useDialog } from '../../controls/use-dialog';
import { useForm } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { useIncident } from '../../shell/session-context';
import { useMasterList } from '../../shell/use-master-list';
import { AREAS } from '../../shell/work-areas';
import { LookalikeDialog } from './lookalike-dialog';
import {
  readStatus,
  readVehicle,
  StatusFields,
  TypeAndCrewFields,
  vehicleValues,
} from './vehicle-fields';

const { name: AREA } = AREAS.vehicle;

/** Adds a new call sign as arrived, moves a known one to its next status, or adds a module's vehicles. */
export function VehicleForm(): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const master = useMasterList(VEHICLES).items;
  const [dialog, open] = useDialog();
  const { modules } = state.plan;

  const form = useForm(AREA, ({ callSign = '', status, type: typed }) => {
    const known = vehicleByCallSign(state, callSign);
    const data =
      known ?? master.find((vehicle) => callSignKey(vehicle.callSign) === callSignKey(callSign));
    const isModule = modules.some(({ name }) => sameName(name, callSign));
    const type = data?.type ?? (isModule ? 'Modul' : guessVehicleType(state.plan, callSign));
    const usual =
      known && status !== 'waiting' ? nextStatus(state, known) : arrivalOf(state, typed ?? type);
    const place = status === undefined || status === usual.status ? usual : undefined;
    const section = place?.sectionId ? sectionName(state, place.sectionId) : '';
    return {
      ...vehicleValues(data),
      callSign,
      type,
      status: usual.status,
      section,
      bay: String(place?.bay ?? ''),
      task: '',
      time: '',
    };
  });
  const known = vehicleByCallSign(state, form.values.callSign);

  const save = form.submitting((values) => {
    const report = readStatus(state, values);
    const vehicle = vehicleByCallSign(state, values.callSign);
    const module = modules.find(({ name }) => sameName(name, values.callSign))?.name;
    const data = readVehicle(values);
    const at = typedTime(state, values.time);
    const done = (): void => {
      form.reset();
      focusArea(AREA);
    };
    const enter = (listed: Vehicle | undefined, another: boolean): void => {
      let command = addVehicle.with({ ...data, report, another });
      if (module) command = addModule.with({ module, report });
      if (listed) command = reportVehicleStatus.with({ ...report, vehicleId: listed.id });
      submit(command, { at, done });
    };
    const lookalikes = module ? [] : lookalikesOf(state, values.callSign);
    if (lookalikes.length === 0) enter(vehicle, false);
    else
      open((close) => (
        <LookalikeDialog
          callSign={values.callSign}
          lookalikes={lookalikes}
          onAnswer={(meant) => form.submitting(() => enter(meant, true))()}
          onClose={close}
        />
      ));
  });

  const choices = (): Choice[] => [
    ...fleet(state).map(({ callSign, now }) => ({
      value: callSign,
      label: callSign,
      detail: describeStatus(state, now),
    })),
    ...modules.map(({ name, vehicles }) => ({
      value: name,
      label: name,
      detail: `Modul: ${describeForces(vehicles)}`,
    })),
    ...master
      .filter(({ callSign }) => !vehicleByCallSign(state, callSign))
      .map(({ callSign, type }) => ({
        value: callSign,
        label: callSign,
        detail: `${type}, Stammdaten`,
      })),
  ];
  const hint = known
    ? `${known.type}, zuletzt: ${describeStatus(state, known.now)}`
    : 'Funkrufname oder Modul, dann Enter';
  return (
    <FormPanel title="Rettungsmittel melden" area={AREAS.vehicle} hint={hint} onSubmit={save}>
      <FieldRow>
        <ChoiceField
          {...form.field('callSign')}
          label="Funkrufname"
          choices={choices}
          grow={1.3}
          free
        />
        {!known && <TypeAndCrewFields field={form.field} />}
        <StatusFields field={form.field} />
        <TimeField {...form.field('time')} />
        <Button variant="contained" onClick={save}>
          Melden
        </Button>
      </FieldRow>
      {dialog}
    </FormPanel>
  );
}
