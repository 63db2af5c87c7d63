import { Button } from '@mui/material';
import { useMemo, type ReactNode } from 'react';
import { joined, shortened } from '../../../shared/base/text/phrases';
import { listingOf } from '../../../shared/office/master-data/listing';
import { HOSPITALS } from '../../../shared/office/master-data/lists';
import { listHospitals } from '../../../shared/scene/hospitals/commands';
import {
  finderAmong,
  nearestMissing,
  withoutCoordinates,
} from '../../../shared/scene/hospitals/nearest';
import { incidentPlace } from '../../../shared/scene/incident/incident';
import { useCommands } from '../../controls/commands';
import { useIncident } from '../../shell/session-context';
import { useMasterList } from '../../shell/use-master-list';

const NO_PLACE =
  'Dafür braucht die Einsatzstelle Koordinaten. Tragen Sie sie in die Einsatzdaten ein.';

/** Shows only while it has something to add, or on an empty board that only lacks the incident's place. */
export function NearestButton(): ReactNode {
  const state = useIncident();
  const { act, notify } = useCommands();
  const { items } = useMasterList(HOSPITALS);
  const listings = useMemo(() => items.map(listingOf), [items]);
  const find = useMemo(() => finderAmong(listings), [listings]);
  const hospitals = nearestMissing(state, listings, find);
  const lacksPlace =
    !incidentPlace(state) && state.hospitals.size === 0 && items.some(({ place }) => place);
  if (hospitals.length === 0 && !lacksPlace) return null;
  const nameLeftOut = (): void => {
    const names = joined(withoutCoordinates(listings).map(({ name }) => name));
    if (names)
      notify(`Ohne Koordinaten in den Stammdaten, daher nicht geprüft: ${shortened(names, 200)}`);
  };
  return (
    <Button
      title="Setzt die nächsten Krankenhäuser aus den Stammdaten auf die Tafel, unbestätigt"
      onClick={() =>
        lacksPlace
          ? notify(NO_PLACE)
          : act(listHospitals.with({ hospitals }), { done: nameLeftOut })
      }
      sx={{ py: 0 }}
    >
      Nächste Häuser
    </Button>
  );
}
