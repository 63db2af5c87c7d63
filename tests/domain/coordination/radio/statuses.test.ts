import { describe, expect, test } from 'vitest';
import { openCalls } from '../../../../shared/coordination/radio/calls';
import {
  answerCall,
  hearStatus,
  nameRadio,
  ruleOutDeparture,
} from '../../../../shared/coordination/radio/commands';
import { departurePrompts, departureTimeFor } from '../../../../shared/coordination/radio/prompts';
import { radioName } from '../../../../shared/coordination/radio/radio';
import { openItems } from '../../../../shared/office/closing/open-items';
import { writeEntry } from '../../../../shared/scene/logbook/commands';
import { changeVehicle, reportVehicleStatus } from '../../../../shared/scene/vehicles/commands';
import { vehicleByCallSign } from '../../../../shared/scene/vehicles/fleet';
import { Incident } from '../../../support/incident';

function scene(status = 'waiting') {
  const incident = new Incident();
  const sectionId = incident.section('PA');
  const hospitalId = incident.hospital('Klinik Nord', { red: 9, green: 9 });
  incident.count(0, sectionId, { red: 5, green: 5 });
  const vehicleId = incident.vehicle('RTW 1', 'RTW', { status, task: 'PA' });
  const press = (minute, fms, from = 'RTW 1') =>
    incident.try(minute, hearStatus.with({ from, fms }));
  return {
    incident,
    vehicleId,
    press,
    depart: (minute, category = 'red') =>
      incident.depart(minute, sectionId, category, hospitalId, { vehicle: 'RTW 1' }),
    status: () => vehicleByCallSign(incident.state, 'RTW 1').now.status,
    prompts: () => departurePrompts(incident.state).map(({ at }) => (at - incident.start) / 60_000),
    calls: () => openCalls(incident.state).map(({ from, urgency }) => `${from} ${urgency}`),
  };
}

describe('a status', () => {
  test.each([
    ['alerted', 3, 'en-route'],
    ['alerted', 2, 'alerted'],
    ['alerted', 8, 'alerted'],
    ['en-route', 4, 'waiting'],
    ['waiting', 1, 'waiting'],
    ['waiting', 2, 'dismissed'],
    ['waiting', 6, 'dismissed'],
    ['waiting', 7, 'waiting'],
    ['waiting', 9, 'waiting'],
    ['called-off', 3, 'called-off'],
    ['called-off', 4, 'called-off'],
    ['loading', 8, 'at-hospital'],
    ['at-hospital', 1, 'free'],
    ['free', 4, 'waiting'],
  ])('takes a vehicle that is %s by a %i to %s', (before, fms, after) => {
    const { press, status } = scene(before);
    expect(press(1, fms).status).toBe('accepted');
    expect(status()).toBe(after);
  });

  test('ends a transport only by an 8, 1 or 2', () => {
    const { press, depart, status } = scene();
    depart(1);
    for (const fms of [3, 4, 6, 7, 9]) press(2 + fms, fms);
    expect(status()).toBe('transporting');
    press(20, 8);
    expect(status()).toBe('at-hospital');
  });

  test('stays out of the record from a vehicle that is not entered yet, or dismissed', () => {
    const { incident, vehicleId, press } = scene();
    expect(press(1, 3, 'RTW 2').status).toBe('refused');
    expect(press(-1, 3).status).toBe('refused');
    incident.do(2, reportVehicleStatus.with({ vehicleId, status: 'dismissed' }));
    expect(press(3, 3).status).toBe('refused');
  });

  test('takes back a 6 that was a slip, but not one of long ago', () => {
    const { press, status } = scene();
    press(1, 6);
    press(2, 4);
    expect(status()).toBe('waiting');
    press(5, 6);
    expect(press(30, 4).status).toBe('refused');
  });

  test('of the next job, taken soon after reaching the station, stays out of the record', () => {
    const { press, status } = scene('free');
    press(10, 2);
    expect([press(15, 3).status, press(19, 4).status]).toEqual(['refused', 'refused']);
    expect(status()).toBe('dismissed');
  });

  test.each([
    [[3, 5], [4, 50], 'waiting'],
    [[1, 5], [4, 50], 'waiting'],
    [[3, 45], [4, 50], 'free'],
  ])('of a free vehicle, [key, minute] %j and %j, leaves it %s', (first, second, after) => {
    const { press, status } = scene('free');
    for (const [fms, minute] of [first, second]) press(minute, fms);
    expect(status()).toBe(after);
  });

  test('4, pressed for 8 at the hospital, neither brings the vehicle back nor prompts', () => {
    const { press, depart, status, prompts } = scene();
    depart(1);
    press(20, 8);
    press(20.2, 4);
    expect(status()).toBe('at-hospital');
    press(20.4, 8);
    expect(prompts()).toEqual([]);
  });

  test('is recorded once when a second source brings it late, and not again once struck', () => {
    const { incident, press } = scene('alerted');
    press(1, 3);
    press(5, 4);
    const struck = incident.events.at(-1).id;
    expect(press(1.1, 3).status).toBe('refused');
    expect(press(4.9, 4).status).toBe('refused');
    incident.strike(6, struck);
    expect(press(5, 4).status).toBe('refused');
    expect(press(6.5, 4).status).toBe('accepted');
  });
});

describe('status 7', () => {
  test('books nobody, and prompts until the departure is booked', () => {
    const { incident, press, depart, prompts } = scene();
    press(10, 7);
    press(13, 7);
    expect(incident.state.departures).toEqual([]);
    expect(prompts()).toEqual([10]);
    depart(14);
    expect(prompts()).toEqual([]);
  });

  test('does not prompt for a departure that was booked first, until that is struck', () => {
    const { incident, press, depart, prompts } = scene();
    const departure = depart(8);
    press(10, 7);
    expect(prompts()).toEqual([]);
    incident.strike(11, departure);
    expect(prompts()).toEqual([10]);
  });

  test('still prompts after the vehicle is back and has left again with a booked patient', () => {
    const { press, depart, prompts } = scene();
    [7, 8, 1, 4].forEach((fms, step) => press(10 + 5 * step, fms));
    depart(30);
    press(32, 7);
    expect(prompts()).toEqual([10]);
  });

  test('prompts for a second trip, although the first took two patients', () => {
    const { press, depart, prompts } = scene();
    depart(9, 'green');
    depart(10, 'green');
    [7, 8, 4, 7].forEach((fms, step) => press(10 + 5 * step, fms));
    expect(prompts()).toEqual([25]);
  });

  test('is stood in for by an 8, and can be ruled out', () => {
    const { incident, press, prompts } = scene();
    press(10, 8);
    expect(prompts()).toEqual([10]);
    incident.do(11, ruleOutDeparture.with({ statusId: incident.events.at(-1).id }));
    expect(prompts()).toEqual([]);
  });
});

describe('calls', () => {
  test('queue up by urgency and then by age, each caller once', () => {
    const { press, calls } = scene();
    press(1, 5);
    press(2, 5, 'PA');
    press(3, 5, 'LNA');
    press(4, 0, 'LNA');
    press(5, 'emergency', 'BHP');
    expect(press(6, 5).status).toBe('refused');
    expect(calls()).toEqual(['BHP emergency', 'LNA urgent', 'RTW 1 normal', 'PA normal']);
  });

  test('end with the caller’s next message, but an urgent one only by an answer', () => {
    const { incident, press, calls } = scene();
    press(1, 5);
    press(1, 0, 'PA');
    for (const from of ['rtw 1', 'PA']) incident.do(2, writeEntry.with({ from, text: 'Frage' }));
    expect(calls()).toEqual(['PA urgent']);
    incident.do(3, answerCall.with({ from: 'PA' }));
    expect(calls()).toEqual([]);
  });

  test('stay answered when a slow source brings a repetition from before the answer', () => {
    const { incident, press } = scene();
    press(1, 5);
    incident.do(4, answerCall.with({ from: 'RTW 1' }));
    expect(press(2, 5).status).toBe('refused');
  });

  test('come up again when they are made seconds after their answer', () => {
    const { incident, press, calls } = scene();
    press(1, 0);
    incident.do(1.05, answerCall.with({ from: 'RTW 1' }));
    expect(press(1.01, 0).status).toBe('refused');
    press(1.1, 0);
    expect(calls()).toEqual(['RTW 1 urgent']);
  });
});

test('a named radio follows its vehicle to a new call sign', () => {
  const { incident, vehicleId } = scene();
  incident.do(1, nameRadio.with({ issi: '09000001', name: 'rtw 1' }));
  incident.do(2, changeVehicle.with({ vehicleId, callSign: '40-83-04', type: 'RTW' }));
  expect(radioName(incident.state, '9000001')).toBe('40-83-04');
});

test('the time offered for a departure never lies before the vehicle’s last report', () => {
  const { incident, vehicleId, press } = scene();
  const offered = () => departureTimeFor(departurePrompts(incident.state)[0]);
  press(10.7, 7);
  expect(offered()).toBe(incident.at(10));
  incident.do(10.2, reportVehicleStatus.with({ vehicleId, status: 'loading' }));
  expect(offered()).toBe(incident.at(11));
});

test('an exercise plays the radio, and closing lists what it has left open', () => {
  const { incident } = scene();
  const leftOpen = () => openItems(incident.state).filter((item) => item.includes('RTW 1'));
  incident.play([
    { do: 'name-radio', min: 1, issi: '7', name: 'RTW 1' },
    { do: 'status', min: 2, from: 'RTW 1', fms: 7 },
    { do: 'status', min: 3, from: 'RTW 1', fms: 'emergency' },
  ]);
  expect(leftOpen()).toEqual([
    'Notruf von RTW 1 ist offen',
    'RTW 1 meldete 14:02 Status 7 (Patient aufgenommen), eine Abfahrt ist nicht gebucht',
  ]);
  incident.play([
    { do: 'answer-call', min: 4, from: 'RTW 1' },
    { do: 'no-departure', min: 5, callSign: 'RTW 1' },
  ]);
  expect(leftOpen()).toEqual([]);
});
