import { Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { stands } from '../../../shared/record/facts';
import type { HospitalBeds } from '../../../shared/scene/hospitals/beds';
import { locateHospital, restateHospital } from '../../../shared/scene/hospitals/commands';
import { isBooked } from '../../../shared/scene/hospitals/withdrawal';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { PlaceField, placeText, typedPlace } from '../../controls/place-field';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { StrikeDialog } from '../logbook/strike-dialog';
import {
  boardValues,
  HospitalFields,
  placeholdersFor,
  readHospital,
  stillUnsaid,
} from './hospital-fields';

interface Props {
  readonly row: HospitalBeds;
  readonly onClose: () => void;
}

export function HospitalDialog({ row, onClose }: Props): ReactNode {
  const { submit } = useCommands();
  const state = useIncident();
  const { id: hospitalId, site } = row.hospital;
  const form = useForm(null, { ...boardValues(row), place: placeText(site.place) });
  const [withdrawing, setWithdrawing] = useState(false);
  const save = form.submitting((values) => {
    const place = typedPlace(values.place, site.place);
    const adds = stillUnsaid(row, values);
    // Coordinates alone do not say that the capacity still holds.
    const onlyPlace = place !== site.place && form.editedNow().length === 1;
    if (!onlyPlace) submit(restateHospital.with({ ...readHospital(values), hospitalId, adds }));
    if (place !== site.place) submit(locateHospital.with({ hospitalId, place }));
    onClose();
  });
  const listing = state.linesById.get(hospitalId);
  const mayGo = listing?.strikable && stands(state, listing) && !isBooked(state, row.hospital);
  if (listing && withdrawing)
    return (
      <StrikeDialog
        line={listing}
        caveat="Das Haus verschwindet von der Tafel."
        onClose={onClose}
      />
    );
  return (
    <FormDialog
      title="Krankenhaus ändern"
      action="Speichern"
      onSubmit={save}
      onClose={onClose}
      wide
    >
      <HospitalFields
        form={form}
        placeholders={placeholdersFor(state, site, row.unconfirmed)}
        name={<Field {...form.field('name')} label="Krankenhaus" autoFocus />}
      />
      <FieldRow>
        <PlaceField {...form.field('place')} near={site.place} />
        {mayGo && <Button onClick={() => setWithdrawing(true)}>Von der Tafel nehmen</Button>}
      </FieldRow>
    </FormDialog>
  );
}
