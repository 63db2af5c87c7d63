import { Button, Stack, Typography } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { counted, joined } from '../../../shared/base/text/phrases';
import { closeIncident } from '../../../shared/office/closing/commands';
import { draftNarrative } from '../../../shared/office/closing/narrative';
import { describeMissingReason, openItems } from '../../../shared/office/closing/open-items';
import type { Line } from '../../../shared/record/line';
import { writeRemarks } from '../../../shared/scene/incident/commands';
import {
  closure,
  DETAIL_LABELS,
  incidentTime,
  TEXT_DETAILS,
} from '../../../shared/scene/incident/incident';
import { missingReasons } from '../../../shared/scene/logbook/reasons';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import {
  Column,
  Columns,
  Due,
  Faint,
  FieldRow,
  Hint,
  Panel,
  Scroller,
  Spacer,
} from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { RowButton } from '../../controls/row-button';
import { useForm, useUnreportedRows } from '../../controls/use-form';
import { DetailsDialog } from '../../scene/incident/details-dialog';
import { MilestonesPanel } from '../../scene/logbook/milestones-panel';
import { showMissingReasons } from '../../scene/logbook/reason-chip';
import { StrikeDialog } from '../../scene/logbook/strike-dialog';
import { ErasePanel } from '../../scene/personal-data/erase-panel';
import { IS_REMOTE } from '../../shell/access';
import { useIncident } from '../../shell/session-context';
import { showDocument } from '../../shell/show-document';

function DetailsPanel(): ReactNode {
  const { details } = useIncident();
  const [editing, setEditing] = useState(false);
  return (
    <Panel
      title="Einsatzdaten"
      size="fixed"
      tools={
        <Button sx={{ ml: 'auto' }} onClick={() => setEditing(true)}>
          Ändern
        </Button>
      }
    >
      {TEXT_DETAILS.map((key) => (
        <ListRow key={key}>
          <Faint sx={{ width: 100 }}>{DETAIL_LABELS[key]}</Faint>
          <span className="main">{details[key] || <Due>fehlt</Due>}</span>
        </ListRow>
      ))}
      {editing && <DetailsDialog onClose={() => setEditing(false)} />}
    </Panel>
  );
}

export function ClosingScreen(): ReactNode {
  const state = useIncident();
  const { submit, act } = useCommands();
  const draft = draftNarrative(state);
  const form = useForm('remarks', { remarks: state.remarks || draft });
  const [reopened, setReopened] = useState<Line>();
  const unsaved = form.values.remarks.trim() !== state.remarks;
  const edited = unsaved && form.edited.length > 0;
  const closed = closure(state);
  const drafts =
    useUnreportedRows() > 0
      ? ['In einer Tabelle stehen Zahlen, die nicht mit Enter gemeldet wurden']
      : [];
  const items = [...drafts, ...openItems(state)];
  const unexplained = new Map(
    missingReasons(state).map((line) => [describeMissingReason(line), line]),
  );

  /**
   * Edits are saved before the next step, so that no report goes out without them. An untouched
   * draft is saved only when asked, and until then follows the record.
   */
  const savingRemarks = (next?: () => void): (() => void) =>
    form.submitting(({ remarks }) => {
      if (next ? edited : unsaved) submit(writeRemarks.with({ remarks }));
      form.reset();
      next?.();
    });
  const remarkTools = (
    <>
      <Spacer />
      {unsaved && <Due>Entwurf</Due>}
      <Button variant="outlined" disabled={!unsaved} onClick={savingRemarks()}>
        Speichern
      </Button>
    </>
  );
  const appendDraft = (): void =>
    form.fill({ remarks: joined([form.values.remarks.trim(), draft], '\n\n') });

  return (
    <Columns>
      <Column share={3}>
        <DetailsPanel />
        <MilestonesPanel />
        {!IS_REMOTE && <ErasePanel />}
      </Column>
      <Column share={4}>
        <Panel title="Einsatzverlauf und Bemerkungen" tools={remarkTools}>
          <Scroller sx={{ p: 1.25 }}>
            {state.remarks === '' && (
              <Typography variant="body2" color="textSecondary" sx={{ mb: 1.5 }}>
                Aus der Aufzeichnung entworfen. Bitte prüfen, ergänzen und speichern.
              </Typography>
            )}
            <FieldRow>
              <Field
                {...form.field('remarks')}
                label="Text für den Abschlussbericht"
                rows={{ min: 18 }}
              />
            </FieldRow>
            {!form.values.remarks.includes(draft) && (
              <Button sx={{ mt: 0.5 }} onClick={appendDraft}>
                Entwurf nach jetzigem Stand anfügen
              </Button>
            )}
          </Scroller>
        </Panel>
      </Column>
      <Column share={4}>
        <Panel title="Noch offen" tools={<Faint>{items.length}</Faint>}>
          <Scroller tabIndex={0}>
            {items.length === 0 && <Hint>Nichts ist mehr offen.</Hint>}
            {items.map((item) => (
              <ListRow key={item} sx={{ py: 0.75 }}>
                <span className="main">{item}</span>
                {unexplained.has(item) && (
                  <RowButton onClick={() => showMissingReasons(unexplained.get(item))}>
                    Begründen
                  </RowButton>
                )}
              </ListRow>
            ))}
          </Scroller>
          <Stack spacing={1} sx={{ p: 1.25, borderTop: 1, borderColor: 'divider' }}>
            <Typography variant="body2" color="textSecondary">
              {closed
                ? `Abgeschlossen um ${incidentTime(state, closed.at)}. Der Bericht ist binnen fünf Werktagen fällig.`
                : 'Offene Punkte hindern den Abschluss nicht; sie werden im Tagebuch festgehalten.'}
            </Typography>
            {closed ? (
              <Button
                variant="outlined"
                size="medium"
                onClick={() => setReopened(state.linesById.get(closed.id))}
              >
                Abschluss zurücknehmen
              </Button>
            ) : (
              <Button
                variant="contained"
                size="medium"
                onClick={savingRemarks(() => act(closeIncident.with({})))}
              >
                Einsatz abschließen
                {items.length > 0 && ` (${counted(items.length, 'Punkt', 'Punkte')} offen)`}
              </Button>
            )}
            <Button
              variant={closed ? 'contained' : 'outlined'}
              size="medium"
              onClick={savingRemarks(() => showDocument('abschlussbericht'))}
            >
              Abschlussbericht ansehen
            </Button>
          </Stack>
        </Panel>
      </Column>
      {reopened && (
        <StrikeDialog
          line={reopened}
          action="Zurücknehmen"
          onClose={() => setReopened(undefined)}
        />
      )}
    </Columns>
  );
}
