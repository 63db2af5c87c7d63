import { addHospital, allotBeds, restateHospital } from '../hospitals/commands';
import { bedsOf } from '../hospitals/beds';
import { recordMilestone, writeEntry } from '../logbook/commands';
import type { Command } from '../record/definitions';
import { Refusal } from '../record/refusal';
import type { IncidentState } from '../record/state';
import { formSection } from '../sections/commands';
import { SCENE } from '../sections/section';
import { declareLevel, reportCount, reportVehicles } from '../situation/commands';
import { ON_THE_WAY, perVehicleColumn } from '../situation/vehicle-figures';
import { sameName } from '../text/names';
import { recordDeparture } from '../transports/commands';
import { perCountKey } from '../triage/categories';
import type { Step } from './exercise';

interface Named {
  readonly id: string;
  readonly name: string;
}

function named<Item extends Named>(items: Map<string, Item>, name: string): Item | undefined {
  return [...items.values()].find((item) => sameName(item.name, name));
}

function idOf(items: Map<string, Named>, name: string, what: string): string {
  const found = named(items, name);
  if (!found) throw new Refusal(`${what} „${name}“ wurde bis hier nicht angelegt.`);
  return found.id;
}

/** A restated hospital keeps the driving time and special places that the step leaves out. */
function hospitalCommand(state: IncidentState, step: Extract<Step, { do: 'hospital' }>): Command {
  const { name, red, yellow, green, minutes, special } = step;
  const known = named(state.hospitals, name);
  if (!known) return addHospital.with({ name, red, yellow, green, minutes, special });
  return restateHospital.with({
    hospitalId: known.id,
    name: known.name,
    red,
    yellow,
    green,
    minutes: minutes ?? known.minutes,
    special: special ?? bedsOf(state, known).capacity.special,
  });
}

/** The command that the interface would send for a step. */
export function commandOf(state: IncidentState, step: Step): Command {
  const section = (name: string): string => idOf(state.sections, name, 'Der Abschnitt');
  const hospital = (name: string): string => idOf(state.hospitals, name, 'Das Krankenhaus');
  const optionalSection = (name: string | undefined): string | null =>
    name === undefined ? null : section(name);

  switch (step.do) {
    case 'log': {
      const { from, to, text, kind, channel } = step;
      return writeEntry.with({ from, to, text, kind, channel });
    }
    case 'level':
      return declareLevel.with({ level: step.level });
    case 'milestone':
      return recordMilestone.with({
        milestone: step.milestone,
        sectionId: optionalSection(step.section),
      });
    case 'section': {
      const { name, kind, leader, radioGroup } = step;
      const parentId = optionalSection(step.parent);
      return formSection.with({ name, kind, leader, radioGroup, parentId });
    }
    case 'count':
    case 'estimate':
      return reportCount.with({
        sectionId: step.do === 'count' ? section(step.section) : SCENE.id,
        counts: perCountKey((key) => step[key]),
      });
    case 'vehicles':
      return reportVehicles.with({
        placeId: optionalSection(step.section) ?? ON_THE_WAY,
        vehicles: perVehicleColumn((column) => step[column]),
      });
    case 'hospital':
      return hospitalCommand(state, step);
    case 'allot':
      return allotBeds.with({
        hospitalId: hospital(step.hospital),
        sectionId: section(step.section),
        category: step.category,
        count: step.count,
      });
    case 'depart':
      return recordDeparture.with({
        hospitalId: hospital(step.hospital),
        sectionId: section(step.section),
        category: step.category,
        priority: step.priority,
        vehicle: step.vehicle,
      });
  }
}
