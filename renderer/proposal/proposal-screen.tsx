import { Alert, Button } from '@mui/material';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { hospitalName } from '../../shared/hospitals/hospital';
import { describeSpecialPlaces } from '../../shared/hospitals/special-places';
import { patientById } from '../../shared/patients/patients';
import { isAccepted, isOutdated, stillWaits } from '../../shared/proposal/acceptance';
import { acceptProposal } from '../../shared/proposal/commands';
import { proposalSchema, type Proposal } from '../../shared/proposal/proposal';
import { sectionName } from '../../shared/sections/section';
import { presentSituation } from '../../shared/situation/figures';
import { joined } from '../../shared/text/phrases';
import { sum } from '../../shared/triage/categories';
import { DataTable, type TableColumn } from '../controls/data-table';
import { Column, Columns, Due, Faint, Hint, Panel, Spacer } from '../controls/layout';
import { ListRow } from '../controls/list-row';
import { RowButton } from '../controls/row-button';
import { RequestButton } from '../logbook/request-button';
import { ask, incidentPath } from '../station/api';
import { useDesk } from '../station/desk';
import { useIncident, useSession } from '../station/session-context';
import { useFetched } from '../station/use-fetched';
import { CategoryTag } from '../triage/category-tag';
import { PROPOSE_EVENT } from './ask-for-proposal';

type Line = Proposal['lines'][number];
type Who = Proposal['unplaced'][number];

const keyOf = (line: Who & Partial<Line>): string =>
  [line.patientId, line.sectionId, line.category, line.priority, line.hospitalId].join();

function useWhoColumns(): TableColumn<Who>[] {
  const state = useIncident();
  return [
    {
      title: 'Patient',
      cell: ({ patientId, count, sectionId }) => (
        <>
          <b>{patientById(state, patientId)?.label ?? `${count} ohne Karte`}</b>{' '}
          <Faint>{sectionName(state, sectionId)}</Faint>
        </>
      ),
    },
    {
      title: 'Kategorie',
      kind: 'tight',
      cell: ({ category, priority, count }) => (
        <>
          <CategoryTag category={category} priority={priority === count} />{' '}
          {priority > 0 && priority < count && <Faint>{priority} TP</Faint>}
        </>
      ),
    },
  ];
}

function Lines({
  proposal,
  onRefresh,
}: {
  readonly proposal: Proposal;
  readonly onRefresh: () => void;
}): ReactNode {
  const state = useIncident();
  const { act } = useDesk();
  const accept = (lines: Line[]): void => act(acceptProposal.with({ lines }));
  const current = proposal.lines.filter((line) => stillWaits(state, line));
  const open = current.filter((line) => !isAccepted(state, line));
  const verdict = (line: Line): ReactNode => {
    if (open.includes(line))
      return <RowButton onClick={() => accept([line])}>Übernehmen</RowButton>;
    return <Faint>{current.includes(line) ? '✓ übernommen' : 'überholt'}</Faint>;
  };
  const columns: readonly TableColumn<Line>[] = [
    ...useWhoColumns(),
    {
      title: 'Krankenhaus',
      kind: 'tight',
      cell: ({ hospitalId }) => <b>{hospitalName(state, hospitalId)}</b>,
    },
    { title: 'Warum', cell: ({ reason }) => <Faint>{reason}</Faint> },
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
  const counted = presentSituation(useIncident()).rows.filter(({ basis }) => basis === 'count');
  const untied = joined(
    counted.map(
      ({ section, special }) =>
        describeSpecialPlaces(special) && `${section.name}: ${describeSpecialPlaces(special)}`,
    ),
    '; ',
  );
  const columns = [...useWhoColumns(), { title: 'Es fehlt', cell: ({ reason }: Who) => reason }];
  return (
    <>
      {untied && (
        <Alert severity="warning">
          Ohne Karte gemeldete Spezialbetten kann der Vorschlag niemandem zuordnen; bitte zuerst von
          Hand zuteilen. {untied}
        </Alert>
      )}
      <Panel title="Ohne Platz" tools={<Faint>{sum(unplaced, ({ count }) => count)}</Faint>}>
        {request && (
          <ListRow data-marked sx={{ py: 1 }}>
            <b className="main">{request}</b>
            <RequestButton subject="Krankenhausplätze" wanted={request} />
          </ListRow>
        )}
        <DataTable
          columns={columns}
          rows={unplaced}
          keyOf={keyOf}
          empty="Für alle Wartenden gibt es ein Bett."
        />
      </Panel>
    </>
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
      <Column share={3}>
        <Unplaced proposal={value} />
      </Column>
    </Columns>
  );
}
