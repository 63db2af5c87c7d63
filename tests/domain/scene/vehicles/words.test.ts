import { expect, test } from 'vitest';
import { callSignKey, maybeSameVehicle } from '../../../../shared/scene/vehicles/call-sign';
import { describeStrength, readStrength } from '../../../../shared/scene/vehicles/strength';
import {
  columnOf,
  isKnownVehicleType,
  vehicleTypeOf,
} from '../../../../shared/scene/vehicles/types';

test.each([
  ['Rettungswagen', 'RTW', 'rtw'],
  ['rettungstransportwagen', 'RTW', 'rtw'],
  ['Rettungswagen (RTW)', 'RTW', 'rtw'],
  ['R.T.W.', 'RTW', 'rtw'],
  ['Rettungswagen Typ C', 'Rettungswagen Typ C', 'rtw'],
  ['Schwerlast-Rettungswagen', 'S-RTW', 'rtw'],
  ['Notarzteinsatzfahrzeug', 'NEF', 'nef'],
  ['Notarzt-Einsatz-Fahrzeug', 'NEF', 'nef'],
  ['Notarztwagen', 'NAW', 'rtw'],
  ['Intensivtransportwagen', 'ITW', 'rtw'],
  ['Krankentransportwagen', 'KTW', 'ktw'],
  ['Notfall-Krankenwagen', 'N-KTW', 'ktw'],
  ['KatS-KTW', 'KTW KatS', 'ktwKats'],
  ['Krankenwagen (Katastrophenschutz)', 'KTW KatS', 'ktwKats'],
  ['Rettungshubschrauber', 'RTH', 'rth'],
  ['Intensivtransporthubschrauber', 'ITH', 'rth'],
  ['Mannschaftstransportfahrzeug', 'MTW', 'mtw'],
  ['Gerätewagen Sanität', 'GW-San', 'other'],
  ['Einsatzleitwagen', 'ELW', 'other'],
  ['HLF 20', 'HLF 20', 'other'],
  ['Sonstige', 'Sonstige', 'other'],
])('%s is known as %s, and counts under %s', (text, type, column) => {
  expect([vehicleTypeOf(text), columnOf(text), isKnownVehicleType(text)]).toEqual([
    type,
    column,
    true,
  ]);
});

test.each(['Quad', 'MZF', 'Polizeihubschrauber', 'Hubschrauber Polizei', 'Rettungsboot'])(
  '%s is no type that a patient could be planned on',
  (text) => {
    expect([vehicleTypeOf(text), columnOf(text), isKnownVehicleType(text)]).toEqual([
      text,
      'other',
      false,
    ]);
  },
);

test.each([
  ['40-83-04', '40-83-4', '408304', '40/83/04', '40 83 04', '40.83.4', '4083-04', '40-8304'],
  ['1-83-1', '01-83-01', '018301'],
  ['RK Aheim 40-83-04', 'Rotkreuz Aheim 408304'],
  ['Christoph 12', 'Chr. 12', 'CHX12'],
  ['RTW 1', 'rtw01'],
])('%s is one call sign however it is written', (...spellings) => {
  expect(new Set(spellings.map(callSignKey)).size).toBe(1);
  expect(maybeSameVehicle(spellings[0], spellings[1])).toBe(false);
});

test.each([
  ['40-83-04', 'RK Aheim 40-83-4', true],
  ['Florian Aheim 1-83-1', 'Akkon Bstadt 1/83/01', true],
  ['83-04', '40-83-04', true],
  ['18301', '1-83-01', true],
  ['40834', '40-83-04', true],
  ['RTW 2', 'DRK RTW 2', true],
  ['40-83-04', '41-83-04', false],
  ['40-83-04', '40-83-40', false],
  ['1-83-11', '18-31-1', false],
  ['RTW 1', 'KTW 1', false],
  ['RTW 2', 'MANV-T 1 RTW 2', false],
  ['MANV-T 1 RTW 2', 'MANV-T 2 RTW 2', false],
])('%s and %s are not taken for one; is it worth asking? %s', (a, b, asks) => {
  expect(callSignKey(a)).not.toBe(callSignKey(b));
  expect([maybeSameVehicle(a, b), maybeSameVehicle(b, a)]).toEqual([asks, asks]);
});

test.each([
  ['2', '2', '2,0', 'zwei', '2 Personen', '2 Mann', '1 NA + 1 NotSan', 'Stärke: 2'],
  ['0/1/8/9', '1/8', '1:8', '01:08:00', '1 zu 8', '1/8/9', '1/8=9', '0/1/8', '-/1/8/9', '0-1-8-9'],
  ['0/1/8/9', '0/1/8//9', '0 / 1 / 8 = 9', '0/1/8 (9)', '0/1/8/_9_', '1 Gruppenführer, 8 Helfer'],
  ['0/1/1/2', '1+1', '0/1/1', '1/1'],
  ['1/2/9/12', '1/2/9', '1 Führer 2 Unterführer 9 Helfer', '1/2/9 gesamt 12'],
  ['2/2/8/12', '1/1/2/8/12'],
  ['1/1/2/4', '1/1/2=4', '1+1+2'],
])('the Stärke %s is read in its usual spellings', (...spellings) => {
  for (const text of spellings)
    expect(describeStrength(readStrength(text)), text).toBe(spellings[0]);
});

test('a Stärke that could be two, or does not add up, is refused', () => {
  for (const text of ['1/1/2', '0/2/2', '2-3', '1,5', 'viele', '1/', '2 Tragen', '999999', ','])
    expect(() => readStrength(text), text).toThrow('keine eindeutige Stärke');
  expect(() => readStrength('0/1/8/10')).toThrow('Die Teile ergeben 9');
  expect(['', '-', 'k. A.'].map((text) => readStrength(text))).toEqual([null, null, null]);
});
