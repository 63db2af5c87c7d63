import CheckCircle from '@mui/icons-material/CheckCircle';
import RadioButtonUnchecked from '@mui/icons-material/RadioButtonUnchecked';
import { Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import type { Line } from '../../../shared/record/line';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { recordMilestone } from '../../../shared/scene/logbook/commands';
import {
  evidentTime,
  milestoneRows,
  type MilestoneRow,
} from '../../../shared/scene/logbook/milestones';
import { useCommands } from '../../controls/commands';
import { FieldRow, Panel, Scroller, Spacer } from '../../controls/layout';
import { TimeField, typedTime } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { StrikeDialog } from './strike-dialog';

export function MilestonesPanel(): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const form = useForm('milestone', { time: '' });
  const [struck, setStruck] = useState<Line>();

  const press = ({ milestone, sectionId, reached }: MilestoneRow): (() => void) =>
    form.submitting(({ time }) => {
      if (reached) {
        setStruck(state.linesById.get(reached.id));
        return;
      }
      submit(recordMilestone.with({ milestone, sectionId }), {
        at: typedTime(state, time) ?? evidentTime(state, milestone),
      });
      form.reset();
    });
  const tools = (
    <FieldRow sx={{ ml: 'auto', pt: 1, pb: 0.5 }}>
      <TimeField {...form.field('time')} />
    </FieldRow>
  );
  return (
    <Panel title="Meilensteine" size="content" tools={tools}>
      <Scroller sx={{ px: 0.5, pb: 0.5, maxHeight: '34vh' }}>
        {milestoneRows(state).map((row) => (
          <Button
            key={`${row.milestone}/${row.sectionId ?? ''}`}
            fullWidth
            aria-pressed={row.reached !== undefined}
            startIcon={row.reached ? <CheckCircle /> : <RadioButtonUnchecked />}
            onClick={press(row)}
            sx={{
              px: 1,
              whiteSpace: 'normal',
              textAlign: 'left',
              fontWeight: row.reached ? 700 : 400,
            }}
          >
            {row.label}
            <Spacer />
            {row.reached && incidentTime(state, row.reached.at)}
          </Button>
        ))}
      </Scroller>
      {struck && <StrikeDialog line={struck} onClose={() => setStruck(undefined)} />}
    </Panel>
  );
}
