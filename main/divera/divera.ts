import { SECOND } from '../../shared/base/time/durations';
import {
  diveraAccessSchema,
  type DiveraAccess,
  type DiveraView,
} from '../../shared/office/alarm/divera';
import { closure } from '../../shared/scene/incident/incident';
import { fleet, type Vehicle } from '../../shared/scene/vehicles/fleet';
import type { Hearing } from '../radio/hearing';
import type { Station } from '../station/station';
import { openAlarms, unitVehicles, type FetchedAlarm, type UnitVehicle } from './answers';
import { Poll } from './poll';
import { askDivera } from './request';
import { Statuses } from './statuses';

const ACCESS = { name: 'divera', schema: diveraAccessSchema };
const ALARMS_EVERY = 30 * SECOND;
const STATUSES_EVERY = 15 * SECOND;

/** All that is known under one key. */
class Account {
  private readonly address: string;
  private readonly alarmPoll: Poll;
  private readonly vehiclePoll: Poll;
  private alarms: readonly FetchedAlarm[] = [];
  private vehicles: readonly UnitVehicle[] | undefined;
  private fetchedAt: number | undefined;

  constructor(access: DiveraAccess, hearing: Hearing, runningFleet: () => readonly Vehicle[]) {
    const statuses = new Statuses();
    this.address = access.address;
    this.alarmPoll = new Poll({
      interval: ALARMS_EVERY,
      run: async (cancelled) => {
        this.alarms = openAlarms((await askDivera(access, '/api/v2/alarms', cancelled)).data);
        this.fetchedAt = Date.now();
      },
    });
    this.vehiclePoll = new Poll({
      interval: STATUSES_EVERY,
      isNeeded: () => this.vehiclePoll.problem !== undefined || runningFleet().length > 0,
      run: async (cancelled) => {
        const { data, skew } = await askDivera(access, '/api/v2/pull/vehicle-status', cancelled);
        this.vehicles = unitVehicles(data);
        for (const status of statuses.of(this.vehicles, skew, runningFleet()))
          hearing.status(status);
      },
    });
  }

  get view(): DiveraView {
    const callSigns = new Map(this.vehicles?.map(({ id, callSigns }) => [id, callSigns[0]]));
    return {
      address: this.address,
      alarms: this.alarms.map(({ vehicleIds, ...alarm }) => ({
        ...alarm,
        vehicles: [...vehicleIds.flatMap((id) => callSigns.get(id) ?? []), ...alarm.vehicles],
      })),
      fetchedAt: this.fetchedAt,
      problem: this.alarmPoll.problem,
      vehicles: [...callSigns.values()].flatMap((callSign) => callSign ?? []),
      vehiclesProblem: this.vehiclePoll.problem,
    };
  }

  get polls(): readonly Poll[] {
    return [this.alarmPoll, this.vehiclePoll];
  }
}

/** Open alarms and vehicle statuses from DIVERA 24/7. Without a key it makes no request. */
export class Divera {
  private readonly station: Station;
  private readonly hearing: Hearing;
  private account: Account | undefined;

  constructor(station: Station, hearing: Hearing) {
    this.station = station;
    this.hearing = hearing;
    this.use(station.settings.get(ACCESS));
  }

  private runningFleet(): readonly Vehicle[] {
    const key = this.station.running;
    const state = key === undefined ? undefined : this.station.opened(key)?.state;
    return state && !closure(state) ? fleet(state) : [];
  }

  private use(access: DiveraAccess | undefined): void {
    for (const poll of this.account?.polls ?? []) poll.stop();
    this.account = access && new Account(access, this.hearing, () => this.runningFleet());
  }

  get view(): DiveraView | null {
    return this.account?.view ?? null;
  }

  /** Undefined switches it off and forgets the key. */
  async setUp(access: DiveraAccess | undefined): Promise<void> {
    await this.station.settings.set(ACCESS, access);
    this.use(access);
  }

  hurry(): void {
    for (const poll of this.account?.polls ?? []) poll.hurry();
  }

  close(): void {
    this.use(undefined);
  }
}
