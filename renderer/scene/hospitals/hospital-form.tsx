import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { lazy } from '../../../shared/base/lazy';
import { sameName, type Choice } from '../../../shared/base/text/names';
import type { IncidentState } from '../../../shared/engine/state';
import { listingOf } from '../../../shared/office/master-data/listing';
import { HOSPITALS, type MasterHospital } from '../../../shared/office/master-data/lists';
import { bedBoard, type HospitalBeds } from '../../../shared/scene/hospitals/beds';
import {
  addHospital,
  listHospitals,
  restateHospital,
} from '../../../shared/scene/hospitals/commands';
import {
  hospitalKey,
  hospitalLabel,
  labelWithCity,
  type Listing,
  type Site,
} from '../../../shared/scene/hospitals/hospital';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { FormPanel } from '../../controls/form-panel';
import { useForm } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { useIncident } from '../../shell/session-context';
import { useMasterList } from '../../shell/use-master-list';
import { AREAS } from '../../shell/work-areas';
import {
  boardValues,
  HospitalFields,
  hospitalValues,
  placeholdersFor,
  readHospital,
  stillUnsaid,
  type HospitalValues,
} from './hospital-fields';

interface Known {
  readonly values: HospitalValues;
  readonly site: Site;
  /** Set if the hospital is on the board already. */
  readonly row?: HospitalBeds;
  /** Set if it is only in the master data. */
  readonly listing?: Listing;
}

/** Its times go into the site, so that they do not pass for ones that were stated for this scene. */
function fromMasterData(hospital: MasterHospital): Known {
  const listing = listingOf(hospital);
  const { notes, site } = listing;
  return {
    values: hospitalValues({ ...hospital, notes, minutes: null, flightMinutes: null }),
    site,
    listing,
  };
}

function knownHospitals(state: IncidentState, master: readonly MasterHospital[]): Choice<Known>[] {
  const board = bedBoard(state);
  const present = new Set(board.map(({ hospital }) => hospitalKey(hospital)));
  return [
    ...board.map((row) => ({
      value: { values: boardValues(row), site: row.hospital.site, row },
      label: hospitalLabel(state, row.hospital),
      detail: 'Kapazität ändern',
    })),
    ...master
      .filter((data) => !present.has(hospitalKey(data)))
      .map((data) => ({
        value: fromMasterData(data),
        label: labelWithCity(data),
        detail: 'Stammdaten',
      })),
  ];
}

/** One form to add a new hospital, add one from the master data, or change a capacity. */
export function HospitalForm(): ReactNode {
  const { submit } = useCommands();
  const state = useIncident();
  const master = useMasterList(HOSPITALS).items;
  const choices = lazy(() => knownHospitals(state, master));
  const known = (name = ''): Known | undefined =>
    name === '' ? undefined : choices().find(({ label }) => sameName(label, name))?.value;
  const form = useForm(
    AREAS.hospital.name,
    ({ name }) => known(name)?.values ?? hospitalValues(undefined),
  );

  /** A known name with another town is a second hospital, not a correction of the first. */
  const meant = ({ name, city }: HospitalValues): Known | undefined => {
    const found = known(name);
    return found?.values.city === '' || sameName(found?.values.city ?? '', city)
      ? found
      : undefined;
  };
  const chosen = meant(form.values);
  const next = (): void => {
    form.reset();
    focusArea(AREAS.hospital.name);
  };
  const save = form.submitting((values) => {
    const data = { ...readHospital(values), name: known(values.name)?.values.name ?? values.name };
    const { row, site } = meant(values) ?? {};
    submit(
      row
        ? restateHospital.with({
            ...data,
            hospitalId: row.hospital.id,
            adds: stillUnsaid(row, values),
          })
        : addHospital.with({ ...data, site }),
    );
    next();
  });
  const { listing } = chosen ?? {};
  const list = form.submitting(() => {
    if (listing) submit(listHospitals.with({ hospitals: [listing] }));
    next();
  });

  return (
    <FormPanel
      title="Kapazität erfassen"
      area={AREAS.hospital}
      hint={
        listing
          ? 'Übliche Zahlen aus den Stammdaten. Aufnehmen zählt sie als bestätigt.'
          : 'Plätze insgesamt, die schon vergebenen mitgezählt'
      }
      onSubmit={save}
    >
      <HospitalFields
        form={form}
        placeholders={placeholdersFor(state, chosen?.site, chosen?.row?.unconfirmed)}
        folded={form.edited.length === 0}
        name={<ChoiceField {...form.field('name')} label="Krankenhaus" choices={choices} free />}
      >
        {listing && form.edited.length === 1 && (
          <Button onClick={list}>Unbestätigt aufnehmen</Button>
        )}
        <Button variant="contained" onClick={save}>
          {chosen?.row ? 'Ändern' : 'Aufnehmen'}
        </Button>
      </HospitalFields>
    </FormPanel>
  );
}
