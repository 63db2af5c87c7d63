import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { shortened } from '../../../shared/base/text/phrases';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { completeOrder } from '../../../shared/scene/logbook/commands';
import { KIND_LABELS } from '../../../shared/scene/logbook/logbook';
import { isOverdue, openOrders } from '../../../shared/scene/logbook/orders';
import { useCommands } from '../../controls/commands';
import { Due, Faint, Hint, Panel, Scroller } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { useIncident } from '../../shell/session-context';
import { useNow } from '../../shell/use-now';

const MAX_SHOWN = 40;

export function OpenOrders({ size }: { readonly size?: 'content' }): ReactNode {
  const state = useIncident();
  const now = useNow();
  const { act } = useCommands();
  const orders = openOrders(state);
  return (
    <Panel title="Offene Aufträge" size={size} tools={<Faint>{orders.length}</Faint>}>
      <Scroller>
        {orders.length === 0 && (
          <Hint>
            Nichts offen. Einträge der Art Auftrag oder Anforderung stehen hier, bis sie erledigt
            sind.
          </Hint>
        )}
        {orders.slice(0, MAX_SHOWN).map((order) => {
          const overdue = isOverdue(order, now);
          const due = incidentTime(state, order.dueAt ?? order.at);
          return (
            <ListRow key={order.id} data-marked={overdue}>
              <div className="main">
                <div>{shortened(order.text, 600)}</div>
                <Faint>
                  {KIND_LABELS[order.kind]} {order.number} an {order.to} ·{' '}
                  {overdue ? <Due>überfällig seit {due}</Due> : `bis ${due}`}
                </Faint>
              </div>
              <Button
                variant="outlined"
                aria-label={`${order.number} erledigt`}
                onClick={() => act(completeOrder.with({ orderId: order.id }))}
              >
                Erledigt
              </Button>
            </ListRow>
          );
        })}
        {orders.length > MAX_SHOWN && (
          <Hint>
            {orders.length - MAX_SHOWN} weitere mit späterer Frist zeigt der Filter des Tagebuchs.
          </Hint>
        )}
      </Scroller>
    </Panel>
  );
}
