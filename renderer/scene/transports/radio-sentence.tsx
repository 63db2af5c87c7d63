import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { transports, type Transport } from '../../../shared/scene/transports/departure';
import { radioSentence } from '../../../shared/scene/transports/wording';
import { Panel } from '../../controls/layout';
import { useIncident } from '../../shell/session-context';

/** For the transport whose departure or redirect was entered last. */
export function RadioSentence(): ReactNode {
  const state = useIncident();
  const last = transports(state).reduce<Transport | undefined>(
    (newest, transport) =>
      newest && newest.assigned.order > transport.assigned.order ? newest : transport,
    undefined,
  );
  if (!last) return null;
  return (
    <Panel title="Durchsage an die Leitstelle" size="fixed">
      <Typography sx={{ px: 1.25, pb: 1, fontWeight: 600 }}>
        „{radioSentence(state, last)}“
      </Typography>
    </Panel>
  );
}
