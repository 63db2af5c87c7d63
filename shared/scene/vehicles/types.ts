import { remembered } from '../../base/remembered';
import { nameKey } from '../../base/text/names';
import { joined, quoted } from '../../base/text/phrases';
import type { Plan } from '../../plans/plan';
import type { VehicleCounts } from '../situation/reports';
import { typeCalled, typeMentioned } from './type-words';

export const VEHICLE_COLUMNS = ['rtw', 'ktw', 'nef', 'rth', 'ktwKats', 'mtw', 'other'] as const;
export type VehicleColumn = (typeof VEHICLE_COLUMNS)[number];
export const VEHICLE_COLUMN_LABELS: Readonly<Record<VehicleColumn, string>> = {
  rtw: 'RTW',
  ktw: 'KTW',
  nef: 'NEF',
  rth: 'RTH',
  ktwKats: 'KTW KatS',
  mtw: 'MTW',
  other: 'Sonstige',
};

export function perVehicleColumn<Value>(
  valueOf: (column: VehicleColumn) => Value,
): Record<VehicleColumn, Value> {
  return {
    rtw: valueOf('rtw'),
    ktw: valueOf('ktw'),
    nef: valueOf('nef'),
    rth: valueOf('rth'),
    ktwKats: valueOf('ktwKats'),
    mtw: valueOf('mtw'),
    other: valueOf('other'),
  };
}

export function describeVehicles(vehicles: VehicleCounts): string {
  return joined(
    VEHICLE_COLUMNS.map(
      (column) => vehicles[column] > 0 && `${vehicles[column]} ${VEHICLE_COLUMN_LABELS[column]}`,
    ),
  );
}

interface VehicleType {
  readonly name: string;
  readonly column: VehicleColumn;
  /** The pattern that identifies this type in a call sign. */
  readonly sign: RegExp;
  readonly carriesNobody?: true;
  readonly withPhysician?: true;
}

/** Any other name is allowed, and counts under "Sonstige". The first sign that fits decides. */
export const VEHICLE_TYPES: readonly VehicleType[] = [
  { name: 'RTW', column: 'rtw', sign: /\bS?RTW/i },
  { name: 'KTW KatS', column: 'ktwKats', sign: /\bKTW\W*Kat/i },
  { name: 'KTW', column: 'ktw', sign: /\bN?KTW/i },
  { name: 'NEF', column: 'nef', sign: /\bNEF/i, carriesNobody: true },
  { name: 'NAW', column: 'rtw', sign: /\b(NAW|ITW)/i, withPhysician: true },
  { name: 'RTH', column: 'rth', sign: /\b(RTH|ITH|Christoph|SAR\b)/i, withPhysician: true },
  { name: 'VEF', column: 'nef', sign: /\bVEF/i, carriesNobody: true },
  { name: 'MTW', column: 'mtw', sign: /\bMT[WF]/i },
  { name: 'Bus', column: 'other', sign: /\bBus\b/i },
  { name: 'GW-San', column: 'other', sign: /\bGW\W?San/i, carriesNobody: true },
  { name: 'ELW', column: 'other', sign: /\bELW/i, carriesNobody: true },
  { name: 'KdoW', column: 'other', sign: /\bKdoW/i, carriesNobody: true },
];

const signedAs = (text: string): VehicleType | undefined =>
  VEHICLE_TYPES.find(({ sign }) => sign.test(text));

/** The usual abbreviation for `Rettungswagen` or `rtw`. A text that says more, or is unknown, stays. */
export const vehicleTypeOf = remembered((text) => typeCalled(text) ?? text);

const typeNamed = remembered(
  (type) => signedAs(vehicleTypeOf(type)) ?? signedAs(typeMentioned(type) ?? ''),
);

/** Also those that are meant to count under "Sonstige", such as an HLF. */
export function isKnownVehicleType(text: string): boolean {
  return (
    (typeNamed(text) ?? typeMentioned(text)) !== undefined || /^sonstige[rs]?$/.test(nameKey(text))
  );
}

/** Empty if the type is known. */
export function noteOnVehicleType(text: string): string {
  return text.trim() === '' || isKnownVehicleType(text)
    ? ''
    : `Die Art ${quoted(text.trim())} ist unbekannt und zählt unter „Sonstige“.`;
}

export const columnOf = (type: string): VehicleColumn => typeNamed(type)?.column ?? 'other';
export const carriesPatients = (type: string): boolean => !typeNamed(type)?.carriesNobody;

/** RTW, NAW or RTH: what ROT and GELB go by. */
export function isRescueVehicle(type: string): boolean {
  return columnOf(type) === 'rtw' || columnOf(type) === 'rth';
}

export const isHelicopter = (type: string): boolean => columnOf(type) === 'rth';

/** Whether a vehicle of this type will do where the physician has asked for `wanted`. */
export function servesAs(type: string, wanted: string): boolean {
  if (isHelicopter(type)) return true;
  const lacksPhysician = typeNamed(wanted)?.withPhysician && !typeNamed(type)?.withPhysician;
  return columnOf(type) === columnOf(wanted) && !lacksPhysician;
}

/** From a word in the call sign, or from the middle pair of one such as `40-83-04`. Empty if neither. */
export function guessVehicleType(plan: Plan, callSign: string): string {
  const [, code] =
    /\d+\s*[-/ ]\s*(\d\d)\s*[-/ ]\s*\d+/.exec(callSign) ??
    /\b\d\d(\d\d)\d\d\b/.exec(callSign) ??
    [];
  return (
    signedAs(callSign)?.name ?? plan.callSignTypes[code ?? ''] ?? typeMentioned(callSign) ?? ''
  );
}
