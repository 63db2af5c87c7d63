import type { ReactNode } from 'react';
import { sentences } from '../../../shared/base/text/phrases';
import type { Change } from '../../../shared/engine/entry-line/preview';
import { Due, Key, Wrong } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { RowButton } from '../../controls/row-button';
import { CategoryTag } from '../../scene/triage/category-tag';
import { COLOURS } from '../../shell/theme';
import type { Heard } from './use-heard';

export const Wrapping = plain('div', {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '2px 12px',
  minHeight: 24,
  fontSize: 13,
  '& .figure': { color: COLOURS.faint, whiteSpace: 'nowrap' },
  '& .figure b': { color: COLOURS.ink, fontSize: 15 },
  '& button': { margin: 0, padding: '0 6px' },
});

function Figure({ label, category, before, after }: Change): ReactNode {
  return (
    <span className="figure">
      {category ? <CategoryTag category={category} /> : label}{' '}
      {before === after ? (
        after
      ) : (
        <>
          {before} → <b>{after}</b>
        </>
      )}
    </span>
  );
}

interface OfferProps {
  readonly hotkey: string;
  readonly onClick: () => void;
  readonly children: ReactNode;
}

/** It leaves the focus in the text, where the typist is. */
export function Offer({ hotkey, onClick, children }: OfferProps): ReactNode {
  return (
    <RowButton tabIndex={-1} onMouseDown={(event) => event.preventDefault()} onClick={onClick}>
      <Key aria-hidden>{hotkey}</Key> {children}
    </RowButton>
  );
}

/** What was understood, or else what is in the way. Nothing for a text that reports no figures. */
export function HeardRows({ heard }: { readonly heard: Heard }): ReactNode {
  const { rows, warnings, refusal, reading, choose } = heard;
  if (refusal !== undefined)
    return (
      <Wrapping>
        <Wrong>Nicht buchbar: {refusal}</Wrong>
      </Wrapping>
    );
  if (rows.length > 0)
    return (
      <>
        {rows.map(({ title, changes }, index) => (
          <Wrapping key={index}>
            <b>{title}</b>{' '}
            {changes.map((change, place) => (
              <Figure key={place} {...change} />
            ))}
          </Wrapping>
        ))}
        {warnings.length > 0 && (
          <Wrapping>
            <Wrong>{sentences(warnings)}</Wrong>
          </Wrapping>
        )}
      </>
    );
  if (reading.question)
    return (
      <Wrapping>
        <Due>{reading.question.text}</Due>
        {reading.question.choices.map(({ label }, index) => (
          <Offer key={label} hotkey={`Alt+${index + 1}`} onClick={() => choose(index)}>
            {label}
          </Offer>
        ))}
      </Wrapping>
    );
  return (
    reading.holdsFigures && (
      <Wrapping>
        <Due>Diese Zahlen sind nicht verstanden und werden nicht gebucht.</Due>
      </Wrapping>
    )
  );
}
