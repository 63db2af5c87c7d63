import type { NewEvent } from '../../record/event';
import { allotmentChanged, specialAllotmentChanged, type AllotmentData } from './events';

/** The earliest version of the event that can hold this allotment. */
export function allotmentEvent(data: AllotmentData): NewEvent {
  const { serves, places, ...plain } = data;
  return serves === plain.category && Object.keys(places).length === 0
    ? allotmentChanged.with(plain)
    : specialAllotmentChanged.with(data);
}
