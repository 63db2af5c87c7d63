import { useState } from 'react';
import { librarySchema, type Library } from '../../shared/plans/library';
import type { Plan, Role } from '../../shared/plans/plan';
import { ask } from '../shell/api';
import { useFetched } from '../shell/use-fetched';

export interface LibraryAccess {
  readonly library: Library | undefined;
  readonly problem: string | undefined;
  readonly save: (plan: Plan) => Promise<void>;
  readonly remove: (id: string) => Promise<void>;
  readonly makeUsual: (id: string) => Promise<void>;
}

const call = (method: string, path = '', plan?: Plan): Promise<Library> =>
  ask(librarySchema, method, `/api/plans${path}`, plan);
const load = (): Promise<Library> => call('GET');

export function useLibrary(): LibraryAccess {
  const { value, problem } = useFetched(load);
  const [changed, setChanged] = useState<Library>();
  return {
    library: changed ?? value,
    problem,
    save: (plan) => call('POST', '', plan).then(setChanged),
    remove: (id) => call('DELETE', `/${id}`).then(setChanged),
    makeUsual: (id) => call('POST', `/${id}/usual`).then(setChanged),
  };
}

export function plansFor(library: Library | undefined, role?: Role): Plan[] {
  const all = [...(library?.own ?? []), ...(library?.bundled ?? [])];
  return all.filter((plan) => role === undefined || plan.role === role);
}
