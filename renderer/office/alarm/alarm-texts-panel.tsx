import { Alert, Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import { counted } from '../../../shared/base/text/phrases';
import { Faint, FieldRow, Panel, Spacer } from '../../controls/layout';
import { TickBox } from '../../controls/tick-box';
import { LabelsDialog } from './labels-dialog';
import { useAlarmSetup } from './use-alarm-sources';

export function AlarmTextsPanel(): ReactNode {
  const { setup, save } = useAlarmSetup();
  const [teaching, setTeaching] = useState(false);
  const [failure, setFailure] = useState<string>();
  if (!setup) return null;
  const { on, labels } = setup;
  const switchTo = (wanted: boolean): void =>
    void save({ labels, on: wanted }).then(
      () => setFailure(undefined),
      (error: unknown) => setFailure(messageOf(error)),
    );
  const taught =
    labels.length > 0 && `, ${counted(labels.length, 'Beschriftung', 'Beschriftungen')} angelernt`;
  return (
    <Panel
      title="Alarmtexte"
      size="fixed"
      tools={
        <Faint>
          {on ? 'an' : 'aus'}
          {taught}
        </Faint>
      }
    >
      <FieldRow sx={{ px: 1.25, pb: 1 }}>
        <TickBox checked={on} onChange={switchTo}>
          Aus Alarmtext oder PDF Stichwort, Ort, Zeit, Koordinaten und Rettungsmittel vorschlagen
        </TickBox>
        <Spacer />
        <Button variant="outlined" onClick={() => setTeaching(true)} sx={{ flex: 'none' }}>
          Beschriftungen anlernen …
        </Button>
      </FieldRow>
      {failure && <Alert severity="error">{failure}</Alert>}
      {teaching && (
        <LabelsDialog
          labels={labels}
          onSave={(changed) => save({ on, labels: changed })}
          onClose={() => setTeaching(false)}
        />
      )}
    </Panel>
  );
}
