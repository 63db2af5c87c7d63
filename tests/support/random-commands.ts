import fc from 'fast-check';
import { allChecklists } from '../../shared/coordination/checklists/checklists';
import { tickStep } from '../../shared/coordination/checklists/commands';
import { setTmoBlock } from '../../shared/coordination/communications/commands';
import { acceptConflict } from '../../shared/coordination/conflicts/commands';
import { openConflicts } from '../../shared/coordination/conflicts/conflicts';
import { hearStatus } from '../../shared/coordination/radio/commands';
import { COMMANDS } from '../../shared/engine/registry';
import { answerDoubt } from '../../shared/scene/doubts/commands';
import { answerId } from '../../shared/scene/doubts/doubt';
import { openDoubts } from '../../shared/scene/doubts/doubts';
import { addHospital, confirmCapacity, listHospitals } from '../../shared/scene/hospitals/commands';
import { locateIncident } from '../../shared/scene/incident/commands';
import { noteInquiry } from '../../shared/scene/inquiries/commands';
import {
  completeOrder,
  correctEntry,
  giveReason,
  strikeLine,
  writeEntry,
} from '../../shared/scene/logbook/commands';
import { missingReasons } from '../../shared/scene/logbook/reasons';
import { registerPatient, updatePatient } from '../../shared/scene/patients/commands';
import { formSection } from '../../shared/scene/sections/commands';
import { reportCount } from '../../shared/scene/situation/commands';
import { recordDeparture, reserveBed } from '../../shared/scene/transports/commands';
import { addVehicle } from '../../shared/scene/vehicles/commands';
import { nearlyFitting } from './arbitraries';

/** Dice that fall the same way for the same seed. */
export function diceOf(seed) {
  const rolls = fc.sample(fc.noBias(fc.infiniteStream(fc.nat())), { seed, numRuns: 1 })[0];
  const below = (limit) => rolls.next().value % limit;
  const pick = (choices) => {
    const all = [...choices];
    return all[below(Math.max(1, all.length))];
  };
  return { below, pick };
}

/** What a crew enters all the time. Few names are used, so that two stations enter the same. */
export function everydayCommand(state, { below, pick }) {
  const sectionId = pick(state.sections.keys());
  const hospitalId = pick(state.hospitals.keys());
  const patientId = pick(state.patientRecords.keys());
  const category = pick(['red', 'red', 'yellow', 'green', 'dead']);
  const triage = { category, physician: true };
  const vehicle = `RTW ${below(4)}`;
  const typedId = pick(state.lines.filter(({ typed }) => typed))?.id;
  const entry = {
    kind: pick(['message', 'order', 'request', 'decision']),
    from: `Florian ${below(5)}`,
    to: 'Leitstelle',
    text: `Meldung ${below(1000)}`,
  };
  const doubt = pick(openDoubts(state));
  const count = reportCount.with({
    sectionId,
    counts: { red: below(5), yellow: below(5), green: below(9) },
  });
  const card = registerPatient.with({ card: `SE ${below(12)}`, sectionId, triage });
  const answer =
    doubt?.answers.length > 0 &&
    answerDoubt.with({
      key: doubt.key,
      answer: answerId(pick(doubt.answers)),
      patientId,
      hospitalId,
    });
  const step = pick(allChecklists(state).flatMap(({ items }) => items));
  const conflict = pick(openConflicts(state));
  const commands = [
    count,
    count,
    card,
    card,
    answer,
    answer,
    writeEntry.with(entry),
    correctEntry.with({ lineId: typedId, reason: 'Verhört', entry }),
    completeOrder.with({ orderId: typedId }),
    strikeLine.with({
      lineId: pick(state.lines.filter(({ strikable }) => strikable))?.id,
      reason: 'Irrtum',
    }),
    formSection.with({
      name: `PA ${below(4)}`,
      kind: 'patientenablage',
      parentId: pick([null, null, sectionId]),
    }),
    addHospital.with({ name: `Klinik ${below(3)}`, red: 2, yellow: 2, green: 3, minutes: 10 }),
    pick([
      locateIncident.with({ place: { lat: 54, lng: 10 + below(9) / 10 } }),
      confirmCapacity.with({ hospitalId }),
      listHospitals.with({
        hospitals: [
          { name: `Klinik ${below(4)}`, site: { place: { lat: 54, lng: 10 } }, usual: { red: 2 } },
        ],
      }),
    ]),
    addVehicle.with({
      callSign: pick([vehicle, vehicle, `DRK ${vehicle}`]),
      type: 'RTW',
      crew: 2,
      report: { status: 'waiting' },
    }),
    updatePatient.with({
      patientId,
      ...pick([
        { sectionId },
        { details: { age: below(90), needs: ['burns'] } },
        { identity: { name: 'Muster' } },
      ]),
    }),
    updatePatient.with({ patientId, triage }),
    noteInquiry.with({ identity: { name: 'Muster' } }),
    hearStatus.with({ from: vehicle, fms: pick([0, 4, 5, 7, 7, 8]) }),
    setTmoBlock.with({ first: `MANV ${below(3)}0` }),
    giveReason.with({ lineId: pick(missingReasons(state))?.id, reason: 'Lage' }),
    reserveBed.with({ patientId, hospitalId }),
    recordDeparture.with({ patientIds: [patientId], hospitalId, vehicle }),
    recordDeparture.with({ sectionId, category, hospitalId }),
    step && tickStep.with({ scope: step.scope, text: step.text }),
    conflict && (pick(conflict.remedies)?.command ?? acceptConflict.with({ key: conflict.key })),
  ];
  return pick(commands.filter(Boolean));
}

const BLANK = '?';

/** For each registered command, inputs of its shape whose texts are still to be filled in. */
const BLANK_INPUTS = new Map(
  [...COMMANDS.values()].map(({ type, input }) => [
    type,
    fc.sample(nearlyFitting(input, [BLANK]), { seed: 1, numRuns: 100 }),
  ]),
);

function textsFor(state, field) {
  if (/^(section|from|to|place|parent)Id/.test(field)) return state.sections.keys();
  if (/^hospitalId/.test(field)) return state.hospitals.keys();
  if (/^(patient|into)Id/.test(field)) return state.patientRecords.keys();
  if (/^vehicleId/.test(field)) return state.vehicles.keys();
  if (/^(departure|transport)Id/.test(field)) return state.departures.map(({ id }) => id);
  if (field === 'level') return state.plan.levels.map(({ name }) => name);
  if (field === 'situation') return state.plan.levels.flatMap(({ situations }) => situations);
  if (/Ids?$/.test(field)) return state.linesById.keys();
  return ['Nord', 'Süd', 'SE 1', 'SE 20', 'RTW 1'];
}

/** A command of this type that names things of the incident. It may well be refused. */
export function commandOfType(type, state, { pick }) {
  const filled = (value, field) => {
    if (value === BLANK) return pick(textsFor(state, field));
    if (typeof value === 'number') return value % 20;
    if (Array.isArray(value)) return value.map((item) => filled(item, field));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, filled(item, key)]));
  };
  return { type, input: filled(pick(BLANK_INPUTS.get(type)), '') };
}
