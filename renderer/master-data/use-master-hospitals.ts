import { useState } from 'react';
import { type MasterHospital, masterHospitalSchema } from '../../shared/station/protocol';
import { ask } from '../station/api';
import { useFetched } from '../station/use-fetched';

const PATH = '/api/master/hospitals';
const listSchema = masterHospitalSchema.array();
const load = (): Promise<MasterHospital[]> => ask(listSchema, 'GET', PATH);

interface MasterHospitals {
  readonly hospitals: readonly MasterHospital[];
  readonly problem: string | undefined;
  readonly save: (hospital: MasterHospital) => Promise<void>;
  readonly remove: (id: string) => Promise<void>;
}

export function useMasterHospitals(): MasterHospitals {
  const { value, problem } = useFetched(load);
  const [changed, setChanged] = useState<MasterHospital[]>();
  return {
    hospitals: changed ?? value ?? [],
    problem,
    save: (hospital) => ask(listSchema, 'POST', PATH, hospital).then(setChanged),
    remove: (id) => ask(listSchema, 'DELETE', `${PATH}/${id}`).then(setChanged),
  };
}
