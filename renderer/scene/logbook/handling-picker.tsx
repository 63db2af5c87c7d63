import type { KeyboardEvent, ReactNode } from 'react';
import { Faint, Key } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { TickBox } from '../../controls/tick-box';
import {
  choiceForKey,
  positionChoices,
  urgencyChoices,
  type HandlingChoice,
  type HandlingValues,
} from './handling-choices';

const Groups = plain('div', {
  display: 'flex',
  gap: 28,
  '& [role=group]': { display: 'grid', gap: 6, alignContent: 'start' },
  '& kbd': { display: 'inline-block', width: 18, padding: 0, marginRight: 3, textAlign: 'center' },
});

export interface HandlingProps {
  readonly values: HandlingValues;
  readonly onChange: (change: Partial<HandlingValues>) => void;
}

/** A key handler by which a first letter ticks or unticks its choice. */
export function pickByLetter({ values, onChange }: HandlingProps): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const choice = choiceForKey(values, event.key);
    if (!choice) return;
    event.preventDefault();
    if (!event.repeat) onChange(choice.change);
  };
}

export function HandlingPicker({ values, onChange }: HandlingProps): ReactNode {
  const group = (title: string, choices: readonly HandlingChoice[]): ReactNode => (
    <div role="group" aria-label={title}>
      <Faint>{title}</Faint>
      {choices.map(({ label, chosen, change }) => (
        <TickBox key={label} checked={chosen} onChange={() => onChange(change)}>
          <Key aria-hidden>{label.charAt(0)}</Key> {label}
        </TickBox>
      ))}
    </div>
  );
  return (
    <Groups>
      {group('Vorrang', urgencyChoices(values))}
      {group('Weitergeben an', positionChoices(values))}
    </Groups>
  );
}
