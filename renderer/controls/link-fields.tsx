import type { ReactNode } from 'react';
import {
  BAUD_RATES,
  linkAddressSchema,
  serialPortsSchema,
  type LinkAddress,
  type SerialPorts,
} from '../../shared/base/link/link';
import { parseOrRefuse } from '../../shared/base/refusal';
import { ask } from '../shell/api';
import { useFetched } from '../shell/use-fetched';
import { ChoiceField } from './choice-field';
import { Field } from './field';
import type { Form } from './use-form';

export type LinkValues = Record<'kind' | 'path' | 'baudRate' | 'flow' | 'host' | 'port', string>;

const KINDS = [
  { value: 'serial', label: 'Seriell oder USB' },
  { value: 'tcp', label: 'Netzwerk (TCP)' },
];
const RATES = BAUD_RATES.map((rate) => ({ value: String(rate), label: String(rate) }));
const FLOWS = [
  { value: 'none', label: 'keine' },
  { value: 'rtscts', label: 'RTS/CTS' },
];

export function linkValues(address: LinkAddress | undefined, usualRate: number): LinkValues {
  const serial = address?.kind === 'serial' ? address : undefined;
  const tcp = address?.kind === 'tcp' ? address : undefined;
  return {
    kind: address?.kind ?? 'serial',
    path: serial?.path ?? '',
    baudRate: String(serial?.baudRate ?? usualRate),
    flow: serial?.rtscts ? 'rtscts' : 'none',
    host: tcp?.host ?? '',
    port: String(tcp?.port ?? ''),
  };
}

export function readLink({ kind, path, baudRate, flow, host, port }: LinkValues): LinkAddress {
  return parseOrRefuse(
    linkAddressSchema,
    kind === 'tcp'
      ? { kind, host, port: Number(port) }
      : { kind, path, baudRate: Number(baudRate), rtscts: flow === 'rtscts' },
  );
}

const loadPorts = (): Promise<SerialPorts> => ask(serialPortsSchema, 'GET', '/api/serial-ports');

/** The fields for where a device is plugged in, to go into a `FieldRow`. */
export function LinkFields({
  form,
}: {
  readonly form: Pick<Form<LinkValues>, 'values' | 'field'>;
}): ReactNode {
  const ports = useFetched(loadPorts).value ?? [];
  return (
    <>
      <Field {...form.field('kind')} label="Verbindung" options={KINDS} width={170} />
      {form.values.kind === 'tcp' ? (
        <>
          <Field {...form.field('host')} label="Adresse" placeholder="192.168.1.20" />
          <Field {...form.field('port')} label="Port" width={90} numeric />
        </>
      ) : (
        <>
          <ChoiceField
            {...form.field('path')}
            label="Anschluss"
            placeholder="COM3"
            choices={ports.map(({ path, maker }) => ({ value: path, label: path, detail: maker }))}
            free
          />
          <Field {...form.field('baudRate')} label="Baud" options={RATES} width={110} />
          <Field {...form.field('flow')} label="Flusssteuerung" options={FLOWS} width={130} />
        </>
      )}
    </>
  );
}
