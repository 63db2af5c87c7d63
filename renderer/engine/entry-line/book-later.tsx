import { memo, useCallback, useState, type ReactNode } from 'react';
import { Refusal } from '../../../shared/base/refusal';
import { bookLine } from '../../../shared/engine/entry-line/commands';
import { seemsUnbooked } from '../../../shared/engine/entry-line/unbooked';
import type { Line } from '../../../shared/record/line';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { Due, Faint } from '../../controls/layout';
import { RowButton } from '../../controls/row-button';
import { useForm } from '../../controls/use-form';
import { LineMark } from '../../scene/logbook/line-mark';
import { useIncidentAfterPaint } from '../../shell/session-context';
import { useExpectedState } from '../../shell/use-expected-state';
import { HeardRows } from './heard-rows';
import { takeChoiceKey, useHeard } from './use-heard';

interface Props {
  readonly line: Line;
}

function BookLaterDialog({ line, onClose }: Props & { readonly onClose: () => void }): ReactNode {
  const { submit } = useCommands();
  const state = useExpectedState(true);
  const form = useForm(null, { text: line.text });
  const heard = useHeard(state, form.values.text, line.from ?? '', line.at);
  const book = form.submitting(() => {
    if (heard.bookings.length === 0)
      throw new Refusal('So ist nichts zu buchen. Bitte knapper fassen.');
    const command = bookLine.with({ lineId: line.id, bookings: [...heard.bookings] });
    submit(command, { at: line.at, reasonFollows: true, done: onClose });
  });
  return (
    <FormDialog
      title={`${line.number} für ${incidentTime(state, line.at)} buchen`}
      action="Buchen"
      onSubmit={book}
      onClose={onClose}
    >
      <div
        onKeyDown={(event) => {
          const choice = takeChoiceKey(event, heard.reading.question?.choices.length ?? 0);
          if (choice !== undefined) heard.choose(choice);
        }}
      >
        <Field {...form.field('text')} label="Zu buchen" rows={{ min: 1, max: 5 }} autoFocus />
      </div>
      <div role="status" aria-label="Verstanden" style={{ minHeight: 52 }}>
        <HeardRows heard={heard} />
      </div>
      <Faint>Der Wortlaut im Einsatztagebuch bleibt, wie er ist.</Faint>
    </FormDialog>
  );
}

const UnbookedMark = memo(function UnbookedMark({
  line,
  onBook,
}: Props & { readonly onBook: (line: Line) => void }): ReactNode {
  const unbooked = seemsUnbooked(useIncidentAfterPaint(), line);
  return (
    unbooked && (
      <div>
        <Due>Zahlen nicht gebucht</Due>
        <RowButton aria-label={`${line.number} buchen`} onClick={() => onBook(line)}>
          Buchen
        </RowButton>
      </div>
    )
  );
});

/** Marks the lines of any Einsatztagebuch inside it whose figures can still be booked. */
export function BookingLater({ children }: { readonly children: ReactNode }): ReactNode {
  const [picked, setPicked] = useState<Line>();
  const markOf = useCallback((line: Line) => <UnbookedMark line={line} onBook={setPicked} />, []);
  return (
    <LineMark value={markOf}>
      {children}
      {picked && <BookLaterDialog line={picked} onClose={() => setPicked(undefined)} />}
    </LineMark>
  );
}
