import type { ReactNode } from 'react';
import { applyingSituations } from '../../../shared/coordination/alerting/alerting';
import { noteSituation } from '../../../shared/coordination/alerting/commands';
import type { Plan } from '../../../shared/plans/plan';
import { useCommands } from '../../controls/commands';
import { Faint, Panel, Scroller } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { TickBox } from '../../controls/tick-box';
import { useIncident } from '../../shell/session-context';

export function SituationsPanel({ plan }: { readonly plan: Plan }): ReactNode {
  const applying = applyingSituations(useIncident());
  const { act } = useCommands();
  const rows = plan.levels.flatMap(({ name, situations }) =>
    situations.map((situation) => ({ name, situation })),
  );
  if (rows.length === 0) return null;
  return (
    <Panel title="Was trifft zu?" tools={<Faint>führt mindestens zur Stufe rechts</Faint>}>
      <Scroller>
        {rows.map(({ name, situation }) => (
          <ListRow key={name + situation} data-marked={applying.includes(situation)}>
            <TickBox
              className="main"
              checked={applying.includes(situation)}
              onChange={(applies) => act(noteSituation.with({ situation, applies }))}
            >
              {situation}
            </TickBox>
            <b>{name}</b>
          </ListRow>
        ))}
      </Scroller>
    </Panel>
  );
}
