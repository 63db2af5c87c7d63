import { Button } from '@mui/material';
import { useMemo, useState, type ReactNode } from 'react';
import { counted } from '../../../shared/base/text/phrases';
import type { Line } from '../../../shared/record/line';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { annotationsOf, bookedParts } from '../../../shared/scene/logbook/annotations';
import { standingParts, withoutParts } from '../../../shared/scene/logbook/parts';
import { LINE_FILTERS, searchLines } from '../../../shared/scene/logbook/search';
import { Field } from '../../controls/field';
import { Due, Faint, Hint, Panel } from '../../controls/layout';
import { NewestFirstList } from '../../controls/newest-first-list';
import { SearchField } from '../../controls/search-field';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { CorrectionDialog } from './correction-dialog';
import { LineRow } from './line-row';
import { StrikeDialog } from './strike-dialog';

const keyOf = ({ id }: Line): string => id;

export function LogbookPanel({ searchable }: { readonly searchable?: boolean }): ReactNode {
  const state = useIncident();
  const form = useForm(null, { query: '', filter: 'all' });
  const { query, filter } = form.values;
  const found = useMemo(() => searchLines(state, query, filter), [state, query, filter]);
  const lines = useMemo(() => withoutParts(state, found), [state, found]);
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
      {lines.length === 0 && <Hint>Keine Zeile passt zu Suche und Filter.</Hint>}
      <NewestFirstList
        label="Zeilen des Einsatztagebuchs"
        items={lines}
        keyOf={keyOf}
        rowHeight={36}
      >
        {(line) => (
          <LineRow
            line={line}
            time={incidentTime(state, line.at)}
            notes={annotationsOf(state, line).join(' · ')}
            booked={state.parts.has(line.id) ? bookedParts(state, line) : undefined}
            struck={state.strikes.has(line.id)}
            onCorrect={setPicked}
          />
        )}
      </NewestFirstList>
      {picked && <Dialog line={picked} onClose={() => setPicked(undefined)} />}
    </Panel>
  );
}
