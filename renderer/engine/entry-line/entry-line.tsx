import { Button, Paper } from '@mui/material';
import type { KeyboardEvent, ReactNode } from 'react';
import { writeHeard } from '../../../shared/engine/entry-line/commands';
import { canBook } from '../../../shared/engine/entry-line/unbooked';
import { writeEntry } from '../../../shared/scene/logbook/commands';
import { OWN_STATION } from '../../../shared/scene/logbook/stations';
import { vehicleByCallSign } from '../../../shared/scene/vehicles/fleet';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FieldRow } from '../../controls/layout';
import { typedTime, typedTimeIfAny } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { focusEntryLine, WorkArea } from '../../controls/work-area';
import { SpeakerFill } from '../../coordination/radio/speaker-fill';
import {
  KindFields,
  readEntry,
  StationFields,
  type EntryValues,
} from '../../scene/logbook/entry-fields';
import { incidentNow } from '../../shell/clock';
import { useSession } from '../../shell/session-context';
import { NARROW } from '../../shell/theme';
import { useExpectedState } from '../../shell/use-expected-state';
import { AREAS } from '../../shell/work-areas';
import { UnderTheLine } from './under-the-line';
import { takeChoiceKey, useHeard } from './use-heard';

/** The direction of the last message is kept apart from one that is typed for this entry. */
type Values = EntryValues & Record<'lastFrom' | 'lastTo', string>;

/** A message goes the way of the last one. An Auftrag comes from the ELW, and must name its recipient. */
function defaultsOf({ kind, lastFrom = '', lastTo = OWN_STATION }: Partial<Values>): Values {
  const direction =
    kind === 'order' ? { from: OWN_STATION, to: '' } : { from: lastFrom, to: lastTo };
  return {
    ...direction,
    lastFrom,
    lastTo,
    text: '',
    kind: 'message',
    channel: 'radio',
    time: '',
    due: '',
    urgency: '',
    passTo: '',
  };
}

/** By this many keys the entry before is usually saved, which spares playing the record for it. */
const SHORTEST_REPORT = 3;
const READ_FROM = ['from', 'kind', 'time'] as const;

/** Enter records the words, and with them what is shown beneath as understood. */
export function EntryLine(): ReactNode {
  const session = useSession();
  const { submit } = useCommands();
  const form = useForm(AREAS.entry.name, defaultsOf);
  const { values: shown } = form;
  const text = canBook(shown.kind) ? shown.text.trim() : '';
  const state = useExpectedState(text.length >= SHORTEST_REPORT);
  const heard = useHeard(state, text, shown.from, typedTimeIfAny(state, shown.time));

  function record(values: Values, withBookings: boolean): void {
    const typedAt = typedTime(session.state, values.time);
    const entry = readEntry(session.state, values, typedAt ?? incidentNow());
    const { bookings, at } = heard;
    if (withBookings)
      submit(writeHeard.with({ entry, bookings: [...bookings] }), { at, reasonFollows: true });
    else submit(writeEntry.with(entry), { at: typedAt });
    // A vehicle that has reported would otherwise be taken for that of the next departure.
    const lastFrom = withBookings && vehicleByCallSign(state, values.from) ? '' : values.from;
    if (values.kind !== 'order') form.fill({ lastFrom, lastTo: values.to });
    form.reset('lastFrom', 'lastTo', 'channel');
    heard.forgetChoice();
  }

  const saving = (mayBook: boolean): (() => void) =>
    form.submitting((stored) => {
      // Another tab may have written its own text into the draft.
      const values = { ...stored, text: shown.text };
      const books = mayBook && heard.bookings.length > 0;
      // The Enter that completes a sender may change the booking, which must be seen first.
      const isStale = books && READ_FROM.some((field) => values[field] !== shown[field]);
      if (values.text.trim() !== '' && !isStale) record(values, books);
      focusEntryLine();
    });
  const save = saving(true);
  const saveText = saving(false);

  const { isRequest, question } = heard.reading;
  const makeRequest =
    isRequest && !question ? (): void => form.fill({ kind: 'request' }) : undefined;
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && event.altKey) {
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat) saveText();
    }
    const choice = takeChoiceKey(event, makeRequest ? 1 : (question?.choices.length ?? 0));
    if (choice !== undefined) (makeRequest ?? heard.choose)(choice);
  }

  return (
    <Paper variant="outlined" sx={{ borderRadius: '8px' }} onKeyDownCapture={onKeyDown}>
      <WorkArea area={AREAS.entry.name} label="Eintrag ins Einsatztagebuch" onSubmit={save}>
        <FieldRow
          sx={{ columnGap: 0.75, [NARROW]: { '& > :has(textarea)': { '--least-width': '52%' } } }}
        >
          <StationFields form={form} />
          <Field
            {...form.field('text')}
            label="Text"
            placeholder={`Eintrag ins Einsatztagebuch (${AREAS.entry.key})`}
            rows={{ min: 1, max: 5 }}
            grow={3.4}
            autoFocus
          />
          <KindFields form={form} placeholders={{ time: 'jetzt', due: '+15' }} />
          <Button variant="contained" size="medium" onClick={save}>
            Eintragen
          </Button>
        </FieldRow>
      </WorkArea>
      <SpeakerFill form={form} />
      <UnderTheLine
        heard={heard}
        isEmpty={shown.text === ''}
        onTextOnly={saveText}
        onRequest={makeRequest}
      />
    </Paper>
  );
}
