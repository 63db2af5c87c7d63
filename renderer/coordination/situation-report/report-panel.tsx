import ExpandLess from '@mui/icons-material/ExpandLess';
import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { parseOrRefuse, Refusal } from '../../../shared/base/refusal';
import { sendSituationReport } from '../../../shared/coordination/situation-report/commands';
import { draftSituationReport } from '../../../shared/coordination/situation-report/draft';
import {
  MELDEN_LABELS,
  MELDEN_PARTS,
  situationReportSchema,
} from '../../../shared/coordination/situation-report/melden';
import { timeToSituationReport } from '../../../shared/coordination/situation-report/reminder';
import { knownStations } from '../../../shared/scene/logbook/stations';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { IconAction } from '../../controls/icon-action';
import { jumpTo } from '../../controls/jump-to';
import { FieldRow, FieldRows, Panel, Scroller, Spacer, Wrong } from '../../controls/layout';
import { useDraft } from '../../controls/use-form';
import { useUnfolding } from '../../controls/use-unfolding';
import { focusEntryLine } from '../../controls/work-area';
import { CHANNEL_CHOICES } from '../../scene/logbook/entry-fields';
import { useIncident, useSessionValue } from '../../shell/session-context';
import { useNow } from '../../shell/use-now';
import { AREAS } from '../../shell/work-areas';
import { ReportDue } from './report-due';
import { useMelden } from './use-melden';

/** The sender's name is kept from one report to the next, and so is no draft. */
const isRewritten = (name: string): boolean =>
  name !== 'reporter' && MELDEN_PARTS.some((part) => part === name);

function useIsDue(): boolean {
  const now = useNow();
  return useSessionValue(({ state }) => timeToSituationReport(state, now) <= 0);
}

/** It takes room only between its key or button and the moment that it is sent. */
export function ReportPanel({ openAtFirst }: { readonly openAtFirst?: boolean }): ReactNode {
  const [open, setOpen] = useUnfolding(AREAS.report.name, openAtFirst);
  const hasDraft = Object.keys(useDraft(AREAS.report.name)).some(isRewritten);
  const isDue = useIsDue();
  const fold = (): void => {
    setOpen(false);
    focusEntryLine();
  };
  const tools = (
    <>
      <Spacer />
      <ReportDue brief={!open} />
      {open ? (
        <IconAction label="Lagemeldung einklappen" icon={ExpandLess} onClick={fold} />
      ) : (
        <Button
          variant={isDue ? 'contained' : 'outlined'}
          color={isDue || hasDraft ? 'warning' : 'primary'}
          onClick={() => jumpTo(AREAS.report)}
          sx={{ flex: 'none', minWidth: 0, px: 1, py: 0 }}
        >
          {hasDraft ? 'Entwurf' : 'Öffnen'}
        </Button>
      )}
    </>
  );
  return (
    <Panel
      title="Lagemeldung"
      hotkey={AREAS.report.key}
      size={open ? 'content' : 'fixed'}
      tools={tools}
    >
      {open && <ReportForm onDone={fold} />}
    </Panel>
  );
}

/** A part that has not been edited follows the record, so the draft is never out of date. */
function ReportForm({ onDone }: { readonly onDone: () => void }): ReactNode {
  const state = useIncident();
  const isDue = useIsDue();
  const { submit } = useCommands();
  const { form, parts, field, stale, acknowledge } = useMelden();
  const edited = MELDEN_PARTS.filter((part) => form.edited.includes(part));
  const redraft = (): void => form.reset('reporter', 'channel');
  const send = form.submitting(({ to, channel }) => {
    const [outdated] = stale;
    if (outdated) {
      acknowledge();
      const present = draftSituationReport(state)[outdated];
      throw new Refusal(
        `Seit Ihrer Änderung gilt: ${present} Bitte prüfen und erneut absetzen.`,
        outdated,
      );
    }
    submit(sendSituationReport.with(parseOrRefuse(situationReportSchema, { to, channel, parts })));
    redraft();
    onDone();
  });

  const partField = (part: (typeof MELDEN_PARTS)[number], grow = 1): ReactNode => (
    <Field
      {...field(part)}
      label={
        MELDEN_LABELS[part] +
        (part !== 'reporter' && edited.includes(part) ? ' (von Hand geändert)' : '')
      }
      rows={{ min: 1 }}
      grow={grow}
    />
  );

  return (
    <div style={{ display: 'contents' }} onKeyDown={({ key }) => key === 'Escape' && onDone()}>
      <Scroller data-area={AREAS.report.name}>
        <FieldRows
          sx={{
            pt: 0.75,
            '&& textarea': { px: '9px', py: '6px', fontSize: 13, lineHeight: 1.3 },
          }}
        >
          <FieldRow>
            {partField('reporter')}
            {partField('location', 2)}
          </FieldRow>
          {MELDEN_PARTS.slice(2).map((part) => (
            <FieldRow key={part}>{partField(part)}</FieldRow>
          ))}
        </FieldRows>
      </Scroller>
      <FieldRows sx={{ pt: 1.5, borderTop: 1, borderColor: 'divider' }}>
        {stale.length > 0 && <Wrong>Von Hand geänderter Text nennt einen überholten Stand.</Wrong>}
        {edited.some((part) => part !== 'reporter') && (
          <Button onClick={redraft}>Änderungen verwerfen und neu entwerfen</Button>
        )}
        <FieldRow>
          <ChoiceField {...form.field('to')} label="An" choices={knownStations(state)} free />
          <Field {...form.field('channel')} label="Weg" options={CHANNEL_CHOICES} width={112} />
          <Button variant="contained" color={isDue ? 'warning' : 'primary'} onClick={send}>
            Abgesetzt
          </Button>
        </FieldRow>
      </FieldRows>
    </div>
  );
}
