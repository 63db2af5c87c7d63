import DeleteOutlined from '@mui/icons-material/DeleteOutlined';
import EditOutlined from '@mui/icons-material/EditOutlined';
import { Alert, Button } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { hospitalDataSchema } from '../../shared/hospitals/hospital';
import { describeSpecialPlaces } from '../../shared/hospitals/special-places';
import { messageOf, parseOrRefuse } from '../../shared/record/refusal';
import type { MasterHospital } from '../../shared/station/protocol';
import { BED_CATEGORIES } from '../../shared/triage/categories';
import { Field } from '../controls/field';
import { IconAction } from '../controls/icon-action';
import { Faint, Hint, Panel, Scroller } from '../controls/layout';
import { Sheet } from '../controls/sheet';
import { useForm } from '../controls/use-form';
import { focusArea, WorkArea } from '../controls/work-area';
import { HospitalFields, hospitalValues, readHospital } from '../hospitals/hospital-fields';
import { CategoryTag } from '../triage/category-tag';
import { useMasterHospitals } from './use-master-hospitals';

const AREA = 'master-hospital';

export function MasterHospitals(): ReactNode {
  const { hospitals, problem, save, remove } = useMasterHospitals();
  const [freshId, setFreshId] = useState(() => crypto.randomUUID());
  const [editing, setEditing] = useState<MasterHospital>();
  const [removed, setRemoved] = useState<MasterHospital>();
  const [failure, setFailure] = useState<string>();
  const form = useForm(`${AREA}/${editing?.id ?? 'new'}`, hospitalValues(editing));
  const fail = (error: unknown): void => setFailure(messageOf(error));

  const edit = (hospital: MasterHospital | undefined): void => {
    if (editing) form.reset();
    setEditing(hospital);
    focusArea(AREA);
  };
  const submit = form.submitting(async (values) => {
    const data = parseOrRefuse(hospitalDataSchema, readHospital(values));
    await save({ ...data, id: editing?.id ?? freshId });
    setFreshId(crypto.randomUUID());
    form.reset();
    edit(undefined);
  });
  const undo = removed && (
    <Button onClick={() => void save(removed).then(() => setRemoved(undefined), fail)}>
      Rückgängig
    </Button>
  );

  return (
    <>
      {(failure ?? problem) && <Alert severity="error">{failure ?? problem}</Alert>}
      <Panel title={editing ? `${editing.name} ändern` : 'Neues Krankenhaus'} size="fixed">
        <WorkArea area={AREA} label="Krankenhaus" onSubmit={submit}>
          <HospitalFields
            form={form}
            name={<Field {...form.field('name')} label="Krankenhaus" grow={2} autoFocus />}
          >
            {editing && <Button onClick={() => edit(undefined)}>Abbrechen</Button>}
            <Button variant="contained" onClick={submit}>
              Speichern
            </Button>
          </HospitalFields>
        </WorkArea>
      </Panel>
      {removed && (
        <Alert severity="info" action={undo}>
          {removed.name} wurde entfernt.
        </Alert>
      )}
      <Panel
        title="Krankenhäuser"
        size="content"
        tools={<Faint>mit ihrer üblichen MANV-Kapazität</Faint>}
      >
        {hospitals.length === 0 ? (
          <Hint>Tragen Sie oben die Häuser ein, die Ihr Bereich anfährt.</Hint>
        ) : (
          <Scroller>
            <Sheet>
              <thead>
                <tr>
                  <th>Krankenhaus</th>
                  <th>Ort</th>
                  {BED_CATEGORIES.map((category) => (
                    <th key={category} className="figure">
                      <CategoryTag category={category} />
                    </th>
                  ))}
                  <th className="figure">Fahrzeit</th>
                  <th>Spezialplätze, Notiz</th>
                  <td />
                </tr>
              </thead>
              <tbody>
                {hospitals.map((hospital) => (
                  <tr key={hospital.id} data-marked={hospital.id === editing?.id}>
                    <th scope="row">{hospital.name}</th>
                    <td>{hospital.city}</td>
                    {BED_CATEGORIES.map((category) => (
                      <td key={category} className="figure">
                        {hospital[category]}
                      </td>
                    ))}
                    <td className="figure">
                      {hospital.minutes === null ? '–' : `${hospital.minutes} min`}
                    </td>
                    <td>
                      {describeSpecialPlaces(hospital.special)} <Faint>{hospital.notes}</Faint>
                    </td>
                    <td className="actions">
                      <IconAction
                        label={`${hospital.name} ändern`}
                        icon={EditOutlined}
                        onClick={() => edit(hospital)}
                      />
                      <IconAction
                        label={`${hospital.name} entfernen`}
                        icon={DeleteOutlined}
                        onClick={() =>
                          void remove(hospital.id).then(() => setRemoved(hospital), fail)
                        }
                      />
                    </td>
                  </tr>
                ))}
              </tbody>
            </Sheet>
          </Scroller>
        )}
      </Panel>
    </>
  );
}
