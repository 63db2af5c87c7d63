import Check from '@mui/icons-material/Check';
import Close from '@mui/icons-material/Close';
import { useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { PollItem } from '../../../shared/scene/situation/poll';
import { IconAction } from '../../controls/icon-action';
import { Due } from '../../controls/layout';
import { onEnter } from '../../controls/use-form';
import { Age } from './age';
import { RowForm } from './grid-cell';

/** Enter confirms an unchanged row, except this soon after the Enter that moved the focus here. */
const SETTLING_TIME = 400;
let lastSaved = -Infinity;

function focusNeighbour(row: HTMLElement | null, step: 1 | -1, name?: string): void {
  const rows = [...(row?.closest('[data-area]')?.querySelectorAll('tr:has(input)') ?? [])];
  const next = rows[rows.findIndex((other) => other === row) + step] ?? row;
  const sameColumn = next?.querySelector<HTMLInputElement>(`[name="${name ?? ''}"]`);
  const input = sameColumn ?? next?.querySelector('input');
  input?.focus();
  input?.select();
}

interface Props {
  readonly label: ReactNode;
  readonly poll: PollItem;
  readonly now: number;
  readonly edited: boolean;
  readonly readOnly: boolean;
  /** The Lagetabelle's key leads here. */
  readonly start?: boolean;
  /** Saves the row, and calls `next` if that went through. */
  readonly onSave: (next: () => void) => void;
  readonly onDiscard: () => void;
  readonly children: ReactNode;
}

/** A row to fill in during a radio call: Tab moves across, Enter saves and goes to the next row. */
export function GridRow(props: Props): ReactNode {
  const { label, poll, now, edited, readOnly, start, onSave, onDiscard, children } = props;
  const row = useRef<HTMLTableRowElement>(null);
  const formId = useId();

  const save = (): void => {
    if (readOnly || (!edited && performance.now() - lastSaved < SETTLING_TIME)) return;
    onSave(() => {
      lastSaved = performance.now();
      focusNeighbour(row.current, 1);
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, target } = event;
    // React also bubbles keys from a dialog that the row has opened.
    if (!(target instanceof HTMLInputElement) || !row.current?.contains(target)) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      focusNeighbour(row.current, key === 'ArrowDown' ? 1 : -1, target.name);
    } else onEnter(save)(event);
  };

  return (
    <tr
      ref={row}
      onKeyDown={onKeyDown}
      data-marked={edited}
      data-start={start}
      data-name={readOnly ? undefined : poll.name}
    >
      <th scope="row">
        {label}
        <form id={formId} hidden onSubmit={(event) => event.preventDefault()} />
      </th>
      <RowForm value={formId}>{children}</RowForm>
      <td className="tight">
        {edited ? (
          <Due sx={{ fontSize: 12 }}>
            Entwurf
            <IconAction
              label={`Entwurf ${poll.name} verwerfen`}
              icon={Close}
              onClick={onDiscard}
              skipped
            />
          </Due>
        ) : (
          <Age poll={poll} now={now} />
        )}
      </td>
      <td className="actions">
        {!readOnly && (
          <IconAction
            label={`${poll.name} ${edited ? 'speichern' : 'unverändert'}`}
            icon={Check}
            onClick={save}
            skipped
          />
        )}
      </td>
    </tr>
  );
}
