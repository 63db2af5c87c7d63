import { Refusal } from '../../base/refusal';
import { perCountKey } from '../../base/triage/categories';
import { declareLevel } from '../../coordination/alerting/commands';
import { chooseBase, drawItem, noteWind } from '../../coordination/map/commands';
import { takeAlarm } from '../../office/alarm/commands';
import { OTHER_TYPE } from '../../office/alarm/offers';
import type { Command } from '../../record/define-command';
import {
  allotBeds,
  confirmCapacity,
  lapseCapacity,
  locateHospital,
} from '../../scene/hospitals/commands';
import { locateIncident } from '../../scene/incident/commands';
import { nameLeadPilot } from '../../scene/landing-site/commands';
import { recordMilestone, writeEntry } from '../../scene/logbook/commands';
import { registerPatient, updatePatient } from '../../scene/patients/commands';
import { merged, patientByCard, requireCard } from '../../scene/patients/patients';
import { NO_DETAILS } from '../../scene/patients/record';
import { reportRetriage, setRetriageInterval } from '../../scene/retriage/commands';
import { formSection } from '../../scene/sections/commands';
import { SCENE } from '../../scene/sections/section';
import { moveCount, reportCount, reportVehicles } from '../../scene/situation/commands';
import { balanceOf } from '../../scene/situation/ledger';
import { ON_THE_WAY } from '../../scene/situation/vehicle-figures';
import { reportStaff } from '../../scene/staffing/commands';
import { markTally } from '../../scene/tallies/commands';
import { recordDeparture, reserveBed } from '../../scene/transports/commands';
import { guessVehicleType, perVehicleColumn } from '../../scene/vehicles/types';
import type { IncidentState } from '../state';
import { answerCommand } from './answer-step';
import type { Step } from './exercise';
import { hospitalCommands, usualCommand } from './hospital-step';
import { idOf } from './named';
import { personCommand } from './person-steps';
import { isPlanStep, planCommand } from './plan-steps';
import { radioCommand } from './radio-steps';
import { strengthCommand, vehicleCommands, vehicleMeant } from './vehicle-steps';

/** A card that is known leads to its record, which the step then brings up to date. */
function patientCommand(
  state: IncidentState,
  step: Extract<Step, { do: 'patient' }>,
  sectionId: string,
): Command {
  const {
    card,
    category,
    priority,
    physician,
    contaminated,
    sex,
    age,
    injuries,
    needs,
    means,
    origin,
  } = step;
  const details = { sex, age, injuries, needs, means, origin };
  const known = patientByCard(state, card);
  const triage = {
    category,
    priority,
    physician,
    contaminated: contaminated ?? known?.triage.contaminated,
  };
  if (!known) return registerPatient.with({ card, sectionId, triage, details });
  return updatePatient.with({
    patientId: known.id,
    sectionId,
    triage,
    details: merged(NO_DETAILS, [details, known.details]),
  });
}

function commandOf(
  state: IncidentState,
  step: Exclude<Step, { do: 'hospital' | 'vehicle' }>,
): Command {
  const section = (name: string): string => idOf(state.sections, name, 'Der Abschnitt');
  const hospital = (name: string): string => idOf(state.hospitals, name, 'Das Krankenhaus');
  const optionalSection = (name: string | undefined): string | null =>
    name === undefined ? null : section(name);

  if (isPlanStep(step)) return planCommand(state, step);
  switch (step.do) {
    case 'log': {
      const { from, to, text, kind, channel, urgency, passTo } = step;
      return writeEntry.with({ from, to, text, kind, channel, urgency, passTo });
    }
    case 'alarm': {
      const { keyword, location, dispatchNumber, message } = step;
      const vehicles = step.vehicles.map((callSign) => ({
        callSign,
        type: guessVehicleType(state.plan, callSign) || OTHER_TYPE,
      }));
      return takeAlarm.with({ keyword, location, dispatchNumber, message, vehicles });
    }
    case 'level':
      return declareLevel.with({ level: step.level, role: step.role, request: step.request });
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
        adds: step.adds,
        // As in the Lagetabelle, special beds stay asked for until a report says otherwise.
        special:
          step.do === 'count'
            ? (step.special ?? balanceOf(state, section(step.section), Infinity).special)
            : undefined,
      });
    case 'vehicles':
      return reportVehicles.with({
        placeId: optionalSection(step.section) ?? ON_THE_WAY,
        vehicles: perVehicleColumn((column) => step[column]),
      });
    case 'locate':
      return step.hospital === undefined
        ? locateIncident.with({ place: step.place })
        : locateHospital.with({ hospitalId: hospital(step.hospital), place: step.place });
    case 'usual':
      return usualCommand(step);
    case 'confirm':
      return confirmCapacity.with({ hospitalId: hospital(step.hospital) });
    case 'lapse':
      return lapseCapacity.with({
        hospitalId: hospital(step.hospital),
        categories: step.categories,
      });
    case 'map':
      return chooseBase.with({ base: { kind: 'map', origin: step.origin } });
    case 'allot':
      return allotBeds.with({
        hospitalId: hospital(step.hospital),
        sectionId: section(step.section),
        category: step.category,
        count: step.count,
        special: step.special,
        serves: step.serves,
      });
    case 'tally': {
      const { team, red, yellow, green, dead } = step;
      return markTally.with({ team, sectionId: section(step.section), red, yellow, green, dead });
    }
    case 'staff': {
      const { physicians, paramedics, emts, helpers } = step;
      return reportStaff.with({
        sectionId: section(step.section),
        physicians,
        paramedics,
        emts,
        helpers,
      });
    }
    case 'strength':
      return strengthCommand(state, step);
    case 'patient':
      return patientCommand(state, step, section(step.section));
    case 'triage': {
      const { id: patientId, triage: before } = requireCard(state, step.card);
      const { category, priority, physician, contaminated = before.contaminated } = step;
      return updatePatient.with({
        patientId,
        triage: { category, priority, physician, contaminated },
      });
    }
    case 'retriage':
      return reportRetriage.with({ sectionId: section(step.section) });
    case 'retriage-interval':
      return setRetriageInterval.with({ minutes: step.minutes });
    case 'lead-pilot':
      return nameLeadPilot.with({ sectionId: section(step.section), callSign: step.callSign });
    case 'identify':
    case 'inquiry':
    case 'inquiry-result':
    case 'death':
    case 'release':
      return personCommand(state, step);
    case 'place':
      return drawItem.with({
        item: { kind: 'section', sectionId: section(step.section), at: { x: step.x, y: step.y } },
      });
    case 'draw':
      return drawItem.with({ item: step.item });
    case 'status':
    case 'answer-call':
    case 'no-departure':
    case 'name-radio':
      return radioCommand(state, step);
    case 'wind':
      return noteWind.with({ from: step.from, strength: step.strength });
    case 'move':
      return updatePatient.with({
        patientId: requireCard(state, step.card).id,
        sectionId: section(step.section),
      });
    case 'transfer': {
      const { category, priority, count } = step;
      return moveCount.with({
        fromId: section(step.section),
        toId: optionalSection(step.to),
        category,
        priority,
        count,
      });
    }
    case 'reserve':
      return reserveBed.with({
        patientId: requireCard(state, step.card).id,
        hospitalId: hospital(step.hospital),
        bed: step.bed,
      });
    case 'answer':
      return answerCommand(state, step);
    case 'depart': {
      const { card, category, priority, bed, needs } = step;
      const vehicle = vehicleMeant(state, step.vehicle ?? '')?.callSign ?? step.vehicle;
      const trip = { hospitalId: hospital(step.hospital), vehicle, bed };
      if (card !== undefined)
        return recordDeparture.with({ ...trip, patientIds: [requireCard(state, card).id] });
      if (step.section === undefined)
        throw new Refusal('Der Schritt braucht „card“, oder „section“ und „category“.');
      return recordDeparture.with({
        ...trip,
        sectionId: section(step.section),
        category,
        priority,
        needs,
      });
    }
  }
}

/**
 * The commands that the interface would send for a step. Each is built after the previous one is
 * recorded.
 */
export function commandsOf(stateNow: () => IncidentState, step: Step): Iterable<Command> {
  if (step.do === 'vehicle') return vehicleCommands(stateNow(), step);
  return step.do === 'hospital' ? hospitalCommands(stateNow, step) : [commandOf(stateNow(), step)];
}
