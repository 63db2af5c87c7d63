import { useCallback, useState } from 'react';
import { Refusal } from '../../../shared/base/refusal';
import type { ListName } from '../../../shared/office/lists/layouts';
import {
  LIST_TOO_LARGE,
  MAX_LIST,
  previewSchema,
  type Choices,
  type Preview,
} from '../../../shared/office/lists/reading';
import { ask } from '../../shell/api';
import { useFetched } from '../../shell/use-fetched';

export interface Previewing {
  /** The latest preview. It stays while the next one loads, and if a choice is refused. */
  readonly preview: Preview | undefined;
  readonly problem: string | undefined;
  /** The preview, if it is current, has no open question, and has rows. */
  readonly ready: Preview | undefined;
  readonly choices: Choices;
  readonly choose: (choices: Choices) => void;
  readonly store: () => Promise<Preview>;
}

export function usePreview(list: ListName, source: Blob | undefined): Previewing {
  const [{ choices, of }, setChosen] = useState<{ choices: Choices; of?: Blob }>({
    choices: { columns: {} },
  });
  const json = JSON.stringify(of === source ? choices : {});
  const send = useCallback(
    async (step: string) => {
      if (source && source.size > MAX_LIST) throw new Refusal(LIST_TOO_LARGE);
      return ask(
        previewSchema,
        'POST',
        `/api/lists/${list}${step}?choices=${encodeURIComponent(json)}`,
        source,
      );
    },
    [list, source, json],
  );
  const { value, problem } = useFetched(
    useCallback(async () => source && send('/preview'), [source, send]),
  );
  const [last, setLast] = useState<{ preview: Preview; of?: Blob }>();
  if (value && value !== last?.preview) setLast({ preview: value, of: source });
  return {
    preview: value ?? (last?.of === source ? last?.preview : undefined),
    problem,
    ready: value && value.question === undefined && value.total > 0 ? value : undefined,
    choices: of === source ? choices : { columns: {} },
    choose: (chosen) => setChosen({ choices: chosen, of: source }),
    store: () => send(''),
  };
}
