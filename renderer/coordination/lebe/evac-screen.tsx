import { Alert, Button, styled } from '@mui/material';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { joined, sentences } from '../../../shared/base/text/phrases';
import { answerEvac, endAlarm } from '../../../shared/coordination/lebe/commands';
import {
  EVAC_ANSWER_LABELS,
  EVAC_ANSWERS,
  evacRows,
  openMaydays,
  runningEvacs,
  type Evac,
  type EvacRow,
} from '../../../shared/coordination/lebe/lebe';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { useCommands } from '../../controls/commands';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { jumpTo } from '../../controls/jump-to';
import { FieldRow, Panel, Spacer, Wrong } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { RowButton } from '../../controls/row-button';
import { StrikeButton } from '../../scene/logbook/strike-button';
import { useIncident, useSessionValue } from '../../shell/session-context';
import { store, useStored } from '../../shell/stored';
import { AREAS } from '../../shell/work-areas';

const KEY = 'evacs-set-aside';
const idsSchema = z.array(z.string());

/** The newest Evac that this seat has not dismissed. It is shown instead of any screen. */
export function useEvacInFront(): Evac | undefined {
  const aside = useStored(KEY, idsSchema) ?? [];
  return useSessionValue(({ state }) =>
    runningEvacs(state).findLast(({ id }) => !aside.includes(id)),
  );
}

export const Call = plain('div', {
  padding: '14px 20px',
  borderRadius: 8,
  maxHeight: '35vh',
  overflow: 'auto',
  background: 'var(--mui-palette-error-main)',
  color: 'var(--mui-palette-error-contrastText)',
  fontSize: 22,
  fontWeight: 600,
  flex: 'none',
  '& b': { display: 'block', fontSize: 44, letterSpacing: 2 },
});

function progress(rows: readonly EvacRow[]): string {
  const [heard, out] = EVAC_ANSWERS.map((answer) => rows.filter((row) => row[answer]).length);
  return `${heard ?? 0} von ${rows.length} quittiert, ${out ?? 0} draußen`;
}

export function EvacScreen({ evac }: { readonly evac: Evac }): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const aside = useStored(KEY, idsSchema) ?? [];
  const rows = evacRows(state, evac);
  const columns = EVAC_ANSWERS.map((answer): TableColumn<EvacRow> => ({
    title: EVAC_ANSWER_LABELS[answer],
    cell: ({ id, name, [answer]: fact }) =>
      fact ? (
        <>
          <b>✓ {incidentTime(state, fact.at)}</b> <StrikeButton lineId={fact.id} />
        </>
      ) : (
        <RowButton
          aria-label={`${name}: ${EVAC_ANSWER_LABELS[answer]}`}
          onClick={() => act(answerEvac.with({ evacId: evac.id, unitId: id, answer }))}
          sx={{ px: 3, py: 0.5 }}
        >
          {EVAC_ANSWER_LABELS[answer]}
        </RowButton>
      ),
  }));
  const nameCell = ({ name, out }: EvacRow): ReactNode => (out ? name : <Wrong>{name}</Wrong>);
  return (
    <>
      <Call role="alert" tabIndex={0}>
        <b>Evac, Evac, Evac!</b> {evac.text}
      </Call>
      <Panel
        title="Rückmeldungen"
        tools={
          <b>
            seit {incidentTime(state, evac.at)}: {progress(rows)}
          </b>
        }
      >
        <DataTable
          columns={[{ title: 'Stelle', cell: nameCell }, ...columns]}
          rows={rows}
          keyOf={({ id }) => id}
          empty="Für diesen Evac wurde keine Stelle benannt."
          rowProps={() => ({ style: { fontSize: 16, height: 38 } })}
        />
      </Panel>
      <FieldRow>
        <StrikeButton lineId={evac.id} action="Widerrufen" />
        <Spacer />
        <Button variant="outlined" size="medium" onClick={() => store(KEY, [...aside, evac.id])}>
          Hier weiterarbeiten
        </Button>
        <Button
          variant="contained"
          size="medium"
          onClick={() => act(endAlarm.with({ alarmId: evac.id }))}
        >
          Evac beenden
        </Button>
      </FieldRow>
    </>
  );
}

const Banner = styled(Alert)({ flex: 'none', paddingBlock: 0, fontWeight: 700, maxHeight: 110 });

/** Banners above every screen for each Mayday and dismissed Evac, until they are ended. */
export function AlarmBanners(): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const inFront = useEvacInFront();
  const behind = runningEvacs(state).filter((evac) => evac !== inFront);
  const show = ({ id }: Evac): void =>
    store(
      KEY,
      runningEvacs(state).flatMap((other) => (other.id === id ? [] : other.id)),
    );
  return (
    <>
      {openMaydays(state).map(({ id, at, from, text }) => (
        <Banner
          key={id}
          severity="error"
          variant="filled"
          action={
            <>
              {!inFront && (
                <Button color="inherit" onClick={() => jumpTo(AREAS.evac)}>
                  Zum Evac
                </Button>
              )}
              <Button color="inherit" onClick={() => act(endAlarm.with({ alarmId: id }))}>
                Mayday beenden
              </Button>
            </>
          }
        >
          {sentences([
            joined(['MAYDAY', incidentTime(state, at), from && `von ${from}`], ' '),
            text,
          ])}
        </Banner>
      ))}
      {behind.map((evac) => (
        <Banner
          key={evac.id}
          severity="error"
          variant="filled"
          action={
            <Button color="inherit" onClick={() => show(evac)}>
              Evac anzeigen
            </Button>
          }
        >
          EVAC seit {incidentTime(state, evac.at)}: {progress(evacRows(state, evac))}
        </Banner>
      ))}
    </>
  );
}
