import { randomUUID } from 'node:crypto';
import { copyFileSync } from 'node:fs';
import { bundledPlan } from '../../main/intake/plans';
import { IncidentWriter } from '../../main/storage/incident-writer';
import { unpack } from '../../main/storage/wire-event';
import { openConflicts } from '../../shared/coordination/conflicts/conflicts';
import { nameStation } from '../../shared/coordination/roster/commands';
import { describeRejection } from '../../shared/engine/decide';
import { incidentStatus } from '../../shared/office/exports/status';
import { openIncident } from '../../shared/scene/incident/commands';
import { patients } from '../../shared/scene/patients/patients';
import { fleet } from '../../shared/scene/vehicles/fleet';

export const START = Date.parse('2026-03-14T14:00:00+01:00');
const PLAN = bundledPlan('bochum');

/** One station's copy of an incident, in a file. */
export class Copy {
  skew = 0;

  constructor(id, path, time) {
    Object.assign(this, { id, path, time, writer: IncidentWriter.create(path) });
  }

  get state() {
    return this.writer.state;
  }

  try(command, reason?, id = randomUUID()) {
    const now = (this.time.now += 1000) + this.skew;
    const outcome = this.writer.submit(
      { id, author: this.id, position: '', reason, command },
      { now, station: this.id },
    );
    return { ...outcome, id: `${id}.0` };
  }

  /** Gives a reason, so that it passes whatever doctrine says. Returns its first event's id. */
  do(command, id?) {
    const outcome = this.try(command, 'Lage', id);
    if (outcome.status !== 'saved') throw new Error(describeRejection(outcome));
    return outcome.id;
  }

  wireEvents() {
    return [...this.writer.packed().values()].flat().map(unpack);
  }

  restart() {
    this.writer.close();
    this.writer = IncidentWriter.open(this.path, () => true);
  }

  get conflicts() {
    return openConflicts(this.state);
  }
}

export function exchange(...copies) {
  for (const to of copies) for (const from of copies) to.writer.receive(from.wireEvents());
}

/** Stations `a`, `b`, … that have joined one new incident. */
export function copiesIn(folder, count) {
  const time = { now: START };
  const copies = ['a', 'b', 'c']
    .slice(0, count)
    .map((id) => new Copy(id, folder.file(`${randomUUID()}.elw`), time));
  const [first, ...others] = copies;
  first.do(openIncident.with({ incidentId: randomUUID(), plan: PLAN }));
  first.do(nameStation.with({}));
  first.writer.tidy();
  for (const copy of others) {
    copy.writer.close();
    copyFileSync(first.path, copy.path);
    copy.writer = IncidentWriter.open(copy.path, () => false);
    copy.do(nameStation.with({}));
    exchange(first, copy);
    first.writer.tidy();
  }
  exchange(...copies);
  return Object.assign(copies, {
    [Symbol.dispose]: () => copies.forEach(({ writer }) => writer.close()),
  });
}

/** All that a crew can see. */
export const pictureOf = (state) => ({
  status: incidentStatus(state),
  lines: state.lines.map(({ id, number, at, text }) => [
    id,
    number,
    at,
    text,
    state.strikes.has(id),
  ]),
  patients: patients(state).map(({ label, triage, identity, sectionId }) => [
    label,
    triage,
    identity,
    sectionId,
  ]),
  vehicles: fleet(state).map(({ callSign, now }) => [callSign, now.status]),
  conflicts: openConflicts(state),
});
