import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { instant } from '../../shared/base/fields';
import { Refusal } from '../../shared/base/refusal';
import { MINUTE } from '../../shared/base/time/durations';
import { correctClock, nameStation } from '../../shared/coordination/roster/commands';
import { correctionFor } from '../../shared/coordination/roster/future-entries';
import { bySeniority, lastEntryOf, seniorityOf } from '../../shared/coordination/roster/roster';
import type { Outcome, Submission } from '../../shared/engine/decide';
import { readStationCode, type NetworkView } from '../../shared/engine/protocol/network';
import type { Command } from '../../shared/record/define-command';
import { closure } from '../../shared/scene/incident/incident';
import { logFault } from '../diagnostics/fault-log';
import { Peers, type IncidentClock } from '../replication/peers';
import { agreedVersion, sendsPieces, SUPPORTED_VERSIONS } from '../replication/protocol';
import { askRemote, findRemote } from '../replication/remote';
import type { Station } from '../station/station';
import type { MasterData } from '../storage/master-data';
import { withFileOf } from '../storage/scratch-file';
import { incidentClock } from './incident-clock';
import { MissedEntries } from './missed-entries';
import { OUTGOING_LINKS, type OutgoingLink } from './network-file';

export const welcomeSchema = z.object({
  token: z.string(),
  key: z.string(),
  stationId: z.string(),
  now: instant,
  /** The protocol versions that the host supports. A host that leaves it out supports only version 1. */
  protocol: z.string().optional(),
});
export type Welcome = z.infer<typeof welcomeSchema>;

/** This station's links to other stations, and each incident's shared clock. */
export class Partners {
  private readonly station: Station;
  private readonly file: MasterData;
  private readonly missed: MissedEntries;
  private readonly incidents = new Map<string, { peers: Peers; clock: IncidentClock }>();
  private readonly activeLinks = new Map<string, { key: string; stop: () => void }>();

  constructor(station: Station, file: MasterData) {
    this.station = station;
    this.file = file;
    this.missed = new MissedEntries(station.privateFolder);
    station.incidents.keepers.add((key) => this.needsLink(key));
  }

  /** A link keeps its incident open. Once that is closed, only while the other station answers. */
  private needsLink(key: string): boolean {
    const peers = this.incidents.get(key)?.peers;
    if (!peers || ![...this.activeLinks.values()].some((link) => link.key === key)) return false;
    return !closure(peers.writer.state) || peers.status().contacts.some(({ age }) => age < MINUTE);
  }

  private of(key: string): { peers: Peers; clock: IncidentClock } {
    let known = this.incidents.get(key);
    if (!known) {
      const writer = this.station.writer(key);
      const clock = incidentClock(this.file, key, () =>
        lastEntryOf(writer.state, bySeniority(writer.state)[0] ?? ''),
      );
      known = {
        clock,
        peers: new Peers(
          this.station.id,
          writer,
          clock,
          (stationId, now) => this.follow(key, stationId, now),
          () => this.missed.of(key),
        ),
      };
      this.incidents.set(key, known);
      writer.onClose(() => this.forget(key));
    }
    return known;
  }

  /** Closes an incident's links. `resume` opens them again when it is next entered. */
  private forget(key: string): void {
    this.incidents.delete(key);
    for (const [id, link] of this.activeLinks) if (link.key === key) this.hangUp(id);
  }

  private hangUp(id: string): void {
    this.activeLinks.get(id)?.stop();
    this.activeLinks.delete(id);
  }

  peers(key: string): Peers {
    return this.of(key).peers;
  }

  now(key: string): number {
    return this.of(key).clock.now();
  }

  /**
   * Stores a seat's submission, and notes it as missed if that fails. Uploads are not noted: their
   * seat shows the error and still has the file.
   */
  submit(key: string, submission: Submission, file?: Uint8Array): Outcome {
    const now = this.now(key);
    try {
      const outcome = this.write(key, submission, file);
      this.missed.settle(submission.id);
      return outcome;
    } catch (error) {
      if (!file && !(error instanceof Refusal))
        this.missed.note(key, submission.id, Math.round(submission.at ?? now));
      throw error;
    }
  }

  private write(key: string, submission: Submission, file?: Uint8Array): Outcome {
    return this.station
      .writer(key)
      .submit(submission, { now: this.now(key), station: this.station.id }, file);
  }

  private record(key: string, command: Command): void {
    this.write(key, { id: randomUUID(), author: '', position: '', command });
  }

  /** Puts this station on the incident's roster. */
  enlist(key: string): void {
    if (!this.station.writer(key).state.roster.has(this.station.id))
      this.record(key, nameStation.with({}));
  }

  /**
   * After a merge by file: if the copy has entries from the future, moves this station's clock up
   * to them.
   */
  noteCopy(key: string): void {
    const { state } = this.station.writer(key);
    const isJunior = state.roster.size > 0 && seniorityOf(state, this.station.id) > 0;
    if (isJunior && state.lastRecordedAt > this.now(key))
      this.of(key).clock.follow(state.lastRecordedAt);
  }

  private correct(key: string, log: string): void {
    const { state, events } = this.station.writer(key);
    const correction = correctionFor(state, events, log, this.now(key));
    if (correction) this.record(key, correctClock.with(correction));
  }

  /**
   * Adopts the time of a station that joined earlier, and corrects own entries that now lie in the
   * future.
   */
  private follow(key: string, stationId: string, now: number): void {
    const { state } = this.station.writer(key);
    if (seniorityOf(state, stationId) >= seniorityOf(state, this.station.id)) return;
    this.of(key).clock.follow(now);
    const ownLogs = [...state.logs.values()].filter(({ station }) => station === this.station.id);
    for (const { log } of ownLogs) this.correct(key, log);
  }

  /** Pairs with a station, takes its copy of the incident, and stays linked. Returns the local key. */
  async join(address: string, typedCode: string): Promise<string> {
    const { code, pin } = readStationCode(typedCode);
    const found = await findRemote(address, pin);
    const answer = await askRemote(found, `/api/pair-station?protocol=${SUPPORTED_VERSIONS}`, {
      code,
      name: this.station.id,
    });
    const welcome = welcomeSchema.parse(JSON.parse(answer.toString()));
    const ahead = welcome.now - Date.now();
    if (welcome.stationId === this.station.id)
      throw new Refusal('Das ist diese Station selbst.', 'address');
    const remote = { ...found, token: welcome.token };
    const source = sendsPieces(agreedVersion(welcome.protocol))
      ? '/api/replication/start'
      : `/api/incidents/${encodeURIComponent(welcome.key)}/copy`;
    const copy = await askRemote(remote, source);
    const key = await withFileOf(copy, (path) => this.station.adopt(path, found.address));
    this.station.enter(key);
    this.follow(key, welcome.stationId, Date.now() + ahead);
    this.enlist(key);
    for (const { id, stationId } of this.outgoingLinks(key))
      if (stationId === welcome.stationId) this.leave(key, id);
    const link = { ...remote, id: randomUUID(), key, stationId: welcome.stationId };
    this.file.save(OUTGOING_LINKS, link);
    await this.connect(link);
    return key;
  }

  private async connect(link: OutgoingLink): Promise<void> {
    const { keepConnected } = await import('../replication/guest-link');
    this.activeLinks.set(link.id, {
      key: link.key,
      stop: keepConnected(link.id, link, this.peers(link.key)),
    });
  }

  /** Reopens an incident's links after a restart. Failures are only logged, so that the crew can work on. */
  async resume(key: string): Promise<void> {
    try {
      for (const link of this.file.all(OUTGOING_LINKS)) {
        if (link.key !== key || this.activeLinks.has(link.id)) continue;
        this.activeLinks.set(link.id, { key, stop: () => undefined });
        await this.connect(link);
      }
    } catch (error) {
      logFault('link', error);
    }
  }

  outgoingLinks(key: string): NetworkView['links'] {
    return this.file
      .all(OUTGOING_LINKS)
      .filter((link) => link.key === key)
      .map(({ id, address, stationId }) => ({ id, address, stationId }));
  }

  leave(key: string, id: string): void {
    if (!this.outgoingLinks(key).some((link) => link.id === id)) return;
    this.file.remove(OUTGOING_LINKS.name, id);
    this.hangUp(id);
  }

  close(): void {
    for (const id of this.activeLinks.keys()) this.hangUp(id);
  }
}
