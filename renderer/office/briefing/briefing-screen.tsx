import { Button } from '@mui/material';
import { useMemo, type ReactNode } from 'react';
import { shortened } from '../../../shared/base/text/phrases';
import { MINUTE } from '../../../shared/base/time/durations';
import { COUNT_KEYS } from '../../../shared/base/triage/categories';
import {
  briefing,
  describeChange,
  describeNews,
  type CountChange,
} from '../../../shared/office/briefing/briefing';
import type { Line } from '../../../shared/record/line';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { Column, Columns, Due, Faint, FieldRow, Hint, Panel, Spacer } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { MenuButton } from '../../controls/menu-button';
import { RowList } from '../../controls/row-list';
import { TimeField, typedTime } from '../../controls/time-field';
import { onEnter, useForm } from '../../controls/use-form';
import { CategoryTag } from '../../scene/triage/category-tag';
import { incidentNow } from '../../shell/clock';
import { useIncident, useSession, useSessionValue } from '../../shell/session-context';
import { showDocument } from '../../shell/show-document';
import { useLastLooked } from './last-looked';

const COLUMNS: readonly TableColumn<CountChange>[] = [
  {
    title: 'Abschnitt',
    cell: ({ name, remark }) => (
      <>
        <b>{name}</b> <Due>{remark}</Due>
      </>
    ),
  },
  ...COUNT_KEYS.map((key): TableColumn<CountChange> => ({
    title: <CategoryTag category={key} />,
    kind: 'figure',
    cell: (row) => (
      <>
        {row.counts[key] ? <b>{row.counts[key]}</b> : <Faint>{row.counts[key] ?? '–'}</Faint>}{' '}
        <Due sx={{ fontSize: 12 }}>{describeChange(row, key)}</Due>
      </>
    ),
  })),
];

function Lines({
  label,
  lines,
}: {
  readonly label: string;
  readonly lines: readonly Line[];
}): ReactNode {
  const state = useIncident();
  if (lines.length === 0) return <Hint>Nichts.</Hint>;
  return (
    <RowList label={label} rows={lines} keyOf={({ id }) => id} rowHeight={26}>
      {(line) => (
        <ListRow sx={{ alignItems: 'baseline' }}>
          <Faint>{incidentTime(state, line.at)}</Faint>
          <span className="main">{describeNews(state, line)}</span>
        </ListRow>
      )}
    </RowList>
  );
}

export function BriefingScreen(): ReactNode {
  const state = useIncident();
  const session = useSession();
  const [since, setSince] = useLastLooked();
  const reviewedAt = useSessionValue((current) => current.reviewedAt);
  const earlier = useMemo(
    () =>
      since === undefined ? undefined : session.stateAsOf(Math.min(since, reviewedAt ?? Infinity)),
    [session, since, reviewedAt],
  );
  const { points, sections, totals, news, orders } = briefing(state, earlier);
  const form = useForm(null, { time: '' });
  const choose = form.submitting(({ time }) => {
    setSince(typedTime(state, time) ?? incidentNow());
    form.reset();
  });
  const spans = [15, 30, 60].map((minutes) => ({
    label: `Letzte ${minutes} Minuten`,
    run: () => setSince(incidentNow() - minutes * MINUTE),
  }));
  const tools = (
    <>
      <Spacer />
      <FieldRow onKeyDown={onEnter(choose)} sx={{ pt: 1, pb: 0.5 }}>
        <TimeField {...form.field('time')} label="Seit" placeholder="hhmm" />
      </FieldRow>
      <MenuButton
        label="Zeitraum"
        items={[...spans, { label: 'Seit Einsatzbeginn', run: () => setSince(undefined) }]}
      />
      <Button onClick={() => showDocument('einweisung')}>Drucken</Button>
      <Button
        variant="contained"
        onClick={() => setSince(Math.max(incidentNow(), state.lastRecordedAt))}
      >
        Gesehen
      </Button>
    </>
  );
  return (
    <Columns>
      <Column share={4}>
        <Panel
          title={`Seit ${since === undefined ? 'Einsatzbeginn' : incidentTime(state, since)}`}
          size="fixed"
          tools={tools}
        >
          {points.map(({ label, now, before }) => (
            <ListRow key={label} sx={{ fontSize: 14, py: 0.25 }}>
              <Faint sx={{ width: 96 }}>{label}</Faint>
              <span className="main">
                <b>{shortened(now, 300)}</b>{' '}
                {before && <Due sx={{ fontSize: 12 }}>vorher {shortened(before, 80)}</Due>}
              </span>
            </ListRow>
          ))}
        </Panel>
        <Panel title="Lage" tools={earlier && <Faint>violett: die Änderung</Faint>}>
          <DataTable
            columns={COLUMNS}
            rows={[...totals, ...sections]}
            keyOf={({ name, remark }) => name + remark}
            rowProps={(row) => ({ className: totals.includes(row) ? 'sum' : undefined })}
            empty=""
          />
        </Panel>
      </Column>
      <Column share={3}>
        <Panel title="Offene Aufträge" size="content">
          <Lines label="Offene Aufträge" lines={orders} />
        </Panel>
        <Panel title="Meldungen und Entscheidungen" tools={<Faint>{news.length} neu</Faint>}>
          <Lines label="Neue Zeilen" lines={news} />
        </Panel>
      </Column>
    </Columns>
  );
}
