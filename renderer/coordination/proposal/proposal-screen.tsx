import { Alert, Button } from '@mui/material';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { sentences } from '../../../shared/base/text/phrases';
import { sum } from '../../../shared/base/triage/categories';
import {
  isAccepted,
  isOutdated,
  stillWaits,
} from '../../../shared/coordination/proposal/acceptance';
import { acceptProposal } from '../../../shared/coordination/proposal/commands';
import { proposalSchema, type Proposal } from '../../../shared/coordination/proposal/proposal';
import { countDoubts } from '../../../shared/scene/doubts/doubts';
import { hospitalName } from '../../../shared/scene/hospitals/hospital';
import { presentSituation } from '../../../shared/scene/situation/figures';
import { useCommands } from '../../controls/commands';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { Column, Columns, Due, Faint, Hint, Panel, Spacer } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { RowButton } from '../../controls/row-button';
import { DOUBTS_KEY } from '../../scene/doubts/show-doubts';
import { RequestButton } from '../../scene/logbook/request-button';
import { ask, incidentPath } from '../../shell/api';
import { useIncident, useSession } from '../../shell/session-context';
import { useFetched } from '../../shell/use-fetched';
import { PROPOSE_EVENT } from './ask-for-proposal';
import { OffersPanel } from './offers-panel';
import { keyOf, Reasons, useWhoColumns, type ProposalLine, type Who } from './who-columns';

function Lines({
  proposal,
  onRefresh,
}: {
  readonly proposal: Proposal;
  readonly onRefresh: () => void;
}): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const accept = (lines: ProposalLine[]): void => act(acceptProposal.with({ lines }));
  const current = proposal.lines.filter((line) => stillWaits(state, line));
  const open = current.filter((line) => !isAccepted(state, line));
  const verdict = (line: ProposalLine): ReactNode => {
    if (open.includes(line))
      return <RowButton onClick={() => accept([line])}>Übernehmen</RowButton>;
    return <Faint>{current.includes(line) ? '✓ übernommen' : 'überholt'}</Faint>;
  };
  const columns: readonly TableColumn<ProposalLine>[] = [
    ...useWhoColumns(),
    {
      title: 'Krankenhaus',
      kind: 'tight',
      cell: ({ hospitalId }) => <b>{hospitalName(state, hospitalId)}</b>,
    },
    { title: 'Warum', cell: ({ parts }) => <Reasons parts={parts} /> },
    { title: '', kind: 'actions', cell: verdict },
  ];
  const tools = (
    <>
      <Faint>{sum(proposal.lines, ({ count }) => count)} Patienten</Faint>
      {isOutdated(state, proposal) && <Due>Die Lage hat sich geändert.</Due>}
      <Spacer />
      <Button onClick={onRefresh}>Neu berechnen</Button>
      <Button
        variant="contained"
        disabled={open.length === 0}
        onClick={() => accept(current)}
        sx={{ my: 0.5 }}
      >
        Alle übernehmen
      </Button>
    </>
  );
  return (
    <Panel title="Vorschlag" hotkey="F5" tools={tools}>
      <DataTable
        columns={columns}
        rows={proposal.lines}
        keyOf={keyOf}
        empty="Niemand wartet auf ein Bett, das es gibt."
      />
    </Panel>
  );
}

function Unplaced({ proposal: { unplaced, request } }: { readonly proposal: Proposal }): ReactNode {
  const state = useIncident();
  const { estimated } = presentSituation(state);
  const doubts = countDoubts(state);
  const reservations = sentences([
    estimated > 0 && `${estimated} im Schadengebiet Geschätzte sind nicht verteilt`,
    doubts && `Die Zahlen sind unsicher: ${doubts} offen (${DOUBTS_KEY})`,
  ]);
  const columns = [...useWhoColumns(), { title: 'Warum', cell: ({ reason }: Who) => reason }];
  return (
    <Panel title="Ohne Platz" tools={<Faint>{sum(unplaced, ({ count }) => count)}</Faint>}>
      {request && (
        <ListRow data-marked sx={{ py: 1 }}>
          <b className="main">{request}</b>
          <RequestButton subject="Krankenhausplätze" wanted={request} />
        </ListRow>
      )}
      {reservations && <Due sx={{ px: 1.25, py: 0.5, fontSize: 13 }}>{reservations}</Due>}
      <DataTable
        columns={columns}
        rows={unplaced}
        keyOf={keyOf}
        empty="Für alle Wartenden gibt es ein Bett."
      />
    </Panel>
  );
}

export function ProposalScreen(): ReactNode {
  const session = useSession();
  const [round, setRound] = useState(0);
  const refresh = useCallback(() => setRound((last) => last + 1), []);
  useEffect(() => {
    addEventListener(PROPOSE_EVENT, refresh);
    return () => removeEventListener(PROPOSE_EVENT, refresh);
  }, [refresh]);
  const { value, problem } = useFetched(
    useCallback(async () => {
      await session.settled();
      return ask(proposalSchema, 'GET', `${incidentPath(session.key)}/proposal?round=${round}`);
    }, [session, round]),
  );
  if (problem)
    return (
      <Alert severity="error" action={<Button onClick={refresh}>Erneut versuchen</Button>}>
        {problem}
      </Alert>
    );
  if (!value)
    return (
      <Panel title="Vorschlag">
        <Hint>Die beste Verteilung wird berechnet …</Hint>
      </Panel>
    );
  return (
    <Columns>
      <Column share={7}>
        <Lines proposal={value} onRefresh={refresh} />
      </Column>
      <Column share={4}>
        <OffersPanel offers={value.offers} onDecided={refresh} />
        <Unplaced proposal={value} />
      </Column>
    </Columns>
  );
}
