import type { Place } from '../../shared/base/place/place';
import { SECOND } from '../../shared/base/time/durations';
import { NO_SENDER } from '../../shared/coordination/radio/issi';
import type { HeardPosition, Live, Speaker } from '../../shared/coordination/radio/live';
import {
  callUrgencyOf,
  describeFms,
  type Fms,
  type Source,
} from '../../shared/coordination/radio/radio';
import type { IncidentState } from '../../shared/engine/state';
import { closure } from '../../shared/scene/incident/incident';
import { attempt } from '../diagnostics/fault-log';
import type { Partners } from '../network/partners';
import type { Station } from '../station/station';
import { Allowance } from './allowance';
import { HeardQueue } from './heard-queue';
import { Senders, type Sender, type SenderId } from './senders';
import { Unrecorded, type Status } from './unrecorded';

const TICK = SECOND / 4;

export type StatusFromOutside = SenderId & {
  readonly fms: Fms;
  readonly source: Source;
  /** By this computer's clock; left out, now. A status that is given again is recorded once. */
  readonly at?: number;
  /** Where the vehicle was at that time. */
  readonly place?: Place;
};

export type PositionFromOutside = SenderId & {
  readonly place: Place;
  /** By this computer's clock. */
  readonly at: number;
  readonly accuracy?: number | null;
};

interface Scene {
  /** Of the running incident, if there is one. */
  readonly key?: string;
  readonly state?: IncidentState;
  readonly now: number;
}

const idOf = (heard: SenderId): SenderId =>
  'issi' in heard ? { issi: heard.issi } : { callSign: heard.callSign };

/** The one way in for what a radio or a service reports. It decides what concerns the running incident. */
export class Hearing {
  /** Called when something is heard that a screen must show at once. */
  readonly onPressing = new Set<() => void>();
  private readonly station: Station;
  private readonly partners: Partners;
  private readonly senders: Senders;
  private readonly queue: HeardQueue;
  private readonly unrecorded = new Unrecorded();
  private readonly textsOfEach = new Allowance(5, 12 * SECOND);
  private readonly textsOfAll = new Allowance(20, 3 * SECOND);
  private speaker: Speaker | null = null;
  private timer: NodeJS.Timeout | undefined;
  private running: { readonly key: string | undefined } | undefined;
  private closed = false;

  constructor(station: Station, partners: Partners) {
    this.station = station;
    this.partners = partners;
    this.queue = new HeardQueue(station, partners);
    this.senders = new Senders(station.masterData);
  }

  /** Whether anything has been heard since the station started. */
  get hasHeard(): boolean {
    return this.timer !== undefined;
  }

  /** Kept for a moment, since asking the station reads its folder. */
  private get runningKey(): string | undefined {
    if (!this.running) {
      this.running = { key: this.station.running };
      setImmediate(() => (this.running = undefined));
    }
    return this.running.key;
  }

  private scene(): Scene {
    try {
      const key = this.runningKey;
      const state = key === undefined ? undefined : this.station.writer(key).state;
      if (key !== undefined && state && !closure(state))
        return { key, state, now: this.partners.now(key) };
    } catch {
      // An incident that cannot be opened takes nothing, and says so itself.
    }
    return { now: Date.now() };
  }

  private listen(hear: (scene: Scene) => void): void {
    if (this.closed) return;
    this.timer ??= setInterval(() => attempt('hearing', () => this.tick()), TICK).unref();
    attempt('hearing', () => hear(this.scene()));
  }

  private senderOf(id: SenderId, scene: Scene, at: number, last: string, status?: Status): Sender {
    const sender = this.senders.identify(id, scene.state, at);
    if (!sender.known && 'issi' in id)
      this.unrecorded.noteStranger({ issi: id.issi, at: scene.now, last }, status);
    return sender;
  }

  private press(): void {
    for (const listener of this.onPressing) listener();
  }

  /** Moves the incident's vehicle, or queues its call. Never throws. */
  status(heard: StatusFromOutside): void {
    this.listen((scene) => {
      const { fms, source, place } = heard;
      const id = idOf(heard);
      const at = inIncidentTime(scene, heard.at);
      if (place) this.unrecorded.notePosition({ id, place, at, accuracy: null });
      const status = { fms, source, at };
      const urgency = callUrgencyOf(fms);
      const sender = this.senderOf(id, scene, at, describeFms(fms), urgency ? undefined : status);
      const { name: from, known } = sender;
      if (scene.key !== undefined && sender.inIncident) {
        this.queue.add({ key: scene.key, from, ...status });
      } else if (urgency && source === 'tetra' && (urgency !== 'normal' || !known)) {
        this.unrecorded.noteCall({ from, known, urgency, since: at, senderId: id, status });
        this.press();
      }
    });
  }

  position(heard: PositionFromOutside): void {
    this.listen((scene) => {
      const { place, accuracy = null } = heard;
      const at = inIncidentTime(scene, heard.at);
      if ('issi' in heard) this.senderOf(heard, scene, at, 'Position');
      this.unrecorded.notePosition({ id: idOf(heard), place, at, accuracy });
    });
  }

  speaks(issi: string): void {
    this.listen((scene) => {
      const { name } = this.senderOf({ issi }, scene, scene.now, 'hat gesprochen');
      this.speaker = { name, at: scene.now };
      this.press();
    });
  }

  /** It waits for a person where it comes from a vehicle outside the incident, or in a flood. */
  text(issi: string | null, text: string): void {
    this.listen((scene) => {
      const { key, now: at } = scene;
      const sender = issi === null ? undefined : this.senderOf({ issi }, scene, at, 'Text');
      const from = sender?.name ?? NO_SENDER;
      const isOutside = sender?.known === true && !sender.inIncident;
      if (key === undefined || isOutside || !this.textsOfEach.has(from) || !this.textsOfAll.has()) {
        this.unrecorded.holdText({ from, text, at });
        return;
      }
      this.textsOfEach.spend(from);
      this.textsOfAll.spend();
      this.queue.add({ key, from, text, at, source: 'tetra' });
    });
  }

  /** Forgets a call or a text that was kept out of the record. */
  dismiss(id: string): void {
    this.unrecorded.dismiss(id);
    this.press();
  }

  /** Once a radio has a name in the incident, its last status and its call count. */
  private catchUp({ key, state, now }: Scene): void {
    const { strangers, calls } = this.unrecorded;
    const take = (id: SenderId, status: Status | undefined): Sender => {
      const sender = this.senders.identify(id, state, now);
      if (key !== undefined && sender.inIncident && status)
        this.queue.add({ key, from: sender.name, ...status });
      return sender;
    };
    for (const [issi, { status }] of strangers)
      if (take({ issi }, status).known) strangers.delete(issi);
    for (const { id, senderId, status } of calls)
      if (take(senderId, status).inIncident) this.unrecorded.dismiss(id);
  }

  private tick(): void {
    this.queue.flush();
    if (this.unrecorded.strangers.size + this.unrecorded.calls.length === 0) return;
    const scene = this.scene();
    this.unrecorded.expire(scene.now);
    this.catchUp(scene);
  }

  /** The newest position of each who is in the incident, whichever of its radios gave it. */
  positions(): HeardPosition[] {
    const { state, now } = this.scene();
    const newest = new Map<string, HeardPosition>();
    for (const { id, ...position } of this.unrecorded.positions.values()) {
      const { name, inIncident } = this.senders.identify(id, state, now);
      if (inIncident && position.at >= (newest.get(name)?.at ?? 0))
        newest.set(name, { name, ...position });
    }
    return [...newest.values()];
  }

  strangers(): Live['strangers'] {
    const strangers = [...this.unrecorded.strangers.values()];
    return strangers.map(({ issi, at, last }) => ({ issi, at, last })).reverse();
  }

  pressing(): Pick<Live, 'speaker' | 'calls' | 'texts'> {
    const calls = this.unrecorded.calls.map(({ id, from, known, urgency, since }) => ({
      id,
      from,
      known,
      urgency,
      since,
    }));
    return { speaker: this.speaker, calls, texts: this.unrecorded.texts };
  }

  nameOf(issi: string): string | undefined {
    const { state, now } = this.scene();
    const { name, known } = this.senders.identify({ issi }, state, now);
    return known ? name : undefined;
  }

  close(): void {
    this.closed = true;
    clearInterval(this.timer);
    this.queue.flush(true);
  }
}

/** Never ahead of now, where it would override what the crew enters next. */
function inIncidentTime({ now }: Scene, at: number | undefined): number {
  return Math.round(at === undefined ? now : Math.max(0, now - Math.max(0, Date.now() - at)));
}
