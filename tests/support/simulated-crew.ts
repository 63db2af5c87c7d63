import { answerDoubt } from '../../shared/scene/doubts/commands';
import { answerId } from '../../shared/scene/doubts/doubt';
import { openDoubts } from '../../shared/scene/doubts/doubts';
import { moveCount } from '../../shared/scene/situation/commands';
import { Incident } from './incident';
import { SECTIONS } from './scene-simulation';

/** Enters a simulated incident as it is heard, and asks those who know what really happened. */
export class SimulatedCrew {
  incident = new Incident();
  sections = SECTIONS.map((name) => this.incident.section(name));
  hospital = this.incident.hospital('Klinik', { red: 99, yellow: 99, green: 99 });
  /** By the id of its entry. */
  entered = new Map();
  minute = 0;

  constructor(simulation) {
    this.simulation = simulation;
  }

  enter(message) {
    const { incident, hospital } = this;
    const { kind, enteredAt: at, category, counts } = message;
    const section = this.sections[message.section];
    const card = `SE ${message.patient}`;
    this.minute = Math.max(this.minute, message.heard);
    incident.now = Math.max(incident.now, incident.at(this.minute));
    const id = {
      estimate: () => incident.count(at, 'scene', counts),
      count: () => incident.count(at, section, counts),
      register: () => incident.patient(at, card, section, category),
      triage: () =>
        incident.update(at, incident.card(card).id, { triage: { category, physician: true } }),
      move: () => incident.update(at, incident.card(card).id, { sectionId: section }),
      transfer: () => {
        const move = moveCount.with({
          fromId: this.sections[message.from],
          toId: section,
          category,
          count: 1,
        });
        // A section that has only sent cards so far has nobody without one to send.
        return incident.try(at, move).status === 'accepted' && incident.events.at(-1).id;
      },
      depart: () =>
        message.named
          ? incident.send(at, incident.card(card).id, hospital)
          : incident.depart(at, section, category, hospital),
    }[kind]();
    this.entered.set(id, message);
  }

  /** The moves to the BHP that no entry tells of. */
  unreportedMoves(from) {
    const reported = [...this.entered].filter(
      ([id, { kind }]) => id && (kind === 'move' || kind === 'transfer'),
    );
    return this.simulation.courses
      .flat()
      .filter(({ what, before }) => what === 'moves' && before.section === from)
      .filter(({ patient }) => !reported.some(([, message]) => message.patient === patient));
  }

  lastCount(section) {
    const counts = [...this.entered.values()].filter(
      (message) => message.kind === 'count' && message.section === section,
    );
    return Math.max(-1, ...counts.map(({ at }) => at));
  }

  /** Whether this is what happened. It looks at the true course, and never at the figures. */
  isTrue(doubt, { name, which, effect }) {
    const { rulings = [] } = effect;
    const section = this.sections.indexOf(doubt.sectionId);
    const happened = (id) => this.entered.get(id).at;
    const size = (counts) => counts.red + counts.yellow + counts.green;
    const timings = rulings.filter(({ verdict }) => verdict === 'timing');
    const before = timings.map(({ flowId, about }) => happened(flowId) <= happened(about));
    const stillCounted = (from, until) =>
      this.unreportedMoves(from).filter(({ at }) => at > this.lastCount(from) && at <= until);
    const latest = () => Math.max(...rulings.map(({ about }) => happened(about)));
    if (effect.records === 'moves') {
      // Every move of a card is reported in the end, so one that is still missing did not happen.
      return false;
    }
    switch (name) {
      case 'already-left-out':
      case 'already-counted':
      case 'someone-new':
        return before[0];
      case 'another-one':
        return !before[0];
      case 'taken-before':
        return before.every((was) => !was);
      case 'card':
        return which === undefined
          ? this.entered.get(effect.departureId).carded
          : which === `SE ${this.entered.get(effect.departureId).patient}`;
      case 'no-card':
        return !this.entered.get(rulings[0].about).carded;
      case 'moved':
        if (doubt.kind === 'arrivals') {
          const people = rulings.reduce((all, { counts }) => all + size(counts), 0);
          return stillCounted(SECTIONS.indexOf(which), latest()).length >= people;
        }
        return (
          which === 'BHP' &&
          this.simulation.modes[2] !== 'cards' &&
          this.unreportedMoves(section).filter(({ at }) => at <= latest() && at > this.lastCount(2))
            .length >= size(rulings[0].counts)
        );
      case 'counted-there':
        return which === 'BHP' && this.unreportedMoves(section).length > 0;
      case 'new-patients':
        return [0, 1].every((from) => stillCounted(from, latest()).length === 0);
      case 'miscounted':
        return !this.unreportedMoves(section).some(
          ({ at }) => at <= latest() && at > this.lastCount(2),
        );
      case 'scene-cleared':
        return true;
      case 'lower-estimate':
        return !doubt.answers.some((other) => other.name === 'scene-cleared');
      case 'count-holds':
        return true;
      default:
        return false;
    }
  }

  /** Where no offered answer is wholly true, the sections are asked for their counts again. */
  settle() {
    const { incident } = this;
    const done = { answers: 0, polls: 0 };
    for (let [doubt] = openDoubts(incident.state); doubt; [doubt] = openDoubts(incident.state)) {
      if (done.answers + done.polls > 100) throw new Error(`No end of doubts: ${doubt.text}`);
      this.minute = Math.max(this.minute, 100) + 0.1;
      const answer = doubt.answers.find((offered) => this.isTrue(doubt, offered));
      if (answer) {
        const patientId = incident.card(
          `SE ${this.entered.get(answer.effect.departureId)?.patient}`,
        )?.id;
        incident.do(
          this.minute,
          answerDoubt.with({ key: doubt.key, answer: answerId(answer), patientId }),
        );
        done.answers++;
        continue;
      }
      done.polls++;
      this.poll();
    }
    return done;
  }

  /** Every section that counts reports once more, after all has come to rest. */
  poll() {
    const at = (this.minute = Math.max(this.minute, 100) + 0.1);
    this.simulation.finalCounts.forEach((counts, section) => {
      if (this.simulation.modes[section] !== 'cards')
        this.enter({ kind: 'count', section, counts, at, enteredAt: at, heard: at });
    });
  }
}
