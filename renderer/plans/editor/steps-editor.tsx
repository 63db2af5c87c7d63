import type { ReactNode } from 'react';
import type { Step } from '../../../shared/plans/plan';
import { FieldRow } from '../../controls/layout';
import { TickBox } from '../../controls/tick-box';
import { part, Rows, TextInput, type Edits } from './inputs';

export function StepsEditor(steps: Edits<Step[]>): ReactNode {
  return (
    <Rows {...steps} noun="Schritt" blank={{ text: '' }}>
      {(step, buttons, index) => (
        <>
          {step.value.heading !== undefined && (
            <TextInput {...part(step, 'heading')} label="Überschrift" width={300} />
          )}
          <FieldRow>
            <TextInput
              {...part(step, 'text')}
              label={`Schritt ${step.value.number ?? index + 1}`}
              multiline
            />
            <TextInput {...part(step, 'who')} label="Wer" width={96} />
            <TextInput {...part(step, 'contact')} label="Im Verzeichnis" width={120} />
            <TickBox
              checked={step.value.onOrder ?? false}
              onChange={part(step, 'onOrder').onChange}
            >
              auf Weisung
            </TickBox>
            {buttons}
          </FieldRow>
        </>
      )}
    </Rows>
  );
}
