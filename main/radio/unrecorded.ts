import { randomUUID } from 'node:crypto';
import { MINUTE } from '../../shared/base/time/durations';
import { inAnsweringOrder } from '../../shared/coordination/radio/calls';
import type {
  HeardPosition,
  HeldText,
  OutsideCall,
  Stranger,
} from '../../shared/coordination/radio/live';
import type { Fms, Source } from '../../shared/coordination/radio/radio';
import { keepNewest } from './keep-newest';
import type { SenderId } from './senders';

const MAX_POSITIONS = 1000;
const MAX_STRANGERS = 50;
const MAX_CALLS = 50;
const MAX_TEXTS = 100;
/** By then the Leitstelle has answered an ordinary call that was not meant for the ELW. */
const CALL_LIFE = 10 * MINUTE;

export interface Status {
  readonly fms: Fms;
  readonly at: number;
  readonly source: Source;
}

type Position = Omit<HeardPosition, 'name'> & { readonly id: SenderId };
type Call = OutsideCall & { readonly senderId: SenderId; readonly status: Status };

/** What is heard and stays out of the record. It lives in memory, and each kind has a limit. */
export class Unrecorded {
  readonly positions = new Map<string, Position>();
  /** With its last status, which counts once the radio has a name. */
  readonly strangers = new Map<string, Stranger & { readonly status: Status | undefined }>();
  calls: Call[] = [];
  texts: HeldText[] = [];

  notePosition(position: Position): void {
    keepNewest(this.positions, JSON.stringify(position.id), position, MAX_POSITIONS);
  }

  noteStranger(stranger: Stranger, status?: Status): void {
    const before = this.strangers.get(stranger.issi)?.status;
    const noted = { ...stranger, status: status ?? before };
    keepNewest(this.strangers, stranger.issi, noted, MAX_STRANGERS);
  }

  /** A caller waits once, with the most urgent of its calls. */
  noteCall(call: Omit<Call, 'id'>): void {
    const before = this.calls.find(({ from }) => from === call.from);
    if (before && inAnsweringOrder(before, call) <= 0) return;
    const others = this.calls.filter((other) => other !== before);
    this.calls = [...others, { ...call, id: randomUUID() }]
      .sort(inAnsweringOrder)
      .slice(0, MAX_CALLS);
  }

  /** When it is full, the sender with the most texts loses its oldest. */
  holdText(text: Omit<HeldText, 'id'>): void {
    this.texts.push({ ...text, id: randomUUID() });
    if (this.texts.length <= MAX_TEXTS) return;
    const bySender = [...Map.groupBy(this.texts, ({ from }) => from).values()];
    const [oldest] = bySender.reduce((most, some) => (some.length > most.length ? some : most));
    this.texts = this.texts.filter((other) => other !== oldest);
  }

  dismiss(id: string): void {
    this.calls = this.calls.filter((call) => call.id !== id);
    this.texts = this.texts.filter((text) => text.id !== id);
  }

  expire(now: number): void {
    this.calls = this.calls.filter(
      ({ urgency, since }) => urgency !== 'normal' || now - since < CALL_LIFE,
    );
  }
}
