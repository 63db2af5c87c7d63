import { z } from 'zod';
import { placeSchema } from '../../shared/base/place/place';
import { SECOND } from '../../shared/base/time/durations';
import { NO_SENDER } from '../../shared/coordination/radio/issi';
import type { RadioLink } from '../../shared/coordination/radio/live';
import type { RadioMessage } from '../../shared/coordination/radio/messages';
import {
  radioSettingsSchema,
  type RadioSettings,
  type RadioSetup,
} from '../../shared/coordination/radio/setup';
import { logFault } from '../diagnostics/fault-log';
import type { StationSettings } from '../storage/station-settings';
import type { Hearing } from './hearing';
import { TetraRadio, type TextLoan } from './tetra-radio';

const SETTINGS = { name: 'radio', schema: radioSettingsSchema };
const TEXTS_TAKEN = { name: 'radio-texts-taken', schema: z.literal(true) };
const MAX_HEARD = 60;
/** In metres. A position that is vaguer would mislead on a map of the scene. */
const VAGUEST = 2000;
/** In seconds: the oldest that a radio can state, for a position of unknown age. */
const OLDEST = 1800;

/** The station's radio, if one is set up: its settings, and where its messages go. */
export class RadioService {
  private readonly store: StationSettings;
  private readonly hearing: Hearing;
  private readonly loan: TextLoan;
  private settings: RadioSettings | undefined;
  private radio: TetraRadio | undefined;
  private heard: RadioSetup['heard'] = [];
  private textsOwed = false;
  /** Changes run in turn, so that two links never fight over one port. */
  private changes: Promise<unknown> = Promise.resolve();

  constructor(store: StationSettings, hearing: Hearing) {
    this.store = store;
    this.hearing = hearing;
    let isOpen = store.get(TEXTS_TAKEN) ?? false;
    this.loan = {
      isOpen: () => isOpen,
      async note(open) {
        if (open === isOpen) return;
        isOpen = open;
        await store
          .set(TEXTS_TAKEN, open || undefined)
          .catch((error: unknown) => logFault('radio', error));
      },
    };
    this.start(store.get(SETTINGS));
  }

  get link(): RadioLink {
    return this.radio?.link ?? { phase: 'off' };
  }

  private start(settings: RadioSettings | undefined): void {
    this.settings = settings;
    this.radio =
      settings &&
      new TetraRadio(settings, { loan: this.loan, onMessage: (message) => this.take(message) });
  }

  private take(message: RadioMessage): void {
    const serial = (this.heard[0]?.serial ?? 0) + 1;
    this.heard = [{ serial, at: Date.now(), message }, ...this.heard.slice(0, MAX_HEARD - 1)];
    const id = message.from === null ? { callSign: NO_SENDER } : { issi: message.from };
    switch (message.kind) {
      case 'status':
        this.hearing.status({ ...id, fms: message.fms, source: 'tetra' });
        return;
      case 'emergency':
        this.hearing.status({ ...id, fms: 'emergency', source: 'tetra' });
        return;
      case 'speaker':
        this.hearing.speaks(message.from);
        return;
      case 'text':
        this.hearing.text(message.from, message.text);
        return;
      case 'position': {
        const { lat, lon: lng, maxAge, accuracy } = message;
        const place = placeSchema.safeParse({ lat, lng }).data;
        const at = Date.now() - (maxAge ?? OLDEST) * SECOND;
        if (place && (accuracy ?? 0) <= VAGUEST)
          this.hearing.position({ ...id, place, at, accuracy });
        return;
      }
      case 'other-status':
        return;
    }
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.changes.then(change);
    this.changes = done.catch(() => undefined);
    return done;
  }

  /** Undefined switches it off. */
  configure(settings: RadioSettings | undefined): Promise<void> {
    return this.inTurn(async () => {
      await this.store.set(SETTINGS, settings);
      await this.radio?.close();
      this.heard = [];
      this.textsOwed = !settings && this.loan.isOpen();
      this.start(settings);
    });
  }

  setup(): RadioSetup {
    return {
      settings: this.settings ?? null,
      link: this.link,
      device: this.radio?.device ?? '',
      textsOwed: this.settings ? !this.settings.texts && this.loan.isOpen() : this.textsOwed,
      heard: this.heard.map((one) => ({
        ...one,
        name: one.message.from === null ? undefined : this.hearing.nameOf(one.message.from),
      })),
      skipped: this.radio?.skipped ?? { noFix: 0, other: 0, unreadable: 0 },
      heldTexts: this.hearing.pressing().texts,
    };
  }

  close(): Promise<void> {
    return this.inTurn(async () => {
      await this.radio?.close();
      this.radio = undefined;
    });
  }
}
