import { parseNmeaSentence, type GGAPacket, type RMCPacket } from 'nmea-simple';
import { placeSchema, type Place } from '../../shared/base/place/place';
import { SECOND } from '../../shared/base/time/durations';

/** The standard allows 82 characters, which receivers with many digits exceed. */
const LONGEST_LINE = 200;
const FRESH_FOR = 5 * SECOND;
/** Beyond this dilution of precision, a fix may be off by 50 metres and more. */
const WORST_DILUTION = 10;
/** About 9 km/h. */
const DRIVING_KNOTS = 5;

const SENTENCE = /\$[A-Z]{2}[A-Z]{3},[^$*]*\*[\dA-Fa-f]{2}$/;
/** The library reads a missing side as south or west, and a missing number as nought. */
const POSITION = /,\d{2}[0-5]\d\.\d+,[NS],\d{3}[0-5]\d\.\d+,[EW],/;
const MEASURED: readonly string[] = ['fix', 'delta', 'pps', 'rtk', 'frtk'];
/** Estimated, manual, none and simulated. */
const UNMEASURED_MODE = /^[EMNS]/;

function packetOf(sentence: string): ReturnType<typeof parseNmeaSentence> | undefined {
  try {
    return parseNmeaSentence(sentence);
  } catch {
    return undefined;
  }
}

function isMeasured(packet: GGAPacket | RMCPacket): boolean {
  return packet.sentenceId === 'GGA'
    ? MEASURED.includes(packet.fixType)
    : packet.status === 'valid' && !UNMEASURED_MODE.test(packet.faaMode ?? '');
}

interface Report {
  /** The receiver's time of day, as it is written. Its date is not used: old receivers have it wrong. */
  readonly stamp: string;
  /** When that time was first seen. A receiver that hangs repeats it. */
  readonly at: number;
  readonly place: Place | undefined;
  readonly objection: string | undefined;
}

/** Reads a receiver's bytes. All times are by one steady clock of the caller's. */
export class Fixes {
  private rest = '';
  private bytesAt = -Infinity;
  private sentenceAt = -Infinity;
  private readonly reports = new Map<'GGA' | 'RMC', Report>();

  private readLine(line: string, now: number): void {
    const sentence = SENTENCE.exec(line.slice(-LONGEST_LINE))?.[0];
    const packet = sentence === undefined ? undefined : packetOf(sentence);
    if (sentence === undefined || !packet) return;
    this.sentenceAt = now;
    if (packet.sentenceId !== 'GGA' && packet.sentenceId !== 'RMC') return;
    const [, stamp = ''] = sentence.split(',');
    const { latitude: lat, longitude: lng } = packet;
    const isFix = isMeasured(packet) && POSITION.test(sentence) && (lat !== 0 || lng !== 0);
    const before = this.reports.get(packet.sentenceId);
    const isRough = packet.sentenceId === 'GGA' && packet.horizontalDilution > WORST_DILUTION;
    const isDriving = packet.sentenceId === 'RMC' && packet.speedKnots > DRIVING_KNOTS;
    this.reports.set(packet.sentenceId, {
      stamp,
      at: before?.stamp === stamp ? before.at : now,
      place: isFix ? placeSchema.safeParse({ lat, lng }).data : undefined,
      objection: isRough
        ? 'Die Position ist noch zu ungenau.'
        : isDriving
          ? 'Der ELW fährt noch.'
          : undefined,
    });
  }

  /** Reads may end anywhere. */
  read(bytes: Buffer, now: number): void {
    this.bytesAt = now;
    const lines = (this.rest + bytes.toString('latin1')).split(/[\r\n]+/);
    this.rest = (lines.pop() ?? '').slice(-LONGEST_LINE);
    // Of a flood, only the newest lines matter.
    for (const line of lines.slice(-60)) this.readLine(line, now);
  }

  /** Where the receiver stands, or why that is not known. */
  at(now: number): Place | string {
    const isFresh = (at: number): boolean => now - at <= FRESH_FOR;
    if (!isFresh(this.bytesAt)) return 'Der Empfänger sendet nichts.';
    if (!isFresh(this.sentenceAt)) return 'Es kommen keine NMEA-Daten. Stimmt die Baudrate?';
    const fresh = [...this.reports.values()].filter(({ at }) => isFresh(at));
    const place = fresh.sort((a, b) => b.at - a.at)[0]?.place;
    if (!place || fresh.some((report) => !report.place))
      return 'Der Empfänger hat keine Position. Hat die Antenne freie Sicht?';
    return fresh.find(({ objection }) => objection)?.objection ?? place;
  }
}
