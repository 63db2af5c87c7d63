import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { lazy } from '../../../shared/base/lazy';
import { Refusal } from '../../../shared/base/refusal';
import { choiceIfAny, readChoice, readCount } from '../../../shared/base/text/read-typed';
import { usualBed } from '../../../shared/base/triage/categories';
import type { IncidentState } from '../../../shared/engine/state';
import { allotBeds } from '../../../shared/scene/hospitals/commands';
import { hospitalLabel } from '../../../shared/scene/hospitals/hospital';
import { placesFor } from '../../../shared/scene/hospitals/special-places';
import { hospitalChoices, vehicleChoices } from '../../../shared/scene/transports/choices';
import { recordDeparture, reserveBed } from '../../../shared/scene/transports/commands';
import { heldHospitals } from '../../../shared/scene/transports/queue';
import { categoryOf } from '../../../shared/scene/transports/urgency';
import {
  readWaiting,
  waitingChoices,
  waitingIfAny,
} from '../../../shared/scene/transports/waiting-choices';
import { noteOnCallSign } from '../../../shared/scene/vehicles/lookalikes';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { FieldRow } from '../../controls/layout';
import { TimeField, typedTime } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { NARROW } from '../../shell/theme';
import { useStateWithUndelivered } from '../../shell/use-expected-state';
import { AREAS } from '../../shell/work-areas';
import { BedField, readBed } from './bed-field';
import { useHappened } from './use-happened';

const { name: AREA } = AREAS.dispatch;

function readOthers(state: IncidentState, typed: string): string[] {
  return typed
    .split(/[,;]/)
    .filter((card) => card.trim() !== '')
    .map((card) => {
      const { patient } = readWaiting(state, card, 'others');
      if (!patient) throw new Refusal('Hier bitte Kartennummern, durch Komma getrennt.', 'others');
      return patient.id;
    });
}

/** Joins patient, vehicle and bed. A bed that the patient or their section holds is filled in. */
export function DispatchForm(): ReactNode {
  const state = useStateWithUndelivered();
  const { submit } = useCommands();
  const form = useForm(AREA, ({ patient }) => {
    const entry = waitingIfAny(state, patient);
    const [held, second] = entry ? heldHospitals(state, entry) : [];
    return {
      patient: '',
      vehicle: '',
      hospital: held && !second ? hospitalLabel(state, held) : '',
      others: '',
      bed: '',
      count: '1',
      time: '',
    };
  });
  const chosen = waitingIfAny(state, form.values.patient);
  const hospitals = lazy(() =>
    hospitalChoices(state, chosen && categoryOf(chosen.urgency), chosen?.quotaSectionId),
  );

  const done = (): void => {
    form.reset();
    focusArea(AREA);
  };
  const { save: depart, warnings } = useHappened(state, form, {
    read({ patient: typed, hospital, vehicle, others, count, bed }) {
      const { patient, sectionId, urgency, needs } = readWaiting(state, typed, 'patient');
      const hospitalId = readChoice(hospital, hospitals, 'hospital');
      return recordDeparture.with(
        patient
          ? {
              hospitalId,
              vehicle,
              bed: readBed(bed),
              patientIds: [patient.id, ...readOthers(state, others)],
            }
          : {
              hospitalId,
              vehicle,
              sectionId,
              bed: readBed(bed),
              needs: [...needs],
              category: categoryOf(urgency),
              priority: urgency === 'priority',
              count: readCount(count, 'count'),
            },
      );
    },
    done,
    lines: 1,
  });
  const reserve = form.submitting(({ patient: typed, hospital, count, bed, time }) => {
    const { patient, sectionId, urgency, needs } = readWaiting(state, typed, 'patient');
    const hospitalId = readChoice(hospital, hospitals, 'hospital');
    const command = patient
      ? reserveBed.with({ patientId: patient.id, hospitalId, bed: readBed(bed) })
      : allotBeds.with({
          hospitalId,
          sectionId,
          category: readBed(bed) ?? usualBed(categoryOf(urgency)),
          serves: categoryOf(urgency),
          count: readCount(count, 'count'),
          special: placesFor(needs, readCount(count, 'count')),
        });
    submit(command, { at: typedTime(state, time), done });
  });

  return (
    <FormPanel
      title="Disposition"
      area={AREAS.dispatch}
      hint="tippen, anklicken, oder Patienten auf Fahrzeug und Haus ziehen"
      onSubmit={depart}
    >
      <FieldRow sx={{ [NARROW]: { '--least-width': '190px' } }}>
        <ChoiceField
          {...form.field('patient')}
          label="Patient"
          choices={() => waitingChoices(state)}
        />
        <ChoiceField
          {...form.field('vehicle')}
          note={noteOnCallSign(state, form.values.vehicle)}
          label="Rettungsmittel"
          choices={() => vehicleChoices(state)}
          free
        />
        <ChoiceField {...form.field('hospital')} label="Krankenhaus" choices={hospitals} />
        {!chosen?.patient?.reservation && (
          <BedField
            {...form.field('bed')}
            hospitalId={choiceIfAny(form.values.hospital, hospitals)}
            sectionId={chosen?.quotaSectionId}
            category={chosen && categoryOf(chosen.urgency)}
          />
        )}
        {chosen && !chosen.patient ? (
          <Field {...form.field('count')} label="Anzahl" width={190} numeric />
        ) : (
          <Field {...form.field('others')} label="Weitere Karten (GRÜN)" width={190} />
        )}
        <TimeField {...form.field('time')} />
        <Button variant="outlined" onClick={reserve}>
          Bett vormerken
        </Button>
        <Button variant="contained" onClick={depart}>
          Abgefahren
        </Button>
      </FieldRow>
      {warnings}
    </FormPanel>
  );
}
