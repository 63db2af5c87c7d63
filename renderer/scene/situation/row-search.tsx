import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { rowForDigit, rowsNamed } from '../../../shared/scene/situation/row-search';
import { Faint, Wrong } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { COLOURS } from '../../shell/theme';
import { AREAS } from '../../shell/work-areas';

const Input = plain('input', {
  flex: 'none',
  width: 130,
  height: 25,
  padding: '0 6px',
  border: 0,
  borderRadius: 4,
  outline: `2px solid ${COLOURS.ink}`,
  background: COLOURS.paper,
  color: 'inherit',
  font: 'inherit',
});
const Result = plain('span', { overflow: 'hidden', textOverflow: 'ellipsis', fontSize: 13 });

const shownRows = (): HTMLElement[] => [
  ...document.querySelectorAll<HTMLElement>(`[data-area="${AREAS.situation.name}"] [data-name]`),
];

function enter(input: HTMLInputElement | null | undefined): void {
  input?.focus();
  input?.select();
}

const enterRow = (name: string): void =>
  enter(
    shownRows()
      .find(({ dataset }) => dataset.name === name)
      ?.querySelector('input'),
  );

/** A letter that was typed into a cell for figures. */
export interface Search {
  readonly letter: string;
  readonly from: HTMLInputElement;
}

interface Props {
  readonly search: Search;
  readonly onClose: () => void;
}

/** Takes the letters, so that no cell does, and keeps every key until they name a single row. */
export function RowSearch({ search, onClose }: Props): ReactNode {
  const [typed, setTyped] = useState(search.letter);
  const names = shownRows().flatMap(({ dataset }) => dataset.name ?? []);
  const matches = rowsNamed(typed, names);
  const [first, second] = matches;

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (/^\d$/.test(key) && !event.ctrlKey && !event.altKey) {
      // The digit itself then goes to the cell that has the focus.
      const row = rowForDigit(typed, key, names);
      if (row !== undefined) enterRow(row);
    } else if (key === 'Escape') {
      event.stopPropagation();
      enter(search.from);
    } else if (['Enter', 'Tab', 'ArrowDown'].includes(key)) {
      event.preventDefault();
      if (first !== undefined && (second === undefined || key === 'ArrowDown')) enterRow(first);
    }
  }

  return (
    <>
      <Input
        autoFocus
        autoComplete="off"
        aria-label="Zum Abschnitt springen"
        value={typed}
        onChange={({ target }) =>
          target.value === '' ? enter(search.from) : setTyped(target.value)
        }
        onKeyDown={onKeyDown}
        onBlur={onClose}
      />
      <Result role="status">
        {first === undefined ? (
          <Wrong>Kein Abschnitt heißt so. Esc führt zurück.</Wrong>
        ) : second === undefined ? (
          <>
            <b>{first}</b> <Faint>Zahl tippen, oder Tab</Faint>
          </>
        ) : (
          `${joined(matches)}?`
        )}
      </Result>
    </>
  );
}
