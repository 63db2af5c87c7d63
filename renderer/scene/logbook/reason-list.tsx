import { Button, Dialog, DialogActions, DialogTitle } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import { Refusal } from '../../../shared/base/refusal';
import { shortened } from '../../../shared/base/text/phrases';
import type { Line } from '../../../shared/record/line';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { giveReason } from '../../../shared/scene/logbook/commands';
import { describeWarnings } from '../../../shared/scene/logbook/reasons';
import { looksLikeCard } from '../../../shared/scene/patients/card';
import {
  groupByTopic,
  topicOf,
  type ReasonGroup,
} from '../../../shared/scene/transports/standing-reasons';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { Due, Faint, FieldRow, Scroller } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { TickBox } from '../../controls/tick-box';
import { useForm } from '../../controls/use-form';
import { useReturnedFocus } from '../../controls/use-returned-focus';
import { focusArea, WorkArea } from '../../controls/work-area';
import { useIncident } from '../../shell/session-context';
import { COLOURS } from '../../shell/theme';

const AREA = 'reason';

const Lines = plain('div', { display: 'grid', gap: 4, maxHeight: 150, overflow: 'auto' });

interface GroupProps {
  readonly group: ReasonGroup;
  readonly onGiven: (lines: readonly Line[]) => void;
}

function GroupForm({ group: { lines, usual }, onGiven }: GroupProps): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const form = useForm(null, { reason: usual });
  const [leftOut, setLeftOut] = useState<readonly string[]>([]);
  const chosen = lines.filter(({ id }) => !leftOut.includes(id));
  const save = form.submitting(({ reason }) => {
    if (reason.trim() === '') throw new Refusal('Bitte kurz den Grund nennen.');
    if (looksLikeCard(reason))
      throw new Refusal('Das sieht nach der nächsten Karte aus. Bitte den Grund in Worten nennen.');
    if (chosen.length === 0) throw new Refusal('Bitte ankreuzen, wofür der Grund gilt.');
    for (const { id } of chosen) submit(giveReason.with({ lineId: id, reason }));
    form.fill({ reason: '' });
    setLeftOut([]);
    onGiven(chosen);
  });
  const tick = (id: string, checked: boolean): void =>
    setLeftOut(checked ? leftOut.filter((other) => other !== id) : [...leftOut, id]);
  const newest = lines.at(-1);
  const warnings = newest ? describeWarnings(newest) : '';
  return (
    <WorkArea
      area={AREA}
      label={warnings}
      onSubmit={save}
      sx={{ px: 3, py: 1.5, borderTop: `1px solid ${COLOURS.rule}` }}
    >
      <Due sx={{ fontSize: 14 }}>{warnings}</Due>
      <Lines>
        {lines.map((line) => (
          <TickBox
            key={line.id}
            checked={chosen.includes(line)}
            onChange={(checked) => tick(line.id, checked)}
          >
            <Faint>
              {line.number} · {incidentTime(state, line.at)}
            </Faint>{' '}
            {shortened(line.text, 200)}
            {describeWarnings(line) !== warnings && <Faint> {describeWarnings(line)}</Faint>}
          </TickBox>
        ))}
      </Lines>
      <FieldRow>
        <Field
          {...form.field('reason')}
          label={usual && form.values.reason === usual ? 'Grund, wie zuletzt' : 'Grund'}
        />
        <Button variant="contained" onClick={save}>
          {chosen.length > 1 ? `Für diese ${chosen.length} eintragen` : 'Eintragen'}
        </Button>
      </FieldRow>
    </WorkArea>
  );
}

interface Props {
  readonly missing: readonly Line[];
  /** Its warning is listed first. */
  readonly first: Line | undefined;
  readonly onClose: () => void;
}

/** The missing reasons, one form for each kind of warning. It closes with the last. */
export function ReasonList({ missing, first, onClose }: Props): ReactNode {
  useReturnedFocus();
  const [given, setGiven] = useState<readonly string[]>([]);
  const leads = ({ topic }: ReasonGroup): number =>
    Number(first !== undefined && topic === topicOf(first));
  const groups = groupByTopic(
    useIncident(),
    missing.filter(({ id }) => !given.includes(id)),
  ).sort((a, b) => leads(b) - leads(a));
  const isDone = groups.length === 0;
  useEffect(() => {
    if (isDone) onClose();
  }, [isDone, onClose]);
  return (
    <Dialog open disableRestoreFocus maxWidth="md" onClose={onClose}>
      <DialogTitle>Begründungen nachtragen</DialogTitle>
      <Scroller>
        {groups.map((group) => (
          <GroupForm
            key={group.topic}
            group={group}
            onGiven={(lines) => setGiven([...given, ...lines.map(({ id }) => id)])}
          />
        ))}
      </Scroller>
      <FocusFirst key={given.length} />
      <DialogActions sx={{ px: 3, pb: 2 }}>
        <Button onClick={onClose}>Später</Button>
      </DialogActions>
    </Dialog>
  );
}

/** A component, since a dialog mounts its content only after its owner's effects have run. */
function FocusFirst(): ReactNode {
  useEffect(() => void focusArea(AREA, 'reason'), []);
  return null;
}
