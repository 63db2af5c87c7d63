import type { ReactNode } from 'react';
import { vehicleDoubts } from '../../../shared/coordination/alerting/vehicle-doubts';
import { arrangements, describeStock } from '../../../shared/scene/arrangements/arrangements';
import { stockShortage, transportSecurity } from '../../../shared/scene/vehicles/stock';
import { Due, Faint, Panel } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { useIncident } from '../../shell/session-context';
import { RequestButton } from '../logbook/request-button';

export function SupplyPanel(): ReactNode {
  const state = useIncident();
  const { needed, onScene, onTheWay, missing } = transportSecurity(state);
  const minimum = describeStock(arrangements(state).minimumStock);
  const shortage = stockShortage(state);
  const secured = onScene >= needed ? 'Gegeben' : 'Gegeben, sobald die Anfahrenden da sind';
  return (
    <Panel title="Transportsicherheit" size="fixed">
      <ListRow>
        <div className="main">
          <div>{missing > 0 ? <Due>Fehlend: {missing} RTW oder RTH</Due> : <b>{secured}</b>}</div>
          <Faint>
            {needed} ROT und GELB · {onScene} RTW/RTH vor Ort · {onTheWay} auf Anfahrt
          </Faint>
          {vehicleDoubts(state).map((doubt) => (
            <Due key={doubt} sx={{ display: 'block', fontSize: 12, fontWeight: 500 }}>
              {doubt}
            </Due>
          ))}
        </div>
        {missing > 0 && (
          <RequestButton subject="Für die Transportsicherheit" wanted={`${missing} RTW oder RTH`} />
        )}
      </ListRow>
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
