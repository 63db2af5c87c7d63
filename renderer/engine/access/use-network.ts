import { useEffect, useState } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import { SECOND } from '../../../shared/base/time/durations';
import { networkSchema, type NetworkView } from '../../../shared/engine/protocol/network';
import { ask, incidentPath } from '../../shell/api';
import { useSession } from '../../shell/session-context';

export interface Network {
  readonly view: NetworkView | undefined;
  readonly problem: string | undefined;
}

/** Who is connected, kept fresh while it is on screen. */
export function useNetwork(): Network {
  const { key } = useSession();
  const [network, setNetwork] = useState<Network>({ view: undefined, problem: undefined });
  useEffect(() => {
    const load = (): void =>
      void ask(networkSchema, 'GET', `${incidentPath(key)}/network`).then(
        (view) => setNetwork({ view, problem: undefined }),
        (error: unknown) => setNetwork(({ view }) => ({ view, problem: messageOf(error) })),
      );
    load();
    const timer = setInterval(load, SECOND / 2);
    return () => clearInterval(timer);
  }, [key]);
  return network;
}
