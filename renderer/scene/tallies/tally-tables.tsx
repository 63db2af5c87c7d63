import type { ReactNode } from 'react';
import { COUNT_LABELS, describeCounts } from '../../../shared/base/triage/categories';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { sectionName } from '../../../shared/scene/sections/section';
import { reportCount } from '../../../shared/scene/situation/commands';
import { markTally } from '../../../shared/scene/tallies/commands';
import {
  sectionTallies,
  tallies,
  TALLY_CATEGORIES,
  type SectionTally,
  type Tally,
} from '../../../shared/scene/tallies/tally';
import { useCommands } from '../../controls/commands';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { Faint, Panel } from '../../controls/layout';
import { RowButton } from '../../controls/row-button';
import { useIncident } from '../../shell/session-context';
import { CategoryTag } from '../triage/category-tag';
import { countColumns } from '../triage/count-columns';

export function TeamTallies(): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const stroke = (
    { team, sectionId }: Tally,
    category: (typeof TALLY_CATEGORIES)[number],
    change: 1 | -1,
  ): ReactNode => (
    <RowButton
      data-repeatable
      aria-label={`${team}: ein ${COUNT_LABELS[category]} ${change > 0 ? 'mehr' : 'weniger'}`}
      onClick={() => act(markTally.with({ team, sectionId, [category]: change }))}
      sx={{ mx: 1, px: 1.5, py: 0.5 }}
    >
      {change > 0 ? '+' : '−'}
    </RowButton>
  );
  const columns: readonly TableColumn<Tally>[] = [
    { title: 'Team', cell: ({ team }) => <b>{team}</b> },
    { title: 'Abschnitt', cell: ({ sectionId }) => sectionName(state, sectionId) },
    ...TALLY_CATEGORIES.map((category): TableColumn<Tally> => ({
      title: <CategoryTag category={category} />,
      kind: 'figure',
      cell: (tally) => (
        <>
          {stroke(tally, category, -1)}
          <b>{tally.counts[category]}</b>
          {stroke(tally, category, 1)}
        </>
      ),
    })),
    { title: 'Zuletzt', kind: 'figure', cell: ({ until }) => incidentTime(state, until) },
  ];
  return (
    <Panel title="Strichlisten der Vorsichtung">
      <DataTable
        columns={columns}
        rows={tallies(state)}
        keyOf={({ key }) => key}
        empty="Legen Sie oben ein Team an; danach genügt ein Klick je Patient."
      />
    </Panel>
  );
}

export function SectionTallies(): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const columns: readonly TableColumn<SectionTally>[] = [
    { title: 'Abschnitt', cell: ({ figure }) => <b>{figure.section.name}</b> },
    ...countColumns(TALLY_CATEGORIES, ({ counts }: SectionTally) => counts),
    {
      title: 'In der Lagetabelle',
      cell: ({ figure }) => describeCounts(figure.counts) || 'niemand',
    },
    {
      title: '',
      kind: 'actions',
      // The count is dated to the last stroke, so that later departures are subtracted from it.
      cell: ({ figure: { section, report }, counts, until, reported }) =>
        reported ? (
          <Faint>gemeldet</Faint>
        ) : (
          <RowButton
            onClick={() =>
              act(
                reportCount.with({
                  sectionId: section.id,
                  counts,
                  special: report?.special,
                  forces: report?.forces,
                }),
                { at: until },
              )
            }
          >
            Als Stand {section.name} melden
          </RowButton>
        ),
    },
  ];
  return (
    <Panel
      title="Summe je Abschnitt"
      size="content"
      tools={<Faint>zählt erst, wenn sie als Stand gemeldet ist</Faint>}
    >
      <DataTable
        columns={columns}
        rows={sectionTallies(state)}
        keyOf={({ figure }) => figure.section.id}
        empty="Noch keine Strichliste."
      />
    </Panel>
  );
}
