import { BED_CATEGORIES, perBedCategory } from '../../base/triage/categories';
import type { Command } from '../../record/define-command';
import { bedsOf, hospitalDataOf } from '../../scene/hospitals/beds';
import {
  addHospital,
  listHospitals,
  reportFull,
  restateHospital,
} from '../../scene/hospitals/commands';
import { PROFILE_KEYS } from '../../scene/hospitals/hospital';
import { categoriesOf, leavingUnsaid } from '../../scene/hospitals/unconfirmed';
import type { IncidentState } from '../state';
import type { Step } from './exercise';
import { idOf, named } from './named';

type HospitalStep = Extract<Step, { do: 'hospital' }>;

/** Omitted beds are 0, unless the step names none and is about the profile or about being full. */
export function statesBeds(step: HospitalStep): boolean {
  const gives = (key: keyof HospitalStep): boolean => step[key] !== undefined;
  return BED_CATEGORIES.some(gives) || !([...PROFILE_KEYS, 'full'] as const).some(gives);
}

/** A restated hospital keeps the times, profile and special places that the step leaves out. */
export function* hospitalCommands(
  stateNow: () => IncidentState,
  step: HospitalStep,
): Generator<Command> {
  const { name, minutes, special, childrenOnly, level, flightMinutes, full } = step;
  const profile = { childrenOnly, level, flightMinutes };
  const beds = perBedCategory((category) => step[category] ?? 0);
  const known = named(stateNow().hospitals, name);
  const isNews =
    statesBeds(step) ||
    [minutes, special, ...Object.values(profile)].some((value) => value !== undefined);
  if (!known) yield addHospital.with({ name, ...beds, minutes, special, ...profile });
  else if (isNews) {
    const row = bedsOf(stateNow(), known);
    const before = hospitalDataOf(row);
    const unsaid = statesBeds(step) ? [] : categoriesOf(row.unconfirmed);
    yield restateHospital.with({
      ...before,
      ...(statesBeds(step) && beds),
      ...profile,
      hospitalId: known.id,
      adds: unsaid.length > 0 ? leavingUnsaid(unsaid) : step.adds,
      minutes: minutes ?? before.minutes,
      special: special ?? before.special,
    });
  }
  if (full !== undefined && (known || full))
    yield reportFull.with({
      hospitalId: idOf(stateNow().hospitals, name, 'Das Krankenhaus'),
      full,
    });
}

export function usualCommand(step: Extract<Step, { do: 'usual' }>): Command {
  const { name, level, childrenOnly, place, minutes, flightMinutes } = step;
  const { red, yellow, green, special } = step;
  const site = { place, minutes, flightMinutes };
  const usual = { red, yellow, green, special };
  return listHospitals.with({ hospitals: [{ name, level, childrenOnly, site, usual }] });
}
