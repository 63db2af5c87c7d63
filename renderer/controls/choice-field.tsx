import { Popper, useAutocomplete, useForkRef } from '@mui/material';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import {
  listOf,
  matchChoices,
  sameName,
  type Choice,
  type Choices,
} from '../../shared/base/text/names';
import { COLOURS, TOUCH } from '../shell/theme';
import { selectAll, type FieldProps } from './field';
import { FieldFrame } from './field-frame';
import { Faint } from './layout';
import { plain } from './plain';
import { useFault } from './use-fault';
import { useReselecting } from './use-reselecting';

const MAX_SHOWN = 50;
const ON_TOP = { zIndex: 'var(--mui-zIndex-modal)' };

const OptionList = plain('ul', {
  position: 'relative',
  minWidth: 220,
  maxHeight: '40vh',
  margin: 0,
  padding: '8px 0',
  overflow: 'auto',
  border: `1px solid ${COLOURS.faint}`,
  borderRadius: 6,
  background: COLOURS.paper,
  boxShadow: 'var(--mui-shadows-1)',
  '& li': {
    display: 'flex',
    alignItems: 'center',
    padding: '6px 16px',
    outline: 0,
    cursor: 'pointer',
    [TOUCH]: { minHeight: 40 },
  },
  '& .Mui-focused': { background: COLOURS.hover },
  '& .Mui-focusVisible': { background: 'var(--mui-palette-action-focus)' },
});

interface Props extends FieldProps {
  readonly choices: Choices<unknown>;
  /** Any text is allowed, and the choices only save typing. */
  readonly free?: boolean;
}

/**
 * A text field that completes. Tab takes the only match, or the choice marked by arrow key; between
 * several it never guesses. Enter does the same, and submits if the text could mean nothing else.
 */
export function ChoiceField(props: Props): ReactNode {
  const { name, value, fault, label, placeholder, autoFocus, choices, free } = props;
  const { element, inputRef, aria, message } = useFault(fault, props.note);
  const onChange = useReselecting(element, value, props.onChange);
  const [list, setList] = useState<'closed' | 'all' | 'matching'>('closed');
  const marked = useRef<Choice<unknown> | null>(null);

  const matches =
    list === 'closed' ? [] : matchChoices(list === 'all' ? '' : value, listOf(choices));
  const typed = value.trim();
  const offersTyped =
    free &&
    list === 'matching' &&
    typed !== '' &&
    matches.length > 0 &&
    !matches.some((match) => sameName(match.label, typed));
  const options = matches
    .slice(0, MAX_SHOWN)
    .concat(offersTyped ? [{ value: null, label: typed, detail: 'wie getippt' }] : []);

  const guess =
    list === 'matching' && typed !== '' && matches.length === 1 ? matches[0] : undefined;

  function onKeyDown(event: KeyboardEvent & { defaultMuiPrevented?: boolean }): void {
    if (event.key === 'Escape' && options.length === 0) event.defaultMuiPrevented = true;
    if (event.key !== 'Tab' && event.key !== 'Enter') return;
    event.defaultMuiPrevented = true;
    const choice = options.length > 0 ? (marked.current ?? guess) : undefined;
    setList('closed');
    if (!choice) return;
    onChange(choice.label);
    if (event.key === 'Enter' && options.length > 1) event.stopPropagation();
  }

  const field = useAutocomplete<Choice<unknown>, false, true, true>({
    freeSolo: true,
    disableClearable: true,
    autoHighlight: guess !== undefined,
    value: '',
    inputValue: value,
    options,
    filterOptions: (all) => all,
    open: options.length > 0,
    onOpen(event) {
      if (event.type === 'change') return;
      marked.current = null;
      setList('all');
    },
    onClose: () => setList('closed'),
    onHighlightChange(_event, option, reason) {
      // The pointer takes the mark away from the arrowed choice, and chooses only by a click.
      marked.current = reason === 'keyboard' ? option : null;
    },
    onInputChange(_event, text, reason) {
      if (reason !== 'input') return;
      marked.current = null;
      setList('matching');
      onChange(text);
    },
    onChange: (_event, option) => onChange(typeof option === 'string' ? option : option.label),
  });
  const input = field.getInputProps();
  const ref = useForkRef(input.ref, inputRef);

  return (
    <>
      <FieldFrame
        {...field.getRootProps({ onKeyDown })}
        ref={field.setAnchorEl}
        label={label}
        inputId={field.id}
        faulty={fault !== undefined}
        width={props.width}
        grow={props.grow}
        onFocus={selectAll}
      >
        <input {...input} {...aria} {...{ ref, name, placeholder, autoFocus }} />
      </FieldFrame>
      {options.length > 0 && field.anchorEl && (
        <Popper
          open
          role="presentation"
          anchorEl={field.anchorEl}
          placement="bottom-start"
          style={ON_TOP}
        >
          <OptionList {...field.getListboxProps()}>
            {options.map((option, index) => {
              const { key, ...item } = field.getOptionProps({ option, index });
              return (
                <li key={key} {...item}>
                  {option.label}
                  <Faint sx={{ ml: 'auto', pl: 2 }}>{option.detail}</Faint>
                </li>
              );
            })}
          </OptionList>
        </Popper>
      )}
      {message}
    </>
  );
}
