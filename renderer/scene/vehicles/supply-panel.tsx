import type { ReactNode } from 'react';
import { arrangements, describeStock } from '../../../shared/scene/arrangements/arrangements';
import { stockShortage } from '../../../shared/scene/vehicles/stock';
import { Due, Faint, Panel, Scroller } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { useIncident } from '../../shell/session-context';
import { RequestButton } from '../logbook/request-button';
import { CoverRows } from '../transports/cover-rows';

export function SupplyPanel(): ReactNode {
  const state = useIncident();
  const minimum = describeStock(arrangements(state).minimumStock);
  const shortage = stockShortage(state);
  return (
    <Panel title="Transportsicherheit" size="content">
      <Scroller sx={{ maxHeight: '26vh' }} tabIndex={0}>
        <CoverRows />
      </Scroller>
      {minimum && (
        <ListRow>
          <div className="main">
            <div>
              {shortage ? (
                <Due>Am Halteplatz fehlend: {shortage}</Due>
              ) : (
                <b>Halteplatz ausreichend besetzt</b>
              )}
            </div>
            <Faint>Mindestbestand {minimum}</Faint>
          </div>
          {shortage && <RequestButton subject="Für den Halteplatz" wanted={shortage} />}
        </ListRow>
      )}
    </Panel>
  );
}
