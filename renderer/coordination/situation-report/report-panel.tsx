import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { parseOrRefuse, Refusal } from '../../../shared/base/refusal';
import { joined } from '../../../shared/base/text/phrases';
import { sendSituationReport } from '../../../shared/coordination/situation-report/commands';
import { draftSituationReport } from '../../../shared/coordination/situation-report/draft';
import {
  MELDEN_LABELS,
  MELDEN_PARTS,
  situationReportSchema,
} from '../../../shared/coordination/situation-report/melden';
import {
  lastSituationReport,
  nextSituationReportAt,
} from '../../../shared/coordination/situation-report/reminder';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { knownStations } from '../../../shared/scene/logbook/stations';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import {
  Due,
  Faint,
  FieldRow,
  FieldRows,
  Panel,
  Scroller,
  Spacer,
  Wrong,
} from '../../controls/layout';
import { CHANNEL_CHOICES } from '../../scene/logbook/entry-fields';
import { useIncident } from '../../shell/session-context';
import { useNow } from '../../shell/use-now';
import { AREAS } from '../../shell/work-areas';
import { useMelden } from './use-melden';

/** A part that has not been edited follows the record, so the draft is never out of date. */
export function ReportPanel(): ReactNode {
  const state = useIncident();
  const now = useNow();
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
  });

  const last = lastSituationReport(state);
  const next = nextSituationReportAt(state);
  const tools = (
    <>
      <Spacer />
      {now >= next ? (
        <Due>fällig seit {incidentTime(state, next)}</Due>
      ) : (
        <Faint>
          {joined([
            last && `zuletzt ${incidentTime(state, last.at)}`,
            `nächste bis ${incidentTime(state, next)}`,
          ])}
        </Faint>
      )}
    </>
  );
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
    <Panel title="Lagemeldung" hotkey={AREAS.report.key} size="content" tools={tools}>
      <Scroller data-area={AREAS.report.name}>
        <FieldRows
          sx={{
            pt: 0.75,
            '& .MuiInputBase-multiline': { px: 1.25, py: 0.875, fontSize: 13, lineHeight: 1.3 },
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
          <Button variant="contained" color={now >= next ? 'warning' : 'primary'} onClick={send}>
            Abgesetzt
          </Button>
        </FieldRow>
      </FieldRows>
    </Panel>
  );
}
