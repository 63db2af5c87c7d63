import type { ReactNode } from 'react';
import { Column, Columns } from '../controls/layout';
import { plain } from '../controls/plain';
import { ReportPanel } from '../coordination/situation-report/report-panel';
import { LogbookPanel } from '../scene/logbook/logbook-panel';
import { OpenOrders } from '../scene/logbook/open-orders';
import { RetriagePanel } from '../scene/retriage/retriage-panel';
import { MoveForm } from '../scene/situation/move-form';
import { PollPanel } from '../scene/situation/poll-panel';
import { SituationPanel } from '../scene/situation/situation-panel';
import { useFillsColumn } from '../scene/situation/use-fills-column';
import { TallyForm } from '../scene/tallies/tally-form';
import { SectionTallies, TeamTallies } from '../scene/tallies/tally-tables';

/** The height of six lines of the Einsatztagebuch, some of which wrap. */
const SIX_LINES = 270;
/** The least height of the poll. */
const POLL = 130;

const FewOrders = plain('div', { display: 'grid', flex: 'none', maxHeight: 125 });

/** Beside a long Lagetabelle the log and the poll change places. Its rows say who is due, too. */
export function RadioScreen(): ReactNode {
  const long = useFillsColumn(SIX_LINES);
  const full = useFillsColumn(POLL);
  return (
    <Columns>
      <Column share={7}>
        <SituationPanel />
        {long ? !full && <PollPanel fills /> : <LogbookPanel />}
      </Column>
      <Column share={long ? 3.4 : 3} style={{ containerType: 'inline-size' }}>
        {!long && <PollPanel />}
        <ReportPanel />
        {long && <LogbookPanel />}
        {long ? (
          <FewOrders>
            <OpenOrders size="content" />
          </FewOrders>
        ) : (
          <OpenOrders />
        )}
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
      <RetriagePanel />
      <MoveForm />
    </Column>
  );
}
