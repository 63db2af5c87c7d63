import { hash } from 'node:crypto';
import { MINUTE, SECOND } from '../../shared/base/time/durations';
import { hearStatus } from '../../shared/coordination/radio/commands';
import {
  callUrgencyOf,
  SOURCE_LABELS,
  type Fms,
  type Source,
} from '../../shared/coordination/radio/radio';
import { isRepeatedText } from '../../shared/coordination/radio/repeats';
import { bySeniority } from '../../shared/coordination/roster/roster';
import { eventIdOf } from '../../shared/engine/decide';
import type { IncidentState } from '../../shared/engine/state';
import type { Command } from '../../shared/record/define-command';
import { writeEntry } from '../../shared/scene/logbook/commands';
import { OWN_STATION } from '../../shared/scene/logbook/stations';
import { logFault } from '../diagnostics/fault-log';
import type { Partners } from '../network/partners';
import type { Station } from '../station/station';
import { Allowance } from './allowance';

/** What a station waits for each that joined before it, whose entry has usually come by then. */
const DEFERENCE = 1.5 * SECOND;
const MAX_WAITING_STATUSES = 8;

/** Something to record in the incident `key`. */
export type Heard = {
  readonly key: string;
  readonly from: string;
  readonly source: Source;
  /** In the incident's time. */
  readonly at: number;
} & ({ readonly fms: Fms } | { readonly text: string });

interface Waiting {
  readonly heard: Heard;
  /** By `performance.now`. */
  readonly notBefore: number;
}

const isUrgent = (heard: Heard): boolean =>
  'fms' in heard && (callUrgencyOf(heard.fms) ?? 'normal') !== 'normal';

/**
 * Two stations that cannot reach each other choose the same id, so that the merged record counts the
 * entry once. It is never the id of an earlier entry, which would pass for a retry.
 */
function submissionIdFor(state: IncidentState, heard: Heard): string {
  const said = [heard.from, 'fms' in heard ? heard.fms : heard.text, Math.floor(heard.at / MINUTE)];
  for (let serial = 0; ; serial++) {
    const id = `heard-${hash('sha256', JSON.stringify([...said, serial])).slice(0, 24)}`;
    if (!state.linesById.has(eventIdOf(id, 0))) return id;
  }
}

function commandFor(heard: Heard): Command {
  const { from, source } = heard;
  if ('fms' in heard) return hearStatus.with({ from, fms: heard.fms, source });
  const { text } = heard;
  return writeEntry.with({ from, to: OWN_STATION, channel: 'digital', text, passTo: ['radio'] });
}

/** Records what is heard: once, in each sender's order, and at a pace that leaves room for the crew. */
export class HeardQueue {
  private readonly station: Station;
  private readonly partners: Partners;
  private readonly ofEach = new Allowance(8, 10 * SECOND);
  private readonly ofAll = new Allowance(30, SECOND / 2);
  private waiting: Waiting[] = [];

  constructor(station: Station, partners: Partners) {
    this.station = station;
    this.partners = partners;
  }

  add(heard: Heard): void {
    const rank = bySeniority(this.station.writer(heard.key).state).indexOf(this.station.id);
    const delay = isUrgent(heard) ? 0 : DEFERENCE * Math.min(Math.max(rank, 0), 3);
    this.waiting.push({ heard, notBefore: performance.now() + delay });
    this.thinOut(heard.from);
    this.flush();
  }

  /** Of a radio that sends without end, it keeps the last time that each status came. */
  private thinOut(from: string): void {
    const fmsOf = ({ heard }: Waiting): Fms | undefined =>
      heard.from === from && 'fms' in heard ? heard.fms : undefined;
    const statuses = this.waiting.filter((one) => fmsOf(one) !== undefined);
    if (statuses.length <= MAX_WAITING_STATUSES) return;
    const outdated = statuses.find(
      (one) => one !== statuses.findLast((other) => fmsOf(other) === fmsOf(one)),
    );
    this.waiting = this.waiting.filter((one) => one !== outdated);
  }

  /** False where the disk fails, so that it is tried again. What is refused says nothing new. */
  private record(heard: Heard): boolean {
    const { key, from, at, source } = heard;
    try {
      const { state } = this.station.writer(key);
      if ('text' in heard && isRepeatedText(state, from, heard.text, at)) return true;
      const { status } = this.partners.submit(key, {
        id: submissionIdFor(state, heard),
        author: SOURCE_LABELS[source],
        position: '',
        at,
        command: commandFor(heard),
      });
      if (status === 'saved') {
        this.ofEach.spend(from);
        this.ofAll.spend();
      }
      return true;
    } catch (error) {
      logFault('heard', error);
      return false;
    }
  }

  /** Records what is due, or everything as the station ends. */
  flush(everything = false): void {
    const now = performance.now();
    const held = new Set<string>();
    this.waiting = this.waiting.flatMap((one) => {
      const { heard, notBefore } = one;
      const hasTurn = !held.has(heard.from) && this.ofEach.has(heard.from) && this.ofAll.has();
      const isDue = everything || (notBefore <= now && (hasTurn || isUrgent(heard)));
      if (isDue && this.record(heard)) return [];
      held.add(heard.from);
      return isDue ? { heard, notBefore: now + SECOND } : one;
    });
  }
}
