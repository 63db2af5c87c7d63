import { randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { z } from 'zod';
import { readStationCode, type NetworkView } from '../../shared/access/network';
import type { Outcome, Submission } from '../../shared/record/decide';
import type { Command } from '../../shared/record/definitions';
import { instant } from '../../shared/record/fields';
import { Refusal } from '../../shared/record/refusal';
import { correctClock, nameStation } from '../../shared/roster/commands';
import { seniorityOf } from '../../shared/roster/roster';
import { MINUTE } from '../../shared/time/durations';
import { Peers, type IncidentClock } from '../replication/peers';
import { askRemote, findRemote } from '../replication/remote';
import type { Station } from '../server/station';
import { causeOf } from '../storage/file-errors';
import type { MasterData } from '../storage/master-data';
import { mergeInto } from '../storage/merge-incident';
import { readIncident } from '../storage/read-incident';
import { withScratchFile } from '../storage/scratch-file';
import { incidentClock } from './incident-clock';
import { CALLS, type Call } from './network-file';

const welcomeSchema = z.object({
  token: z.string(),
  key: z.string(),
  stationId: z.string(),
  now: instant,
});
export type Welcome = z.infer<typeof welcomeSchema>;

/** This station's dealings with others: its links, the incident's time, and copies brought by hand. */
export class Partners {
  private readonly station: Station;
  private readonly file: MasterData;
  private readonly incidents = new Map<string, { peers: Peers; clock: IncidentClock }>();
  private readonly calling = new Map<string, () => void>();

  constructor(station: Station, file: MasterData) {
    [this.station, this.file] = [station, file];
  }

  private of(key: string): { peers: Peers; clock: IncidentClock } {
    let known = this.incidents.get(key);
    if (!known) {
      const writer = this.station.writer(key);
      const clock = incidentClock(this.file, key, () => writer.state.lastRecordedAt);
      known = { clock, peers: new Peers(this.station.id, writer, clock) };
      this.incidents.set(key, known);
    }
    return known;
  }

  peers(key: string): Peers {
    return this.of(key).peers;
  }

  now(key: string): number {
    return this.of(key).clock.now();
  }

  submit(key: string, submission: Submission): Outcome {
    return this.station
      .writer(key)
      .submit(submission, { now: this.now(key), station: this.station.id });
  }

  private record(key: string, command: Command): void {
    this.submit(key, { id: randomUUID(), author: '', position: '', command });
  }

  /** Puts this station on the incident's roster. */
  enlist(key: string): void {
    if (!this.station.writer(key).state.roster.has(this.station.id))
      this.record(key, nameStation.with({}));
  }

  /** With no link, a clock that is behind shows only by the entries that it should be after. */
  noteCopy(key: string): void {
    const { state } = this.station.writer(key);
    const isJunior = state.roster.size > 0 && seniorityOf(state, this.station.id) > 0;
    if (isJunior && state.lastRecordedAt > this.now(key))
      this.of(key).clock.follow(state.lastRecordedAt);
  }

  /** Entries from the future would outrank every newer report, so they are moved back to now. */
  merge(key: string, path: string, name: string): number {
    const writer = this.station.writer(key);
    const added = mergeInto(writer, path, name);
    if (added.length === 0) return 0;
    for (const [log, events] of Map.groupBy(added, (event) => event.log)) {
      const end = writer.state.logs.get(log);
      const by = this.now(key) - (end?.recordedAt ?? 0);
      if (!end || by > -MINUTE) continue;
      if (seniorityOf(writer.state, end.station) < seniorityOf(writer.state, this.station.id)) {
        this.of(key).clock.follow(end.recordedAt);
      } else {
        this.record(key, correctClock.with({ log, from: events[0]?.seq ?? 1, to: end.seq, by }));
      }
    }
    this.enlist(key);
    return added.length;
  }

  /** Pairs with a station, takes its copy of the incident, and stays linked. Returns the local key. */
  async join(address: string, typedCode: string): Promise<string> {
    const { code, pin } = readStationCode(typedCode);
    const found = await findRemote(address, pin);
    const answer = await askRemote(found, '/api/pair-station', { code, name: this.station.id });
    const welcome = welcomeSchema.parse(JSON.parse(answer.toString()));
    const ahead = welcome.now - Date.now();
    if (welcome.stationId === this.station.id)
      throw new Refusal('Das ist diese Station selbst.', 'address');
    const remote = { ...found, token: welcome.token };
    const copy = await askRemote(remote, `/api/incidents/${encodeURIComponent(welcome.key)}/copy`);
    const key = await withScratchFile(async (path) => {
      await writeFile(path, copy);
      const known = this.station.keyOfIncident(readIncident(path, found.address).state.incidentId);
      if (known === undefined) return this.station.adopt(path, found.address);
      mergeInto(this.station.writer(known), path, found.address);
      return known;
    });
    const { state } = this.station.enter(key);
    if (seniorityOf(state, welcome.stationId) < seniorityOf(state, this.station.id)) {
      this.of(key).clock.follow(Date.now() + ahead);
    }
    this.enlist(key);
    for (const { id, stationId } of this.calls(key))
      if (stationId === welcome.stationId) this.leave(key, id);
    const call = { ...remote, id: randomUUID(), key, stationId: welcome.stationId };
    this.file.save(CALLS, call);
    await this.call(call);
    return key;
  }

  private async call(call: Call): Promise<void> {
    const { keepCalling } = await import('../replication/guest-link');
    this.calling.set(call.id, keepCalling(call.id, call, this.peers(call.key)));
  }

  /** Takes up an incident's links after a restart. None of it may keep the crew from working. */
  async resume(key: string): Promise<void> {
    try {
      for (const call of this.file.all(CALLS)) {
        if (call.key !== key || this.calling.has(call.id)) continue;
        this.calling.set(call.id, () => undefined);
        await this.call(call);
      }
    } catch (error) {
      console.error(causeOf(error));
    }
  }

  calls(key: string): NetworkView['links'] {
    return this.file
      .all(CALLS)
      .filter((call) => call.key === key)
      .map(({ id, address, stationId }) => ({ id, address, stationId }));
  }

  leave(key: string, id: string): void {
    if (!this.calls(key).some((call) => call.id === id)) return;
    this.file.remove(CALLS.name, id);
    this.calling.get(id)?.();
    this.calling.delete(id);
  }

  close(): void {
    for (const stop of this.calling.values()) stop();
    this.calling.clear();
  }
}
