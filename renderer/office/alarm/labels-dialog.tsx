import { Alert, Button, Chip, Stack } from '@mui/material';
import { useMemo, useState, type ReactNode } from 'react';
import { messageOf, parseOrRefuse } from '../../../shared/base/refusal';
import { emptyState } from '../../../shared/engine/state';
import {
  labelKey,
  MEANING_LABELS,
  MEANINGS,
  taughtLabelSchema,
  type TaughtLabel,
} from '../../../shared/office/alarm/labels';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { Faint, FieldRow } from '../../controls/layout';
import { useForm } from '../../controls/use-form';
import { focusArea, WorkArea } from '../../controls/work-area';
import { SideBySide } from './alarm-dialog';
import { AlarmText } from './alarm-text';
import { useProposal } from './use-proposal';

const OPTIONS = MEANINGS.map((value) => ({ value, label: MEANING_LABELS[value] }));
const WRAPPING = { flexWrap: 'wrap', gap: 0.5, alignItems: 'center' };
const MOST_UNKNOWN = 30;

interface Props {
  readonly labels: readonly TaughtLabel[];
  readonly onSave: (labels: TaughtLabel[]) => Promise<void>;
  readonly onClose: () => void;
}

/** Teaches a Leitstelle's labels on a sample, which shows at once what they change. */
export function LabelsDialog({ labels: stored, onSave, onClose }: Props): ReactNode {
  const [labels, setLabels] = useState([...stored]);
  const [text, setText] = useState('');
  const [failure, setFailure] = useState<string>();
  const proposal = useProposal(text, useMemo(emptyState, []), labels);
  const form = useForm(null, { label: '', meaning: 'keyword' });
  const without = (label: string): TaughtLabel[] =>
    labels.filter((other) => labelKey(other.label) !== labelKey(label));
  const withTyped = (values: typeof form.values): TaughtLabel[] => [
    ...without(values.label),
    parseOrRefuse(taughtLabelSchema, { ...values, label: values.label.replace(/:\s*$/, '') }),
  ];
  const teach = form.submitting((values) => {
    setLabels(withTyped(values));
    form.reset();
  });
  const save = form.submitting((values) =>
    onSave(values.label.trim() === '' ? labels : withTyped(values)).then(
      onClose,
      (error: unknown) => setFailure(messageOf(error)),
    ),
  );
  const read = typeof proposal === 'string' ? undefined : proposal;
  const problem = typeof proposal === 'string' ? proposal : failure;
  const unknown = read?.alarm.unknownLabels.slice(0, MOST_UNKNOWN) ?? [];

  return (
    <FormDialog
      title="Beschriftungen der Leitstelle"
      action="Speichern"
      onSubmit={save}
      onClose={onClose}
      wide="very"
    >
      <SideBySide>
        <AlarmText text={text} onChange={setText} rows={24} />
        <Stack spacing={1.25} sx={{ fontSize: 13, overflowWrap: 'anywhere' }}>
          <WorkArea area="label" label="Beschriftung anlernen" onSubmit={teach} sx={{ p: 0 }}>
            <FieldRow>
              <Field {...form.field('label')} label="Beschriftung" />
              <Field {...form.field('meaning')} label="bedeutet" options={OPTIONS} />
              <Button variant="outlined" onClick={teach}>
                Anlernen
              </Button>
            </FieldRow>
          </WorkArea>
          {problem && <Alert severity="error">{problem}</Alert>}
          {labels.length > 0 && (
            <Stack direction="row" sx={WRAPPING}>
              <Faint>Angelernt:</Faint>
              {labels.map(({ label, meaning }) => (
                <Chip
                  key={label}
                  size="small"
                  label={`${label} → ${MEANING_LABELS[meaning]}`}
                  onDelete={() => setLabels(without(label))}
                />
              ))}
            </Stack>
          )}
          {unknown.length > 0 && (
            <Stack direction="row" sx={WRAPPING}>
              <Faint>Unbekannt:</Faint>
              {unknown.map((label) => (
                <Chip
                  key={label}
                  size="small"
                  variant="outlined"
                  label={label}
                  onClick={() => {
                    form.fill({ label });
                    focusArea('label', 'meaning');
                  }}
                />
              ))}
            </Stack>
          )}
          <Faint>
            {text === ''
              ? 'Fügen Sie zur Probe einen alten Alarm ein. Er wird nicht gespeichert.'
              : 'So liest ELW die Probe:'}
          </Faint>
          <Stack role="group" aria-label="Probe" spacing={0.5}>
            {read?.offers.values.map(({ key, label, value, doubt }) => (
              <div key={key}>
                {label}: <b>{value}</b> <Faint>{doubt}</Faint>
              </div>
            ))}
            {read?.offers.vehicles.map(({ vehicle }) => (
              <div key={vehicle.callSign}>
                {vehicle.type}: <b>{vehicle.callSign}</b>
              </div>
            ))}
            {read?.alarm.notes.map((note) => (
              <Faint key={note}>{note}</Faint>
            ))}
          </Stack>
        </Stack>
      </SideBySide>
    </FormDialog>
  );
}
