import { createContext, memo, use, type ReactNode } from 'react';
import { selectAll } from '../../controls/field';
import { plain } from '../../controls/plain';
import { useFault } from '../../controls/use-fault';
import type { FieldState } from '../../controls/use-form';
import { useReselecting } from '../../controls/use-reselecting';
import { COLOURS, TOUCH } from '../../shell/theme';

const Input = plain('input', {
  width: '100%',
  height: 25,
  padding: '0 4px',
  border: `1px solid ${COLOURS.rule}`,
  borderRadius: 4,
  background: COLOURS.paper,
  color: 'inherit',
  font: 'inherit',
  textOverflow: 'ellipsis',
  [TOUCH]: { height: 40 },
  '&::placeholder': { color: COLOURS.faint, fontWeight: 400, opacity: 1 },
  '&[inputmode=numeric]': { textAlign: 'center', fontSize: 15, fontWeight: 700 },
  '&[value="0"]': { color: COLOURS.faint, fontWeight: 400 },
  '&:focus': { outline: `2px solid ${COLOURS.ink}`, outlineOffset: -1 },
  '&[data-edited=true]': { borderColor: COLOURS.due, color: COLOURS.due, fontStyle: 'italic' },
  '&[aria-invalid=true]': { outline: `2px solid ${COLOURS.fault}` },
  '&:read-only': { borderColor: 'transparent', background: 'none' },
});

/** The id of the row's form. At each change of focus, Chromium's autofill reads all fields of the form, or all that have none. */
export const RowForm = createContext<string | undefined>(undefined);

interface Props extends FieldState {
  readonly label: string;
  readonly edited: boolean;
  readonly numeric?: boolean;
  readonly readOnly?: boolean;
  readonly placeholder?: string;
  readonly note?: string;
}

/** A plain input: a Lagetabelle has hundreds. */
export const GridCell = memo(function GridCell(props: Props): ReactNode {
  const { name, value, fault, label, edited, numeric, readOnly, placeholder } = props;
  const { element, inputRef, aria, message } = useFault(fault, props.note);
  const onChange = useReselecting(element, value, props.onChange);
  return (
    <td>
      <Input
        {...{ name, value, readOnly, placeholder, ...aria }}
        ref={inputRef}
        form={use(RowForm)}
        aria-label={label}
        title={numeric ? undefined : value}
        data-edited={edited}
        inputMode={numeric ? 'numeric' : 'text'}
        autoComplete="off"
        onChange={(event) => onChange(event.target.value)}
        onFocus={selectAll}
      />
      {message}
    </td>
  );
});
