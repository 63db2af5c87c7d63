import { bundledPlan } from '../../main/intake/plans';
import { decide, describeRejection } from '../../shared/engine/decide';
import { evolve } from '../../shared/engine/evolve';
import { readExercise } from '../../shared/engine/exercises/exercise';
import { commandsOf } from '../../shared/engine/exercises/step-command';
import { stampEvents } from '../../shared/engine/stamp';
import { emptyState } from '../../shared/engine/state';
import { incidentStatus } from '../../shared/office/exports/status';
import { answerDoubt } from '../../shared/scene/doubts/commands';
import { answerId } from '../../shared/scene/doubts/doubt';
import { openDoubts } from '../../shared/scene/doubts/doubts';
import { addHospital, allotBeds } from '../../shared/scene/hospitals/commands';
import { openIncident } from '../../shared/scene/incident/commands';
import { strikeLine } from '../../shared/scene/logbook/commands';
import { registerPatient, updatePatient } from '../../shared/scene/patients/commands';
import { patientByCard } from '../../shared/scene/patients/patients';
import { formSection } from '../../shared/scene/sections/commands';
import { guessSectionKind } from '../../shared/scene/sections/guess-kind';
import { reportCount } from '../../shared/scene/situation/commands';
import { recordDeparture } from '../../shared/scene/transports/commands';
import { addVehicle } from '../../shared/scene/vehicles/commands';

const RKISH = bundledPlan('rkish');

/** An incident in memory. Times are minutes after its start; the clock moves on with them. */
export class Incident {
  state = emptyState();
  events = [];
  submissions = [];

  constructor(start = '2026-03-14T14:00:00+01:00', plan = RKISH) {
    this.start = this.now = Date.parse(start);
    this.do(0, openIncident.with({ incidentId: 'test', plan }));
  }

  at(minute) {
    return this.start + minute * 60_000;
  }

  /** The decision, which has been recorded if it is an acceptance. */
  try(minute, command, reason?, station?) {
    return this.record(minute, command, { reason }, station);
  }

  /** The same, with further fields of the submission. */
  record(minute, command, fields, station?) {
    const at = this.at(minute);
    const now = (this.now = Math.max(this.now, at));
    const seq = this.events.length;
    const submission = { id: `c${seq}`, author: 'Test', position: 'radio', at, ...fields, command };
    const decision = decide(this.state, submission, { now, station });
    if (decision.status !== 'accepted') return decision;
    const position = { log: 'A-test', seq, clock: this.events.at(-1)?.clock ?? '' };
    const events = JSON.parse(JSON.stringify(stampEvents(position, submission, decision, now)));
    this.submissions.push({ submission, now });
    this.events.push(...events);
    const identities = decision.events.flatMap(({ identity }, index) =>
      identity ? [[events[index].id, identity]] : [],
    );
    this.state = evolve(this.state, events, Object.fromEntries(identities));
    return decision;
  }

  /** Returns the id of the command's last event. Throws where it is not accepted. */
  do(minute, command, reason?) {
    const decision = this.try(minute, command, reason);
    if (decision.status !== 'accepted') throw new Error(describeRejection(decision));
    return this.events.at(-1).id;
  }

  section(name, extra = {}) {
    return this.do(0, formSection.with({ name, kind: guessSectionKind(name), ...extra }));
  }

  hospital(name, capacity = {}) {
    return this.do(0, addHospital.with({ name, ...capacity }));
  }

  count(minute, sectionId, counts, extra = {}) {
    return this.do(minute, reportCount.with({ sectionId, counts, ...extra }));
  }

  allot(minute, hospitalId, sectionId, category, count, reason?) {
    return this.do(minute, allotBeds.with({ hospitalId, sectionId, category, count }), reason);
  }

  /** Gives a reason, so that it passes whatever doctrine says. */
  depart(minute, sectionId, category, hospitalId, extra = {}) {
    return this.do(
      minute,
      recordDeparture.with({ sectionId, category, hospitalId, ...extra }),
      'LNA',
    );
  }

  /** Seen by a physician, unless `triage` says otherwise. */
  patient(minute, card, sectionId, category, { needs, age, means, ...triage } = {}) {
    const command = registerPatient.with({
      card,
      sectionId,
      triage: { category, physician: true, ...triage },
      details: { needs, age, means },
    });
    return this.do(minute, command, 'LNA');
  }

  update(minute, patientId, changes) {
    return this.do(minute, updatePatient.with({ patientId, ...changes }), 'LNA');
  }

  card(card) {
    return patientByCard(this.state, card);
  }

  vehicle(callSign, type, report = { status: 'waiting' }) {
    return this.do(0, addVehicle.with({ callSign, type, report }));
  }

  send(minute, patientId, hospitalId, vehicle?) {
    return this.do(
      minute,
      recordDeparture.with({ patientIds: [patientId], hospitalId, vehicle }),
      'LNA',
    );
  }

  /** Answers the first open doubt that has this answer, such as `moved/PA`. */
  answer(minute, answer, extra = {}) {
    const doubt = openDoubts(this.state).find(({ answers }) =>
      answers.map(answerId).includes(answer),
    );
    return this.do(minute, answerDoubt.with({ key: doubt?.key ?? 'none', answer, ...extra }));
  }

  /** The kinds of the open doubts. */
  get doubts() {
    return openDoubts(this.state).map(({ kind }) => kind);
  }

  /** Enters the steps of an exercise, with a reason for each. */
  play(steps) {
    const exercise = {
      format: 'elw-exercise/1',
      title: 'Probe',
      start: '2026-03-14T14:00:00Z',
      steps,
    };
    for (const step of readExercise(JSON.stringify(exercise)).steps)
      for (const command of commandsOf(() => this.state, step)) this.do(step.min, command, 'LNA');
    return this;
  }

  strike(minute, lineId) {
    return this.do(minute, strikeLine.with({ lineId, reason: 'Irrtum' }));
  }

  line(id) {
    return this.state.linesById.get(id);
  }

  get status() {
    return incidentStatus(this.state);
  }
}

/** The codes of the warnings that a decision asks a reason for. */
export const warningsOf = (decision) => (decision.warnings ?? []).map(({ code }) => code);
