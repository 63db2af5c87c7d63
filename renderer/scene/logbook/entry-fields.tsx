import SwapHoriz from '@mui/icons-material/SwapHoriz';
import type { ReactNode } from 'react';
import { parseOrRefuse } from '../../../shared/base/refusal';
import { choicesOf } from '../../../shared/base/text/read-typed';
import { readDeadline } from '../../../shared/base/time/read-time';
import type { IncidentState } from '../../../shared/engine/state';
import { CHANNELS, ENTRY_KINDS } from '../../../shared/record/line';
import { entrySchema, type Entry } from '../../../shared/scene/logbook/entry';
import { CHANNEL_LABELS, isOrderKind, KIND_LABELS } from '../../../shared/scene/logbook/logbook';
import { knownStations } from '../../../shared/scene/logbook/stations';
import { ChoiceField } from '../../controls/choice-field';
import { Field } from '../../controls/field';
import { IconAction } from '../../controls/icon-action';
import { TimeField } from '../../controls/time-field';
import type { Form } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { readHandling } from './handling-choices';
import { HandlingField } from './handling-field';

export type EntryValues = Record<
  'from' | 'to' | 'text' | 'kind' | 'channel' | 'time' | 'due' | 'urgency' | 'passTo',
  string
>;

const KINDS = choicesOf(ENTRY_KINDS, KIND_LABELS);
export const CHANNEL_CHOICES = choicesOf(CHANNELS, CHANNEL_LABELS);

/** A typed deadline means its next occurrence after `at`, when the order was given. */
export function readEntry({ zone }: IncidentState, values: EntryValues, at: number): Entry {
  const { from, to, text, kind, channel, due } = values;
  const dueAt = isOrderKind(kind) ? readDeadline(due, { now: at, zone, field: 'due' }) : undefined;
  return parseOrRefuse(entrySchema, {
    from,
    to,
    text,
    kind,
    channel,
    dueAt,
    ...readHandling(values),
  });
}

interface Props {
  readonly form: Pick<Form<EntryValues>, 'values' | 'field' | 'fill'>;
}

export function StationFields({ form }: Props): ReactNode {
  const stations = knownStations(useIncident());
  const { from, to } = form.values;
  return (
    <>
      <ChoiceField {...form.field('from')} label="Von" choices={stations} free />
      <IconAction
        label="Von und An tauschen"
        icon={SwapHoriz}
        skipped
        onClick={() => form.fill({ from: to, to: from })}
      />
      <ChoiceField {...form.field('to')} label="An" choices={stations} free />
    </>
  );
}

interface KindProps extends Props {
  /** What an empty time and an empty deadline stand for. */
  readonly placeholders: { readonly time: string; readonly due: string };
}

/** Those that a correction can change. */
export function DetailFields({ form, placeholders }: KindProps): ReactNode {
  return (
    <>
      <Field {...form.field('kind')} label="Art" options={KINDS} width={140} />
      {isOrderKind(form.values.kind) && (
        <Field {...form.field('due')} label="Frist" placeholder={placeholders.due} width={76} />
      )}
      <TimeField {...form.field('time')} placeholder={placeholders.time} />
      <Field {...form.field('channel')} label="Weg" options={CHANNEL_CHOICES} width={116} />
    </>
  );
}

export function KindFields({ form, placeholders }: KindProps): ReactNode {
  return (
    <>
      <DetailFields form={form} placeholders={placeholders} />
      <HandlingField values={form.values} onChange={form.fill} />
    </>
  );
}
