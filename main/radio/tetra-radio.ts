import { setTimeout as sleep } from 'node:timers/promises';
import { joined } from '../../shared/base/text/phrases';
import { SECOND } from '../../shared/base/time/durations';
import type { RadioLink } from '../../shared/coordination/radio/live';
import type { RadioMessage, Skipped } from '../../shared/coordination/radio/messages';
import type { RadioSettings } from '../../shared/coordination/radio/setup';
import { logFault } from '../diagnostics/fault-log';
import { ByteLink } from '../links/byte-link';
import { CommandPort, type Answer, type RadioCommand } from './pei/command-port';
import { PeiReader } from './pei/pei-reader';

export interface Pace {
  /** Between two questions whether the radio is there, and how long it has to answer one. */
  readonly beat: number;
  /** A radio forgets its routing when it is switched off, which can pass unnoticed. */
  readonly renewal: number;
}

const USUAL_PACE: Pace = { beat: 2 * SECOND, renewal: 30 * SECOND };
/** Beats without a sign of life until the radio counts as gone, and until its link is opened anew. */
const QUIET_BEATS = { down: 2, reopen: 8 };
const PATIENCE_AT_EXIT = SECOND / 2;
const SILENT = 'Das Funkgerät antwortet nicht. Ist es eingeschaltet, und stimmt die Baudrate?';

const DEAF = 'Das Funkgerät nimmt keine Befehle an. Es gibt vielleicht nicht alles weiter.';

const TAKE_TEXTS = ['takeTexts', 'takeFlashTexts', 'takeLongTexts'] as const;
const RETURN_TEXTS = ['returnTexts', 'returnFlashTexts', 'returnLongTexts'] as const;

/** Whether the radio may still be routing its texts to this computer. It outlasts a crash. */
export interface TextLoan {
  readonly isOpen: () => boolean;
  readonly note: (open: boolean) => Promise<void>;
}

interface Options {
  readonly loan: TextLoan;
  readonly onMessage: (message: RadioMessage) => void;
  readonly pace?: Pace;
}

/** Listens to one radio, keeps its routing set, and gives back on closing what it has taken. */
export class TetraRadio {
  device = '';
  private readonly settings: RadioSettings;
  private readonly loan: TextLoan;
  private readonly pace: Pace;
  private readonly reader: PeiReader;
  private readonly bytes: ByteLink;
  private readonly port = new CommandPort((bytes) => this.bytes.write(bytes));
  private readonly watching: Promise<void>;
  private wake = new AbortController();
  private closed = false;
  private quietBeats = 0;
  private hasSpoken = false;
  private isAnswering = false;
  /** It has left two questions in a row unanswered, although its messages may come. */
  private isDeaf = false;
  private echoes = false;
  private renewAt = 0;
  private refused: string[] = [];
  private tookPositions = false;

  constructor(settings: RadioSettings, { loan, onMessage, pace = USUAL_PACE }: Options) {
    this.settings = settings;
    this.loan = loan;
    this.pace = pace;
    this.reader = new PeiReader({
      onMessage: (message) => {
        this.noteLife();
        onMessage(message);
      },
      onAside: (line) => this.port.hear(line),
    });
    this.bytes = new ByteLink(settings.address, {
      onData: (bytes) => this.reader.read(bytes, performance.now()),
      onState: () => this.startOver(),
    });
    this.watching = this.watch().catch((error: unknown) => logFault('radio', error));
  }

  get skipped(): Skipped {
    return this.reader.skipped;
  }

  get link(): RadioLink {
    const { phase, problem } = this.bytes.state;
    if (phase === 'down') return { phase, problem };
    if (this.quietBeats >= QUIET_BEATS.down) return { phase: 'down', problem: SILENT };
    if (!this.hasSpoken) return { phase: 'connecting' };
    if (this.isDeaf) return { phase: 'listening', problem: DEAF };
    if (this.refused.length === 0) return { phase: 'listening' };
    return { phase: 'listening', problem: `Das Funkgerät lehnt ab: ${joined(this.refused)}.` };
  }

  private noteLife(): void {
    this.hasSpoken = true;
    this.quietBeats = 0;
  }

  private startOver(): void {
    this.reader.restart();
    this.port.giveUp();
    this.hasSpoken = false;
    this.isAnswering = false;
    this.wake.abort();
  }

  private async watch(): Promise<void> {
    while (!this.closed) {
      this.wake = new AbortController();
      const { signal } = this.wake;
      this.reader.expire(performance.now());
      if (this.bytes.state.phase === 'open') await this.beat();
      await sleep(this.pace.beat, undefined, { signal, ref: false }).catch(() => undefined);
    }
  }

  /** Sends nothing once the radio is being closed, or has fallen silent in this beat. */
  private async ask(command: RadioCommand): Promise<Answer> {
    if (this.closed || !this.isAnswering) return { result: 'silence', echoed: false, said: '' };
    const answer = await this.port.ask(command, this.pace.beat);
    if (answer.result !== 'silence') this.noteLife();
    return answer;
  }

  private async beat(): Promise<void> {
    const wasAnswering = this.isAnswering;
    const { result, echoed } = await this.port.ask('noEcho', this.pace.beat);
    this.isAnswering = result !== 'silence';
    this.isDeaf = !this.isAnswering && !wasAnswering && this.hasSpoken;
    if (!this.isAnswering) {
      if (++this.quietBeats % QUIET_BEATS.reopen === 0) this.bytes.reopen(SILENT);
      return;
    }
    this.noteLife();
    const hasRestarted = !wasAnswering || (echoed && !this.echoes);
    // The echo of a restart ends with this command. One that goes on says nothing.
    this.echoes = echoed && (await this.ask('noEcho')).echoed;
    if (hasRestarted) {
      const said = [(await this.ask('maker')).said, (await this.ask('model')).said];
      this.device = joined(said, ' ').slice(0, 80);
    }
    if (hasRestarted || performance.now() >= this.renewAt) await this.route();
  }

  /** One command at a time, going on after an error. */
  private async route(): Promise<void> {
    const { positions, texts } = this.settings;
    const refused = new Set<string>();
    const askFor = async (label: string, command: RadioCommand): Promise<void> => {
      if ((await this.ask(command)).result !== 'ok') refused.add(label);
    };
    await askFor('Status', 'shareStatuses');
    await askFor('Sprecher', 'shareSpeaker');
    this.tookPositions = positions;
    if (positions) await askFor('Positionen', 'takePositions');
    if (texts) {
      await this.loan.note(true);
      for (const command of TAKE_TEXTS) await askFor('Texte', command);
    } else {
      await this.returnTexts((command) => this.ask(command));
    }
    this.refused = [...refused];
    // A radio that has just been switched on turns commands down for a while.
    this.renewAt = performance.now() + this.pace.renewal / (refused.size > 0 ? 5 : 1);
  }

  /** Whatever the first is answered, all are sent. */
  private async returnTexts(ask: (command: RadioCommand) => Promise<Answer>): Promise<void> {
    if (!this.loan.isOpen()) return;
    const results = [];
    for (const command of RETURN_TEXTS) results.push((await ask(command)).result);
    if (results[0] === 'ok' && !results.includes('silence')) await this.loan.note(false);
  }

  async close(): Promise<void> {
    this.closed = true;
    this.wake.abort();
    await Promise.race([this.watching, sleep(PATIENCE_AT_EXIT)]);
    this.port.giveUp();
    await this.watching;
    if (this.bytes.state.phase === 'open') {
      await this.returnTexts((command) => this.port.ask(command, PATIENCE_AT_EXIT));
      if (this.tookPositions) await this.port.ask('returnPositions', PATIENCE_AT_EXIT);
    }
    await this.bytes.close();
    this.reader.finish();
  }
}
