import type { ReactNode } from 'react';
import type { Place } from '../../../shared/base/place/place';
import { incidentPlace } from '../../../shared/scene/incident/incident';
import { FieldRow } from '../../controls/layout';
import { PlaceField } from '../../controls/place-field';
import type { FieldState } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { GpsButton } from './gps-button';

interface Props extends FieldState {
  readonly onFix: (place: Place) => void;
}

/** Where the incident's coordinates are entered. */
export function IncidentPlaceRow({ onFix, ...field }: Props): ReactNode {
  const state = useIncident();
  return (
    <FieldRow sx={{ flexWrap: 'wrap' }}>
      <PlaceField {...field} near={incidentPlace(state)} />
      <GpsButton onPlace={onFix} />
    </FieldRow>
  );
}
