import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import type { ReactNode } from 'react';
import type { Vehicle } from '../../../shared/scene/vehicles/fleet';
import { describeStatus } from '../../../shared/scene/vehicles/vehicle';
import { Faint } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { useReturnedFocus } from '../../controls/use-returned-focus';
import { useIncident } from '../../shell/session-context';

interface Props {
  readonly callSign: string;
  readonly lookalikes: readonly Vehicle[];
  /** With the vehicle that is meant, or none if it is another. */
  readonly onAnswer: (vehicle?: Vehicle) => void;
  readonly onClose: () => void;
}

/** No answer has the focus, so that a second Enter decides nothing. */
export function LookalikeDialog({ callSign, lookalikes, onAnswer, onClose }: Props): ReactNode {
  const state = useIncident();
  useReturnedFocus();
  const answering = (vehicle?: Vehicle) => (): void => {
    onClose();
    onAnswer(vehicle);
  };
  return (
    <Dialog open disableRestoreFocus onClose={onClose}>
      <DialogTitle>Ist {callSign} schon erfasst?</DialogTitle>
      <DialogContent sx={{ px: 1.75, py: 0 }}>
        {lookalikes.map((vehicle) => (
          <ListRow key={vehicle.id}>
            <span className="main">
              <b>{vehicle.callSign}</b>{' '}
              <Faint>
                {vehicle.type}, {describeStatus(state, vehicle.now)}
              </Faint>
            </span>
            <Button
              variant="outlined"
              aria-label={`Dasselbe wie ${vehicle.callSign}`}
              onClick={answering(vehicle)}
            >
              Dasselbe Fahrzeug
            </Button>
          </ListRow>
        ))}
      </DialogContent>
      <DialogActions sx={{ px: 3, py: 2 }}>
        <Button onClick={onClose}>Abbrechen</Button>
        <Button variant="outlined" onClick={answering()}>
          Ein anderes Fahrzeug
        </Button>
      </DialogActions>
    </Dialog>
  );
}
