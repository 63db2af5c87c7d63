import type { ReactNode } from 'react';
import { Column, Columns } from '../controls/layout';
import { ReportPanel } from '../coordination/situation-report/report-panel';
import { LogbookPanel } from '../scene/logbook/logbook-panel';
import { OpenOrders } from '../scene/logbook/open-orders';
import { MoveForm } from '../scene/situation/move-form';
import { PollPanel } from '../scene/situation/poll-panel';
import { SituationPanel } from '../scene/situation/situation-panel';
import { TallyForm } from '../scene/tallies/tally-form';
import { SectionTallies, TeamTallies } from '../scene/tallies/tally-tables';

export function RadioScreen(): ReactNode {
  return (
    <Columns>
      <Column share={7}>
        <SituationPanel />
        <LogbookPanel />
      </Column>
      <Column share={3}>
        <PollPanel />
        <ReportPanel />
        <OpenOrders />
      </Column>
    </Columns>
  );
}

export function TalliesScreen(): ReactNode {
  return (
    <Column>
      <TallyForm />
      <TeamTallies />
      <SectionTallies />
      <MoveForm />
    </Column>
  );
}
