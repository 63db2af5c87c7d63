import { SECOND } from '../../../shared/base/time/durations';

/**
 * All that ELW can ever send to a radio. In `AT+CTSP`, the first figure says who gets a service: 0 the
 * radio, 1 the computer, 2 both. Statuses must go to both: taken from the radio, they are reported to
 * keep it from sending its emergency signal. Nothing here changes a mode or a group, or transmits.
 */
export const RADIO_COMMANDS = Object.freeze({
  noEcho: 'ATE0',
  maker: 'AT+GMI',
  model: 'AT+GMM',
  shareStatuses: 'AT+CTSP=2,2,20',
  shareSpeaker: 'AT+CTSP=2,0,0',
  takePositions: 'AT+CTSP=1,3,10',
  returnPositions: 'AT+CTSP=0,3,10',
  takeTexts: 'AT+CTSP=1,3,130',
  takeFlashTexts: 'AT+CTSP=1,3,137',
  takeLongTexts: 'AT+CTSP=1,3,138',
  returnTexts: 'AT+CTSP=0,3,130',
  returnFlashTexts: 'AT+CTSP=0,3,137',
  returnLongTexts: 'AT+CTSP=0,3,138',
});
export type RadioCommand = keyof typeof RADIO_COMMANDS;

const ALREADY_REGISTERED = '+CME ERROR: 38';

export interface Answer {
  readonly result: 'ok' | 'error' | 'silence';
  /** A radio repeats commands from its power-on until it is told not to. */
  readonly echoed: boolean;
  /** What it said to a question. */
  readonly said: string;
}

/** The only way to write to a radio: a command of the list, and the next only after its answer. */
export class CommandPort {
  private readonly write: (bytes: Uint8Array) => void;
  private last: Promise<unknown> = Promise.resolve();
  private awaiting: ((line: string | undefined) => void) | undefined;

  constructor(write: (bytes: Uint8Array) => void) {
    this.write = write;
  }

  ask(command: RadioCommand, patience = 2 * SECOND): Promise<Answer> {
    if (!Object.hasOwn(RADIO_COMMANDS, command)) throw new Error('That is no radio command.');
    const answer = this.last.then(() => this.exchange(RADIO_COMMANDS[command], patience));
    this.last = answer;
    return answer;
  }

  private exchange(text: string, patience: number): Promise<Answer> {
    return new Promise((resolve) => {
      let echoed = false;
      let said = '';
      const end = (result: Answer['result']): void => {
        clearTimeout(timer);
        this.awaiting = undefined;
        resolve({ result, echoed, said });
      };
      const timer = setTimeout(() => end('silence'), patience);
      this.awaiting = (line) => {
        if (line === undefined) end('silence');
        else if (line === text) echoed = true;
        else if (line === 'OK' || line.replace(/:\s*/, ': ') === ALREADY_REGISTERED) end('ok');
        else if (/^(\+CME )?ERROR/.test(line)) end('error');
        else if (line.startsWith(`${text.slice(2)}:`)) said = line.slice(text.length - 1).trim();
      };
      this.write(Buffer.from(`${text}\r\n`, 'latin1'));
    });
  }

  /** Takes each line of the radio that is no message. */
  hear(line: string): void {
    this.awaiting?.(line);
  }

  /** Stops waiting for an answer, as when the link is gone. */
  giveUp(): void {
    this.awaiting?.(undefined);
  }
}
