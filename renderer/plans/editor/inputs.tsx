import ArrowUpward from '@mui/icons-material/ArrowUpward';
import DeleteOutlined from '@mui/icons-material/DeleteOutlined';
import { Button } from '@mui/material';
import { Fragment, useState, type ReactNode } from 'react';
import type { Choice } from '../../../shared/base/text/names';
import { Field } from '../../controls/field';
import { IconAction } from '../../controls/icon-action';
import { FieldRow } from '../../controls/layout';
import { onEnter } from '../../controls/use-form';

export interface Edits<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** The props for an editor of one property. */
export function part<Whole, Key extends keyof Whole>(
  { value, onChange }: Edits<Whole>,
  key: Key,
): Edits<Whole[Key]> {
  return { value: value[key], onChange: (changed) => onChange({ ...value, [key]: changed }) };
}

interface InputProps {
  readonly label: string;
  readonly width?: number;
  readonly grow?: number;
  readonly multiline?: boolean;
  readonly options?: readonly Choice[];
}

type TextProps = InputProps & {
  readonly value: string | undefined;
  readonly onChange: (value: string) => void;
};

export function TextInput({ value = '', multiline, ...props }: TextProps): ReactNode {
  return (
    <Field
      {...props}
      name={props.label}
      value={value}
      fault={undefined}
      rows={multiline ? { min: 1 } : undefined}
    />
  );
}

/** Takes digits only. Empty is no number. */
export function NumberInput({
  value,
  onChange,
  ...props
}: InputProps & Edits<number | undefined>): ReactNode {
  return (
    <TextInput
      width={84}
      {...props}
      value={String(value ?? '')}
      onChange={(typed) =>
        /^\d{0,6}$/.test(typed) && onChange(typed === '' ? undefined : Number(typed))
      }
    />
  );
}

export function LinesInput({ value, onChange, label }: InputProps & Edits<string[]>): ReactNode {
  return (
    <TextInput
      label={`${label} (je Zeile eins)`}
      multiline
      value={value.join('\n')}
      onChange={(typed) => onChange(typed.split('\n'))}
    />
  );
}

export function ForcesInput({ value, onChange }: Edits<Record<string, number>>): ReactNode {
  const [unit, setUnit] = useState('');
  const add = (): void => {
    if (unit.trim() !== '') onChange({ ...value, [unit.trim()]: value[unit.trim()] ?? 1 });
    setUnit('');
  };
  return (
    <FieldRow sx={{ flexWrap: 'wrap' }}>
      {Object.entries(value).map(([name, number]) => (
        <NumberInput
          key={name}
          label={name}
          width={Math.max(72, 7 * name.length + 30)}
          value={number}
          onChange={(changed = 0) => onChange({ ...value, [name]: changed })}
        />
      ))}
      <FieldRow onKeyDown={onEnter(add)} onBlur={add}>
        <TextInput label="Weitere Einheit" width={130} value={unit} onChange={setUnit} />
      </FieldRow>
    </FieldRow>
  );
}

interface RowsProps<Item> extends Edits<Item[]> {
  /** What one row is, for the buttons. */
  readonly noun: string;
  readonly blank: Item;
  readonly children: (item: Edits<Item>, buttons: ReactNode, index: number) => ReactNode;
}

/** A list whose rows can be changed, added, moved and removed. */
export function Rows<Item>({ value, onChange, noun, blank, children }: RowsProps<Item>): ReactNode {
  const buttons = (item: Item, index: number): ReactNode => (
    <>
      <IconAction
        label={`${noun} ${index + 1} nach oben`}
        icon={ArrowUpward}
        onClick={() =>
          onChange(value.toSpliced(index, 1).toSpliced(Math.max(0, index - 1), 0, item))
        }
      />
      <IconAction
        label={`${noun} ${index + 1} entfernen`}
        icon={DeleteOutlined}
        onClick={() => onChange(value.toSpliced(index, 1))}
      />
    </>
  );
  return (
    <>
      {value.map((item, index) => (
        <Fragment key={index}>
          {children(
            { value: item, onChange: (changed) => onChange(value.with(index, changed)) },
            buttons(item, index),
            index,
          )}
        </Fragment>
      ))}
      <Button onClick={() => onChange([...value, blank])} sx={{ justifySelf: 'start' }}>
        + {noun}
      </Button>
    </>
  );
}
