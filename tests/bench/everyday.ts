import { allotBeds } from '../../shared/scene/hospitals/commands';
import { strikeLine, writeEntry } from '../../shared/scene/logbook/commands';
import { registerPatient, updatePatient } from '../../shared/scene/patients/commands';
import { reportCount } from '../../shared/scene/situation/commands';
import { figureOf } from '../../shared/scene/situation/figures';
import { recordDeparture } from '../../shared/scene/transports/commands';
import { addVehicle, reportVehicleStatus } from '../../shared/scene/vehicles/commands';

/** As many entries as two minutes hold at 1,500 patients. */
const LATE_ROUNDS = 10;

/**
 * Rounds of what a crew enters for one more patient of the mixed incident, as `[what, command,
 * its time if it is late]`. The submissions must have the ids `idOf(round, what)`, since later commands name earlier ones.
 */
export function everyday(state) {
  const sections = [...state.sections.values()].filter(({ name }) => name.startsWith('PA'));
  const figures = sections.map((section) => figureOf(state, section).counts);
  const hospitals = [...state.hospitals.keys()];
  const starts = [];
  return (round) => {
    starts.push(Date.now());
    const made = (what) => `${idOf(round, what)}.0`;
    const sectionId = sections[round % 8].id;
    const hospitalId = hospitals[round % hospitals.length];
    const category = ['red', 'yellow', 'green'][round % 3];
    const triage = { category, physician: true };
    const callSign = `Bench 90-83-${round}`;
    const patientId = made('a registration');
    const { id: countingId } = sections[8];
    const counted = figures[8];
    return [
      ['an entry', writeEntry.with({ from: 'PA 1', to: 'ELW', text: `Meldung ${round}.` })],
      [
        'a registration',
        registerPatient.with({ card: `RD ${round + 1}`, sectionId, triage: { category: 'green' } }),
      ],
      ['a re-triage', updatePatient.with({ patientId, triage })],
      ['a vehicle', addVehicle.with({ callSign, type: 'RTW', report: { status: 'en-route' } })],
      ['its status', reportVehicleStatus.with({ vehicleId: made('a vehicle'), status: 'waiting' })],
      ['an allotment', allotBeds.with({ hospitalId, sectionId, category, count: 1 })],
      [
        'a departure',
        recordDeparture.with({ patientIds: [patientId], hospitalId, vehicle: callSign }),
      ],
      ['a count', reportCount.with({ sectionId, counts: figures[round % 8] })],
      [
        'a late departure without a card',
        recordDeparture.with({ sectionId: countingId, category: 'yellow', hospitalId }),
        starts.at(-LATE_ROUNDS) ?? starts[0],
      ],
      [
        'a strike',
        strikeLine.with({ lineId: made('a late departure without a card'), reason: 'Irrtum' }),
      ],
      ['a count after that', reportCount.with({ sectionId: countingId, counts: counted })],
    ];
  };
}

export const idOf = (round, what) => `${round}-${what.replaceAll(' ', '-')}`;
