import { Alert, Stack } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import { shortened } from '../../../shared/base/text/phrases';
import type { IncidentState } from '../../../shared/engine/state';
import { takeAlarm } from '../../../shared/office/alarm/commands';
import { describeAlarm, type OpenAlarm } from '../../../shared/office/alarm/divera';
import type { TaughtLabel } from '../../../shared/office/alarm/labels';
import { acceptance } from '../../../shared/office/alarm/offers';
import type { Command } from '../../../shared/record/define-command';
import { FormDialog } from '../../controls/form-dialog';
import { Hint } from '../../controls/layout';
import { MenuButton } from '../../controls/menu-button';
import { plain } from '../../controls/plain';
import { NARROW } from '../../shell/theme';
import { AlarmText } from './alarm-text';
import { OfferList } from './offer-list';
import { useProposal, type AlarmSource } from './use-proposal';

export const SideBySide = plain('div', {
  display: 'grid',
  gridTemplateColumns: '3fr 2fr',
  [NARROW]: { gridTemplateColumns: '1fr', '& textarea[rows]': { maxHeight: 160 } },
  gap: 16,
  '& > *': { minWidth: 0 },
});

interface Props {
  /** The incident, or the empty one that is about to be opened. */
  readonly state: IncidentState;
  readonly labels: readonly TaughtLabel[];
  readonly first?: AlarmSource;
  readonly openAlarms?: readonly OpenAlarm[];
  /** Shown above the offers. */
  readonly warning?: string;
  readonly action: string;
  /** What it throws is shown, and the dialog stays. */
  readonly onAccept: (command: Command) => unknown;
  readonly onClose: () => void;
}

/** The text is kept nowhere, as it may name the caller or a patient. */
export function AlarmDialog(props: Props): ReactNode {
  const { state, labels, first = '', openAlarms = [], warning, action, onAccept, onClose } = props;
  const [source, setSource] = useState(first);
  const [failure, setFailure] = useState<string>();
  const proposal = useProposal(source, state, labels);
  const change = (changed: AlarmSource): void => {
    setFailure(undefined);
    setSource(changed);
  };
  const accept = async (): Promise<void> => {
    if (typeof proposal === 'string') return;
    try {
      await onAccept(takeAlarm.with(acceptance(proposal.alarm, proposal.offers)));
    } catch (error) {
      setFailure(messageOf(error));
    }
  };
  const isEmpty =
    typeof proposal === 'object' &&
    proposal.offers.values.length + proposal.offers.vehicles.length === 0;
  const problem = typeof proposal === 'string' ? proposal : failure;

  return (
    <FormDialog
      title="Alarm übernehmen"
      action={action}
      onSubmit={() => void accept()}
      onClose={onClose}
      wide="very"
    >
      <SideBySide>
        <AlarmText
          text={typeof source === 'string' ? source : source.text}
          onChange={(text) =>
            change(typeof source === 'string' || text === '' ? text : { ...source, text })
          }
          rows={24}
        >
          {openAlarms.length > 0 && (
            <MenuButton
              label="Aus DIVERA"
              items={openAlarms.map((open, index) => ({
                label: `${index + 1}. ${shortened(describeAlarm(open))}`,
                run: () => change(open),
              }))}
            />
          )}
        </AlarmText>
        <Stack spacing={1.5}>
          {problem && <Alert severity="error">{problem}</Alert>}
          {warning && <Alert severity="warning">{warning}</Alert>}
          {isEmpty && (
            <Hint sx={{ p: 0 }}>
              {source === ''
                ? 'Fügen Sie den Text von Fax, Mail oder Melder ein, oder öffnen Sie das PDF. Was ELW darin findet, steht dann hier zum Ankreuzen.'
                : 'ELW findet darin nichts Neues. Die Beschriftungen Ihrer Leitstelle lernt es unter Stammdaten → Anbindungen.'}
            </Hint>
          )}
          {typeof proposal === 'object' && <OfferList {...proposal} />}
        </Stack>
      </SideBySide>
    </FormDialog>
  );
}
