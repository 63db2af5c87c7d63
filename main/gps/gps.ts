import { linkAddressSchema, type LinkAddress } from '../../shared/base/link/link';
import type { GpsView } from '../../shared/base/place/gps';
import { SECOND } from '../../shared/base/time/durations';
import { ByteLink } from '../links/byte-link';
import type { StationSettings } from '../storage/station-settings';
import { Fixes } from './fixes';

const ADDRESS = { name: 'gps', schema: linkAddressSchema };
/** A receiver sends each second. A TCP server that lost its power never says that it has gone. */
const SILENT_FOR = 15 * SECOND;

/** The vehicle's GPS receiver. It is only listened to, and its positions are never recorded by themselves. */
export class Gps {
  private readonly settings: StationSettings;
  private receiver: { readonly address: LinkAddress; readonly link: ByteLink } | undefined;
  private fixes = new Fixes();
  private silence: NodeJS.Timeout | undefined;
  private changes: Promise<unknown> = Promise.resolve();

  constructor(settings: StationSettings) {
    this.settings = settings;
    this.connect(settings.get(ADDRESS));
  }

  private connect(address: LinkAddress | undefined): void {
    if (!address) return;
    const link: ByteLink = new ByteLink(address, {
      onData: (bytes) => {
        this.silence?.refresh();
        this.fixes.read(bytes, performance.now());
      },
      onState: ({ phase }) => {
        this.fixes = new Fixes();
        clearTimeout(this.silence);
        this.silence =
          phase === 'open'
            ? setTimeout(() => link.reopen('Der Empfänger sendet nichts.'), SILENT_FOR).unref()
            : undefined;
      },
    });
    this.receiver = { address, link };
  }

  get view(): GpsView | null {
    if (!this.receiver) return null;
    const { address, link } = this.receiver;
    const { phase, problem = 'ELW verbindet sich …' } = link.state;
    const found = phase === 'open' ? this.fixes.at(performance.now()) : problem;
    return typeof found === 'string' ? { address, problem: found } : { address, place: found };
  }

  /** Undefined switches it off. Changes take turns, so that no link is left behind. */
  setUp(address: LinkAddress | undefined): Promise<void> {
    const change = this.changes.then(async () => {
      await this.settings.set(ADDRESS, address);
      await this.close();
      this.connect(address);
    });
    this.changes = change.catch(() => undefined);
    return change;
  }

  async close(): Promise<void> {
    const { receiver } = this;
    this.receiver = undefined;
    await receiver?.link.close();
  }
}
