import type { ReactNode } from 'react';
import { incidentPlace } from '../../../shared/scene/incident/incident';
import { FieldRow } from '../../controls/layout';
import { PlaceField } from '../../controls/place-field';
import type { FieldState } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

/** Where the incident's coordinates are entered. */
export function IncidentPlaceRow(field: FieldState): ReactNode {
  const state = useIncident();
  return (
    <FieldRow>
      <PlaceField {...field} near={incidentPlace(state)} />
    </FieldRow>
  );
}
