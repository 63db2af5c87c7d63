import type { ReactNode } from 'react';
import { Column, Columns } from '../controls/layout';
import { LogbookPanel } from '../logbook/logbook-panel';
import { OpenOrders } from '../logbook/open-orders';
import { ReportPanel } from '../situation-report/report-panel';
import { MoveForm } from '../situation/move-form';
import { PollPanel } from '../situation/poll-panel';
import { SituationPanel } from '../situation/situation-panel';
import { TallyForm } from '../tallies/tally-form';
import { SectionTallies, TeamTallies } from '../tallies/tally-tables';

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
