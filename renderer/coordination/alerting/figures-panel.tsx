import { Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Refusal } from '../../../shared/base/refusal';
import { joined } from '../../../shared/base/text/phrases';
import { readCount } from '../../../shared/base/text/read-typed';
import { stateFigures } from '../../../shared/coordination/alerting/commands';
import {
  levelFigures,
  measuresOf,
  recordedFigures,
  statedFigures,
} from '../../../shared/coordination/alerting/figures';
import { MEASURE_LABELS, type Measure } from '../../../shared/plans/measures';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { Due } from '../../controls/layout';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';

export function FiguresPanel(): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const recorded = recordedFigures(state);
  const stated = statedFigures(state);
  const used = levelFigures(state);
  const measures = measuresOf(state.plan);
  const form = useForm<Record<string, string>>(
    'level-figures',
    Object.fromEntries(measures.map((measure) => [measure, String(stated[measure] ?? '')])),
  );
  const save = form.submitting((values) => {
    if (form.editedNow().length === 0) throw new Refusal('Es wurde nichts geändert.');
    const figures: Partial<Record<Measure, number>> = {};
    for (const measure of measures) {
      const typed = values[measure]?.trim();
      if (typed) figures[measure] = readCount(typed, measure);
    }
    submit(stateFigures.with({ figures }));
    form.reset();
  });
  const overtaken = joined(
    measures.map(
      (measure) =>
        (used[measure] ?? 0) > (stated[measure] ?? Infinity) &&
        `${MEASURE_LABELS[measure]} ${used[measure] ?? 0}`,
    ),
  );

  return (
    <FormPanel
      title="Zahlen für die Stufe"
      area={{ name: 'level-figures' }}
      hint="leer: es gilt die Lagetabelle"
      onSubmit={save}
    >
      <Box sx={{ display: 'grid', gridTemplateColumns: 'repeat(3, 1fr)', gap: '12px 8px' }}>
        {measures.map((measure) => (
          <Field
            key={measure}
            {...form.field(measure)}
            label={MEASURE_LABELS[measure]}
            placeholder={String(recorded[measure] ?? 0)}
            numeric
          />
        ))}
        <Button variant="outlined" onClick={save}>
          Übernehmen
        </Button>
      </Box>
      {overtaken && <Due>Überholt; es gilt die Lagetabelle: {overtaken}.</Due>}
    </FormPanel>
  );
}
