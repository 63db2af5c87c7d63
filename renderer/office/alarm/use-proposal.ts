import { useMemo, useState } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import type { IncidentState } from '../../../shared/engine/state';
import { alarmOf, type OpenAlarm } from '../../../shared/office/alarm/divera';
import type { TaughtLabel } from '../../../shared/office/alarm/labels';
import {
  offersOf,
  type Offer,
  type Offers,
  type VehicleOffer,
} from '../../../shared/office/alarm/offers';
import { readAlarm, type Alarm } from '../../../shared/office/alarm/read-alarm';
import { VEHICLES } from '../../../shared/office/master-data/lists';
import { incidentNow } from '../../shell/clock';
import { useMasterList } from '../../shell/use-master-list';

/** A text, or an alarm from DIVERA. */
export type AlarmSource = string | OpenAlarm;

export interface Proposal {
  readonly alarm: Alarm;
  /** As the crew has ticked and changed them. */
  readonly offers: Offers;
  readonly onValue: (offer: Offer) => void;
  readonly onVehicle: (offer: VehicleOffer) => void;
}

interface Choices {
  readonly source: AlarmSource;
  readonly values: Partial<Record<Offer['key'], Offer>>;
  readonly vehicles: ReadonlyMap<string, boolean>;
}

/** What a source proposes for an incident, or why it cannot be read. Choices lapse when the source changes. */
export function useProposal(
  source: AlarmSource,
  state: IncidentState,
  labels: readonly TaughtLabel[],
): Proposal | string {
  const master = useMasterList(VEHICLES).items;
  const [earlier, setChoices] = useState<Choices>();
  const read = useMemo(() => {
    const context = { now: incidentNow(), zone: state.zone, labels };
    try {
      const alarm =
        typeof source === 'string' ? readAlarm(source, context) : alarmOf(source, context);
      return { alarm, offers: offersOf(state, alarm, master, context.now) };
    } catch (error) {
      return messageOf(error);
    }
  }, [source, state, labels, master]);
  if (typeof read === 'string') return read;

  const choices =
    earlier?.source === source
      ? earlier
      : { source, values: {}, vehicles: new Map<string, boolean>() };
  const { values, vehicles, warning } = read.offers;
  return {
    alarm: read.alarm,
    offers: {
      warning,
      values: values.map((offer) => choices.values[offer.key] ?? offer),
      vehicles: vehicles.map(({ vehicle, ticked }) => ({
        vehicle,
        ticked: choices.vehicles.get(vehicle.callSign) ?? ticked,
      })),
    },
    onValue: (offer) =>
      setChoices({ ...choices, values: { ...choices.values, [offer.key]: offer } }),
    onVehicle: ({ vehicle, ticked }) =>
      setChoices({ ...choices, vehicles: new Map(choices.vehicles).set(vehicle.callSign, ticked) }),
  };
}
