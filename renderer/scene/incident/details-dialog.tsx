import { useState, type ReactNode } from 'react';
import type { Place } from '../../../shared/base/place/place';
import { formatTactical } from '../../../shared/base/time/format-time';
import { changeDetails, locateIncident } from '../../../shared/scene/incident/commands';
import {
  DETAIL_LABELS,
  incidentPlace,
  TEXT_DETAILS,
  type Details,
} from '../../../shared/scene/incident/incident';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { placeText, typedPlace } from '../../controls/place-field';
import { TimeField, typedTime } from '../../controls/time-field';
import { useForm } from '../../controls/use-form';
import { incidentNow } from '../../shell/clock';
import { useIncident } from '../../shell/session-context';
import { IncidentPlaceRow } from './incident-place-row';

export function DetailsDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const { alarmAt, ...texts } = state.details;
  const before = incidentPlace(state) ?? null;
  const defaults = {
    ...texts,
    place: placeText(before),
    alarmAt: alarmAt === null ? '' : formatTactical(alarmAt, state.zone),
  };
  const form = useForm('details', defaults);
  const [fix, setFix] = useState<Place>();
  const takeFix = (place: Place): void => {
    setFix(place);
    form.fill({ place: placeText(place) });
  };
  const close = (): void => {
    form.reset();
    onClose();
  };
  const save = form.submitting((values) => {
    const changes: Partial<Details> = {};
    for (const key of TEXT_DETAILS)
      if (values[key].trim() !== texts[key]) changes[key] = values[key];
    if (values.alarmAt !== defaults.alarmAt) {
      const given = values.alarmAt.trim() !== '';
      changes.alarmAt = given
        ? (typedTime(state, values.alarmAt, 'alarmAt') ?? incidentNow())
        : null;
    }
    const place = values.place === placeText(fix) && fix ? fix : typedPlace(values.place, before);
    if (Object.keys(changes).length > 0) submit(changeDetails.with(changes));
    if (place !== before)
      submit(locateIncident.with({ place, source: place === fix ? 'gps' : 'typed' }));
    close();
  });
  const text = (key: (typeof TEXT_DETAILS)[number]): ReactNode => (
    <Field {...form.field(key)} label={DETAIL_LABELS[key]} autoFocus={key === 'keyword'} />
  );
  return (
    <FormDialog title="Einsatzdaten" action="Speichern" onSubmit={save} onClose={close}>
      <FieldRow>
        {text('keyword')}
        {text('location')}
      </FieldRow>
      <FieldRow>
        {text('dispatchNumber')}
        <TimeField
          {...form.field('alarmAt')}
          label={DETAIL_LABELS.alarmAt}
          placeholder="z. B. 1405"
          width={150}
        />
      </FieldRow>
      <FieldRow>
        {text('orgl')}
        {text('lna')}
      </FieldRow>
      <IncidentPlaceRow {...form.field('place')} onFix={takeFix} />
    </FormDialog>
  );
}
