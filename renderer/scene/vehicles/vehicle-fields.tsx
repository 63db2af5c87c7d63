import type { ReactNode } from 'react';
import { z } from 'zod';
import { matchChoices } from '../../../shared/base/text/names';
import { choicesOf, readChoice, readCount } from '../../../shared/base/text/read-typed';
import type { IncidentState } from '../../../shared/engine/state';
import { activeSections, sectionChoice } from '../../../shared/scene/sections/section';
import { readStrength } from '../../../shared/scene/vehicles/strength';
import { noteOnVehicleType, VEHICLE_TYPES } from '../../../shared/scene/vehicles/types';
import {
  describeCrew,
  mannedWith,
  REPORTED_STATUSES,
  STATUS_LABELS,
  type StatusReport,
  type VehicleData,
} from '../../../shared/scene/vehicles/vehicle';
import { ChoiceField } from '../../controls/choice-field';
import { Field } from '../../controls/field';
import type { FieldState } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

export const TYPE_CHOICES = VEHICLE_TYPES.map(({ name }) => ({ value: name, label: name }));
const STATUS_CHOICES = choicesOf(REPORTED_STATUSES, STATUS_LABELS);

type VehicleValues = Record<Exclude<keyof VehicleData, 'strength'>, string>;
export type StatusValues = Record<'status' | 'section' | 'bay' | 'task', string>;

const optionalCount = (typed: string, field: string): number | null =>
  typed.trim() === '' ? null : readCount(typed, field);

export function vehicleValues(vehicle: VehicleData | undefined): VehicleValues {
  const { callSign = '', type = '', module = '' } = vehicle ?? {};
  return { callSign, type, crew: vehicle ? describeCrew(vehicle) : '', module };
}

export function readVehicle({ callSign, type, crew, module }: VehicleValues): VehicleData {
  return { callSign, type, ...mannedWith(readStrength(crew, 'crew')), module };
}

export function readStatus(
  state: IncidentState,
  { status, section, bay, task }: StatusValues,
): StatusReport {
  const sections = activeSections(state).map(sectionChoice);
  return {
    status: z.enum(REPORTED_STATUSES).parse(status),
    sectionId: section.trim() === '' ? null : readChoice(section, sections, 'section'),
    bay: optionalCount(bay, 'bay'),
    task,
  };
}

export function TypeAndCrewFields({
  field,
}: {
  readonly field: (name: 'type' | 'crew') => FieldState;
}): ReactNode {
  const type = field('type');
  const isBegun = matchChoices(type.value, TYPE_CHOICES).length > 0;
  return (
    <>
      <ChoiceField
        {...type}
        note={isBegun ? '' : noteOnVehicleType(type.value)}
        label="Art"
        choices={TYPE_CHOICES}
        width={104}
        free
      />
      <Field {...field('crew')} label="Stärke" placeholder="z. B. 1/1" width={88} />
    </>
  );
}

export function StatusFields({
  field,
}: {
  readonly field: (name: keyof StatusValues) => FieldState;
}): ReactNode {
  const sections = activeSections(useIncident()).map(sectionChoice);
  return (
    <>
      <Field {...field('status')} label="Status" options={STATUS_CHOICES} width={170} />
      <ChoiceField {...field('section')} label="Ort oder Ziel" choices={sections} />
      <Field {...field('bay')} label="Platz" width={62} numeric />
      <Field {...field('task')} label="Auftrag" />
    </>
  );
}
