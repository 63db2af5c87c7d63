import { counted, joined, sentences } from '../../base/text/phrases';
import type { Beds } from '../../base/triage/categories';
import type { IncidentState } from '../../engine/state';
import { presentSituation } from '../situation/figures';
import type { VehicleCounts } from '../situation/reports';
import { ON_THE_WAY, sumVehicles } from '../situation/vehicle-figures';
import { fleet, isAway, isOnSite } from '../vehicles/fleet';
import { vehicleTypeOf } from '../vehicles/types';
import { remainingVehicles } from './remaining-vehicles';

/** The doctrine gives no numbers. These leave a seat for the escort that it asks for. */
const SEATS = { van: 6, bus: 40 } as const;

interface Means {
  /** RTW, NAW and RTH. */
  readonly rescue: number;
  readonly helicopters: number;
  readonly ktw: number;
  /** In vans and buses. */
  readonly seats: number;
}

export interface Cover {
  /** GELB for whom there is a KTW but no RTW. */
  readonly yellowByKtw: number;
  /** GRÜN for whom there is a seat but no vehicle of their own. */
  readonly greenSharing: number;
  readonly missing: Beds;
}

/** Each category takes what the more urgent ones leave. A helicopter takes no GRÜN. */
function coverOf({ red, yellow, green }: Beds, { rescue, helicopters, ktw, seats }: Means): Cover {
  const yellowLeft = Math.max(0, yellow - Math.max(0, rescue - red));
  const yellowByKtw = Math.min(yellowLeft, ktw);
  const spareRtw = Math.max(0, rescue - Math.max(helicopters, red + yellow));
  const greenLeft = Math.max(0, green - spareRtw - (ktw - yellowByKtw));
  const greenSharing = Math.min(greenLeft, seats);
  return {
    yellowByKtw,
    greenSharing,
    missing: {
      red: Math.max(0, red - rescue),
      yellow: yellowLeft - yellowByKtw,
      green: greenLeft - greenSharing,
    },
  };
}

export interface TransportCover extends Cover {
  readonly waiting: Beds;
  readonly estimated: number;
  /** All that is on scene or on the way. */
  readonly means: Means;
  /** Vehicles that have left since they were counted, and are not among the means. */
  readonly left: number;
  /** It would be worse with only the vehicles that are on scene. */
  readonly awaitsVehicles: boolean;
}

/** Transportsicherheit: whether everyone on scene has a fitting vehicle without a second trip. */
export function transportCover(state: IncidentState): TransportCover {
  const { onScene: waiting, estimated } = presentSituation(state);
  const { rows, left } = remainingVehicles(state);
  const buses = fleet(state).filter(
    ({ type, now }) => vehicleTypeOf(type) === 'Bus' && !isAway(now),
  );
  const here = sumVehicles(rows.filter(({ placeId }) => placeId !== ON_THE_WAY));
  const meansOf = ({ rtw, rth, ktw, ktwKats, mtw }: VehicleCounts, busCount: number): Means => ({
    rescue: rtw + rth,
    helicopters: rth,
    ktw: ktw + ktwKats,
    seats: mtw * SEATS.van + busCount * SEATS.bus,
  });
  const means = meansOf(sumVehicles(rows), buses.length);
  const cover = coverOf(waiting, means);
  const busesHere = buses.filter(({ now }) => isOnSite(now)).length;
  const atOnce = coverOf(waiting, meansOf(here, busesHere));
  const awaitsVehicles = JSON.stringify(atOnce) !== JSON.stringify(cover);
  return { ...cover, waiting, estimated, means, left, awaitsVehicles };
}

/** What to ask the Leitstelle for. Empty if nothing is missing. */
export function describeMissing({ missing: { red, yellow, green } }: Cover): string {
  return joined([
    red > 0 && `${red} RTW oder RTH`,
    yellow > 0 && `${yellow} RTW oder KTW`,
    green > 0 && counted(green, 'Sitzplatz', 'Sitzplätze'),
  ]);
}

export function describeVerdict(cover: TransportCover): string {
  const missing = describeMissing(cover);
  if (missing) return `Fehlend: ${missing}`;
  return joined([
    'Gegeben',
    cover.yellowByKtw > 0 && 'GELB teils im KTW',
    cover.awaitsVehicles && 'sobald die Anfahrenden da sind',
  ]);
}

/** How those of a category travel, such as `22 mit RTW/RTH, 1 im KTW`. */
export function describeCategoryCover(cover: TransportCover, category: keyof Beds): string {
  const missing = cover.missing[category];
  const otherwise = { red: 0, yellow: cover.yellowByKtw, green: cover.greenSharing }[category];
  const usual = cover.waiting[category] - otherwise - missing;
  const isGreen = category === 'green';
  return joined([
    usual > 0 && `${usual} ${isGreen ? 'mit KTW/RTW' : 'mit RTW/RTH'}`,
    otherwise > 0 && `${otherwise} ${isGreen ? 'in MTW/Bus' : 'im KTW'}`,
    missing > 0 && `${missing} ohne Platz`,
  ]);
}

export function describeMeans({
  means: { rescue, ktw, seats },
  left,
  estimated,
}: TransportCover): string {
  const vehicles = joined([
    `${rescue} RTW/RTH`,
    `${ktw} KTW`,
    seats > 0 && `${seats} Sitze in MTW/Bus`,
  ]);
  return sentences([
    `Vor Ort und auf Anfahrt: ${vehicles}`,
    left > 0 && `${counted(left, 'Abfahrt', 'Abfahrten')} seit der Zählung abgezogen`,
    estimated > 0 && `Von den Patienten sind ${estimated} geschätzt`,
  ]);
}

/** Empty where everyone has the vehicle that the law asks for. */
export function describeProviso({ yellowByKtw, greenSharing }: Cover): string {
  const what = joined(
    [yellowByKtw > 0 && 'GELB im KTW', greenSharing > 0 && 'Sammeltransporte'],
    ' und ',
  );
  return what && `Über ${what} entscheiden OrgL und LNA, wenn alle ärztlich gesichtet sind.`;
}
