import { useCallback, useState } from 'react';
import type { MasterItem, MasterList } from '../../shared/office/master-data/lists';
import { ask } from './api';
import { useFetched } from './use-fetched';

interface Items<Item> {
  readonly items: readonly Item[];
  readonly problem: string | undefined;
  readonly save: (item: Item) => Promise<void>;
  readonly reload: () => Promise<void>;
  readonly remove: (id: string) => Promise<void>;
}

export function useMasterList<Item extends MasterItem>(list: MasterList<Item>): Items<Item> {
  const call = useCallback(
    (method: string, id = '', item?: Item) =>
      ask(list.schema.array(), method, `/api/master/${list.name}${id && `/${id}`}`, item),
    [list],
  );
  const { value, problem } = useFetched(useCallback(() => call('GET'), [call]));
  const [changed, setChanged] = useState<Item[]>();
  return {
    items: changed ?? value ?? [],
    problem,
    save: (item) => call('POST', '', item).then(setChanged),
    reload: () => call('GET').then(setChanged),
    remove: (id) => call('DELETE', id).then(setChanged),
  };
}
