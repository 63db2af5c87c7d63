import { z } from 'zod';
import { instant } from '../../shared/base/fields';
import { joined, quoted } from '../../shared/base/text/phrases';
import { SECOND } from '../../shared/base/time/durations';
import { eventIdOf } from '../../shared/engine/decide';
import type { Status } from '../../shared/engine/protocol/network';
import type { IncidentWriter } from '../storage/incident-writer';
import { AwaitedFiles } from './awaited-files';

const heartbeatSchema = z.object({
  stationId: z.string(),
  now: instant,
  heads: z.array(z.object({ log: z.string(), seq: z.int(), hash: z.string() })),
  contacts: z
    .array(z.object({ stationId: z.string(), age: z.number().min(0), clockOffset: z.number() }))
    .max(100),
});

export interface IncidentClock {
  readonly now: () => number;
  readonly offset: () => number;
  /** Takes over another station's time. */
  readonly follow: (now: number) => void;
}

/** What this station knows about the other stations in one incident, from their heartbeats. */
export class Peers {
  readonly writer: IncidentWriter;
  /** The last error of each link, by link id. It is cleared once that link is in sync again. */
  readonly problems = new Map<string, string>();
  readonly files: AwaitedFiles;
  /** Links to version 1 stations that get no new events until an awaited file has arrived here. */
  readonly blockedLinks = new Set<object>();
  private readonly stationId: string;
  private readonly clock: IncidentClock;
  private readonly onTime: (stationId: string, now: number) => void;
  private readonly missed: () => Status['missed'];
  private readonly clockLeads = new Map<string, number>();
  private readonly lastContacts = new Map<string, { at: number; clockOffset: number }>();

  constructor(
    stationId: string,
    writer: IncidentWriter,
    clock: IncidentClock,
    onTime: Peers['onTime'],
    missed: Peers['missed'],
  ) {
    this.onTime = onTime;
    this.missed = missed;
    this.stationId = stationId;
    this.writer = writer;
    this.clock = clock;
    this.files = new AwaitedFiles(writer);
  }

  /** Tells the crew which files a version 1 station is waiting for. Undefined if no file is awaited. */
  get blockedWarning(): string | undefined {
    const names = joined(this.files.all.map(({ file }) => quoted(file.name)));
    return names
      ? `Ein ELW mit älterer Programmversion erhält neue Einträge erst, wenn diese Dateien übertragen sind: ${names}. Bitte Wichtiges über Funk durchgeben und ihn aktualisieren.`
      : undefined;
  }

  private contacts(): Status['contacts'] {
    return [...this.lastContacts].map(([stationId, { at, clockOffset }]) => ({
      stationId,
      age: Math.max(0, this.clock.now() - at),
      clockOffset,
    }));
  }

  status(): Status {
    const blockedWarning = this.blockedLinks.size > 0 ? this.blockedWarning : undefined;
    return {
      stationId: this.stationId,
      now: this.clock.now(),
      clockOffset: this.clock.offset(),
      contacts: this.contacts(),
      problems: [...new Set(this.problems.values()), ...this.files.problems].concat(
        blockedWarning ?? [],
      ),
      awaited: this.files.progress,
      missed: this.missed().filter(({ id }) => !this.writer.state.linesById.has(eventIdOf(id, 0))),
    };
  }

  heartbeat(): string {
    const { stationId, now, clockOffset, contacts } = this.status();
    const heads = [...this.writer.heads.values()];
    return JSON.stringify({
      stationId,
      now,
      heads,
      contacts: [...contacts, { stationId, age: 0, clockOffset }],
    });
  }

  /**
   * Updates the clock and the contact times. A heartbeat counts as contact only if this station has
   * all the events that its sender had, so "last contact" also means "up to date as of then".
   */
  receiveHeartbeat(linkId: string, heartbeat: unknown): void {
    const { stationId, now, heads, contacts } = heartbeatSchema.parse(heartbeat);
    const { writer } = this;
    writer.requireSameChains(heads);
    // Trust the sender's time only if two heartbeats in a row agree on it. Delayed ones arrive in a
    // burst, and would look like a clock that is behind.
    const lead = now - performance.now();
    if (Math.abs(lead - (this.clockLeads.get(linkId) ?? Infinity)) < 300)
      this.onTime(stationId, now);
    this.clockLeads.set(linkId, lead);
    if (heads.some(({ log, seq }) => seq > (writer.heads.get(log)?.seq ?? 0))) return;
    this.problems.delete(linkId);
    for (const { stationId: contactId, age, clockOffset } of contacts) {
      const at = this.clock.now() - age;
      // A second-hand contact must be a second newer than the known one. Otherwise network delay
      // would make it look fresher each time the stations pass it back and forth.
      const isNewer =
        contactId === stationId ||
        at > (this.lastContacts.get(contactId)?.at ?? -Infinity) + SECOND;
      if (contactId !== this.stationId && isNewer)
        this.lastContacts.set(contactId, { at, clockOffset });
    }
  }
}
