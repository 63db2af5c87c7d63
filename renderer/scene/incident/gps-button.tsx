import MyLocation from '@mui/icons-material/MyLocation';
import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { gpsAnswerSchema, type GpsView } from '../../../shared/base/place/gps';
import type { Place } from '../../../shared/base/place/place';
import { SECOND } from '../../../shared/base/time/durations';
import { Faint } from '../../controls/layout';
import { ask } from '../../shell/api';
import { usePolled, type Polled } from '../../shell/use-polled';

const load = async (): Promise<GpsView | null> =>
  (await ask(gpsAnswerSchema, 'GET', '/api/gps')).gps;

export const useGps = (): Polled<GpsView> => usePolled(load, SECOND);

/** Shown once a receiver is set up, and usable while it has a valid, fresh fix. */
export function GpsButton({ onPlace }: { readonly onPlace: (place: Place) => void }): ReactNode {
  const { value: gps } = useGps();
  if (!gps) return null;
  const { place, problem } = gps;
  return (
    <>
      <Button
        variant="outlined"
        startIcon={<MyLocation />}
        disabled={!place}
        onClick={() => place && onPlace(place)}
        sx={{ flex: 'none' }}
      >
        GPS übernehmen
      </Button>
      {problem && <Faint sx={{ flex: '0 0 100%', textAlign: 'right', mt: -1 }}>{problem}</Faint>}
    </>
  );
}
