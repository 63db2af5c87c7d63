import type { IncidentState } from '../../engine/state';
import { isLoadingArea } from '../sections/section';
import { arrivalPlace, type Vehicle } from './fleet';
import type { StatusReport } from './vehicle';

const PLAIN = { sectionId: null, bay: null, task: '' } as const;

export function arrivalOf(state: IncidentState, type: string): StatusReport {
  return { ...PLAIN, status: 'waiting', sectionId: arrivalPlace(state, type)?.id ?? null };
}

/** What a vehicle usually reports next. A call-off still needs its destination. */
export function nextStatus(state: IncidentState, { now, type }: Vehicle): StatusReport {
  switch (now.status) {
    case 'alerted':
      return { ...PLAIN, status: 'en-route' };
    case 'waiting':
      return { ...PLAIN, status: 'called-off' };
    case 'called-off': {
      const target = state.sections.get(now.sectionId ?? '');
      const loads = target && isLoadingArea(target);
      return loads
        ? { ...PLAIN, status: 'loading', sectionId: now.sectionId, bay: now.bay }
        : arrivalOf(state, type);
    }
    case 'transporting':
      return { ...PLAIN, status: 'at-hospital' };
    case 'at-hospital':
      return { ...PLAIN, status: 'free' };
    case 'en-route':
    case 'loading':
    case 'free':
    case 'dismissed':
      return arrivalOf(state, type);
  }
}
