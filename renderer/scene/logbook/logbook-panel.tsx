import { Button } from '@mui/material';
import { useMemo, useState, type ReactNode } from 'react';
import { counted } from '../../../shared/base/text/phrases';
import type { Line } from '../../../shared/record/line';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { bookedParts, notesOf } from '../../../shared/scene/logbook/annotations';
import {
  isFold,
  isOpen,
  story,
  toggled,
  unfolded,
  type StoryRow,
} from '../../../shared/scene/logbook/folds';
import { receiptNotes, urgencyOf } from '../../../shared/scene/logbook/handling';
import { standingParts, withoutParts } from '../../../shared/scene/logbook/parts';
import { LINE_FILTERS, searchLines } from '../../../shared/scene/logbook/search';
import { Field } from '../../controls/field';
import { Due, Faint, Hint, Panel } from '../../controls/layout';
import { RowList } from '../../controls/row-list';
import { SearchField } from '../../controls/search-field';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { CorrectionDialog } from './correction-dialog';
import { FoldRow } from './fold-row';
import { LineRow } from './line-row';
import { PassingDialog } from './passing-dialog';
import { StrikeDialog } from './strike-dialog';

const keyOf = ({ id }: StoryRow): string => id;

export function LogbookPanel({ searchable }: { readonly searchable?: boolean }): ReactNode {
  const state = useIncident();
  const form = useForm(null, { query: '', filter: 'all' });
  const { query, filter } = form.values;
  const found = useMemo(() => searchLines(state, query, filter), [state, query, filter]);
  const folded = filter === 'all' && found === state.lines;
  const [opened, setOpened] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(
    () => (folded ? unfolded(story(state), opened) : withoutParts(state, found)).toReversed(),
    [state, found, folded, opened],
  );
  const [passing, setPassing] = useState<Line>();
  const [picked, setPicked] = useState<Line>();
  const Dialog =
    picked?.typed && standingParts(state, picked).length === 0 ? CorrectionDialog : StrikeDialog;
  const total = counted(state.lines.length, 'Zeile', 'Zeilen');

  const tools = (
    <>
      {found === state.lines ? (
        <Faint>{total}, die neueste oben</Faint>
      ) : (
        <>
          <Due>
            {found.length} von {state.lines.length}
          </Due>
          <Button onClick={() => form.reset()}>Alle zeigen</Button>
        </>
      )}
      {searchable && (
        <SearchField {...form.field('query')} placeholder="Wort, Nummer, Name">
          <Field {...form.field('filter')} label="Filter" options={LINE_FILTERS} width={200} />
        </SearchField>
      )}
    </>
  );
  return (
    <Panel title="Einsatztagebuch" tools={tools}>
      {rows.length === 0 && <Hint>Keine Zeile passt zu Suche und Filter.</Hint>}
      <RowList
        // Another search begins at its first hit.
        key={`${filter}/${query}`}
        label="Zeilen des Einsatztagebuchs"
        rows={rows}
        keyOf={keyOf}
        rowHeight={36}
      >
        {(row) =>
          isFold(row) ? (
            <FoldRow
              fold={row}
              open={isOpen(row, opened)}
              onToggle={() => setOpened(toggled(row, opened))}
            />
          ) : (
            <LineRow
              line={row}
              time={incidentTime(state, row.at)}
              notes={notesOf(state, row).join(' · ')}
              booked={state.parts.has(row.id) ? bookedParts(state, row) : undefined}
              urgency={urgencyOf(state, row.id)}
              receipts={receiptNotes(state, row)}
              struck={state.strikes.has(row.id)}
              onPass={setPassing}
              onCorrect={setPicked}
            />
          )
        }
      </RowList>
      {picked && <Dialog line={picked} onClose={() => setPicked(undefined)} />}
      {passing && <PassingDialog line={passing} onClose={() => setPassing(undefined)} />}
    </Panel>
  );
}
