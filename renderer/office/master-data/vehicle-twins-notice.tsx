import { Alert, Button } from '@mui/material';
import { useMemo, type ReactNode } from 'react';
import type { MasterVehicle } from '../../../shared/office/master-data/lists';
import { joinedVehicle, masterTwins } from '../../../shared/office/master-data/vehicle-twins';

const MOST_SHOWN = 3;

interface Props {
  readonly vehicles: readonly MasterVehicle[];
  readonly onJoin: (joined: MasterVehicle, dropped: MasterVehicle) => void;
}

export function VehicleTwinsNotice({ vehicles, onJoin }: Props): ReactNode {
  const twins = useMemo(() => masterTwins(vehicles), [vehicles]);
  return twins.slice(0, MOST_SHOWN).map(({ kept, dropped }) => (
    <Alert
      key={kept.id + dropped.id}
      severity="warning"
      sx={{ py: 0, flex: 'none' }}
      action={
        <Button color="inherit" onClick={() => onJoin(joinedVehicle({ kept, dropped }), dropped)}>
          Zusammenführen
        </Button>
      }
    >
      Ist <b>{dropped.callSign}</b> dasselbe Fahrzeug wie <b>{kept.callSign}</b>? Wenn nicht,
      ergänzen Sie seinen Funkrufnamen.
    </Alert>
  ));
}
