import { Autocomplete, TextField, Typography } from '@mui/material';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { matchChoices, sameName, type Choice } from '../../shared/base/text/names';
import { selectAll, sizing, type FieldProps } from './field';
import { useFault } from './use-fault';

const MAX_SHOWN = 50;

interface Props extends FieldProps {
  readonly choices: readonly Choice<unknown>[];
  /** Any text is allowed, and the choices only save typing. */
  readonly free?: boolean;
}

/**
 * A text field that completes. Tab takes the only match, or the choice marked by arrow key; between
 * several it never guesses. Enter does the same, and submits if the text could mean nothing else.
 */
export function ChoiceField(props: Props): ReactNode {
  const { name, value, onChange, fault, label, placeholder, autoFocus, choices, free } = props;
  const { inputRef, aria, message } = useFault(fault, props.note);
  const [list, setList] = useState<'closed' | 'all' | 'matching'>('closed');
  const marked = useRef<Choice<unknown> | null>(null);

  const matches = list === 'closed' ? [] : matchChoices(list === 'all' ? '' : value, choices);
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

  return (
    <>
      <Autocomplete
        freeSolo
        disableClearable
        autoHighlight={guess !== undefined}
        value=""
        inputValue={value}
        options={options}
        filterOptions={(all) => all}
        open={options.length > 0}
        onOpen={(event) => {
          if (event.type === 'change') return;
          marked.current = null;
          setList('all');
        }}
        onClose={() => setList('closed')}
        onHighlightChange={(_event, option, reason) => {
          if (reason === 'keyboard') marked.current = option;
        }}
        onInputChange={(_event, text, reason) => {
          if (reason !== 'input') return;
          marked.current = null;
          setList('matching');
          onChange(text);
        }}
        onChange={(_event, option) => onChange(typeof option === 'string' ? option : option.label)}
        onKeyDown={onKeyDown}
        sx={sizing(props)}
        slotProps={{
          popper: { placement: 'bottom-start', style: { width: 'auto', minWidth: 220 } },
        }}
        renderOption={({ key, ...item }, option) => (
          <li key={key} {...item}>
            {option.label}
            <Typography variant="caption" color="textSecondary" sx={{ ml: 'auto', pl: 2 }}>
              {option.detail}
            </Typography>
          </li>
        )}
        renderInput={({ slotProps, ...input }) => (
          <TextField
            {...input}
            {...{ name, label, placeholder, autoFocus, inputRef }}
            size="small"
            error={fault !== undefined}
            onFocus={selectAll}
            slotProps={{ ...slotProps, htmlInput: { ...slotProps.htmlInput, ...aria } }}
          />
        )}
      />
      {message}
    </>
  );
}
