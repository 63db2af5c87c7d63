import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { describeForces } from '../../../shared/plans/forces';
import { Faint, Panel, Scroller } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { RequestButton } from '../../scene/logbook/request-button';
import { useIncident } from '../../shell/session-context';

export function MutualAidPanel(): ReactNode {
  const { mutualAid } = useIncident().plan;
  if (mutualAid.length === 0) return null;
  return (
    <Panel title="Überörtliche Hilfe">
      <Scroller>
        {mutualAid.map(({ name, forces, optional, informed, available }) => (
          <ListRow key={name}>
            <div className="main">
              <b>{name}</b> {describeForces(forces)}
              <br />
              <Faint>
                {joined(
                  [
                    optional.length > 0 && `nach Lage: ${joined(optional)}`,
                    informed.length > 0 && `informieren: ${joined(informed)}`,
                    available !== undefined && `${available} × vorgehalten`,
                  ],
                  ' · ',
                )}
              </Faint>
            </div>
            <RequestButton repeatable subject={name} wanted={describeForces(forces)} />
          </ListRow>
        ))}
      </Scroller>
    </Panel>
  );
}
