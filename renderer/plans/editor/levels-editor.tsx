import type { ReactNode } from 'react';
import { joined, shortened } from '../../../shared/base/text/phrases';
import { choicesOf } from '../../../shared/base/text/read-typed';
import { MEASURE_LABELS, MEASURES } from '../../../shared/plans/measures';
import type { Level, Threshold } from '../../../shared/plans/plan';
import { describeThreshold } from '../../../shared/plans/suggestion';
import { Fold } from '../../controls/fold';
import { Faint, FieldRow, FieldRows } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { COLOURS } from '../../shell/theme';
import { ForcesInput, LinesInput, NumberInput, part, Rows, TextInput, type Edits } from './inputs';
import { StepsEditor } from './steps-editor';

const Inset = plain(FieldRows, {
  padding: '6px 0 0 12px',
  borderLeft: `3px solid ${COLOURS.rule}`,
});
const Heading = plain('h3', { margin: 0, fontSize: 13 });

const NEW_THRESHOLD: Threshold = { measure: 'patients', from: 1, forces: {}, steps: [] };
const NEW_LEVEL: Level = {
  name: 'Neu',
  description: '',
  proviso: '',
  thresholds: [],
  situations: [],
  forces: {},
  optional: [],
  informed: [],
  steps: [],
};

function thresholdRow(threshold: Edits<Threshold>, buttons: ReactNode): ReactNode {
  const { value, onChange } = threshold;
  const choose = (chosen: string): void =>
    onChange({
      ...value,
      measure: MEASURES.find((measure) => measure === chosen) ?? value.measure,
    });
  return (
    <Inset>
      <FieldRow>
        <TextInput
          label="Zahl"
          width={200}
          options={choicesOf(MEASURES, MEASURE_LABELS)}
          value={value.measure}
          onChange={choose}
        />
        <NumberInput
          label="Von"
          value={value.from}
          onChange={(from = 0) => onChange({ ...value, from })}
        />
        <NumberInput {...part(threshold, 'to')} label="Bis" />
        <TextInput
          {...part(threshold, 'title')}
          label="Titel einer eigenen Liste mit Kräften und Schritten"
        />
        {buttons}
      </FieldRow>
      {(value.title !== undefined ||
        value.steps.length > 0 ||
        Object.keys(value.forces).length > 0) && (
        <>
          <ForcesInput {...part(threshold, 'forces')} />
          <StepsEditor {...part(threshold, 'steps')} />
        </>
      )}
    </Inset>
  );
}

export function LevelsEditor(levels: Edits<Level[]>): ReactNode {
  return (
    <Rows {...levels} noun="Stufe" blank={NEW_LEVEL}>
      {(level, buttons, index) => (
        <Fold
          name={`editor/level/${index}`}
          title={`Stufe ${level.value.name}`}
          detail={shortened(joined(level.value.thresholds.map(describeThreshold)), 120)}
        >
          <FieldRows>
            <FieldRow>
              <TextInput {...part(level, 'name')} label="Name" width={120} />
              <TextInput {...part(level, 'description')} label="Beschreibung" multiline />
              <TextInput {...part(level, 'proviso')} label="Nur unter der Bedingung" multiline />
              {buttons}
            </FieldRow>
            <Heading>
              Schwellen{' '}
              <Faint>In einem Schritt steht {'{RTW}'} für die Zahl der RTW seiner Liste.</Faint>
            </Heading>
            <Rows {...part(level, 'thresholds')} noun="Schwelle" blank={NEW_THRESHOLD}>
              {thresholdRow}
            </Rows>
            <LinesInput {...part(level, 'situations')} label="Lagen, die zu dieser Stufe führen" />
            <Heading>Kräfte und Schritte der Stufe</Heading>
            <ForcesInput {...part(level, 'forces')} />
            <FieldRow sx={{ alignItems: 'start' }}>
              <LinesInput {...part(level, 'optional')} label="Nach Lage" />
              <LinesInput {...part(level, 'informed')} label="Informieren" />
            </FieldRow>
            <StepsEditor {...part(level, 'steps')} />
          </FieldRows>
        </Fold>
      )}
    </Rows>
  );
}
