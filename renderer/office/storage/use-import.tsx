import type { ReactNode } from 'react';
import { messageOf, Refusal } from '../../../shared/base/refusal';
import { quoted } from '../../../shared/base/text/phrases';
import { importedSchema, type Imported } from '../../../shared/engine/protocol/storage';
import { useDialog } from '../../controls/use-dialog';
import { ask } from '../../shell/api';
import { UnlockDialog } from './unlock-dialog';

export const INCIDENT_FILES = '.elw,.age';

interface Options {
  /** The incident that the file must be a copy of. */
  readonly into?: string;
  readonly onStart: () => void;
  readonly onDone: (imported: Imported) => void;
  readonly onFailure: (message: string) => void;
}

/** Returns a passphrase dialog, shown when needed, and the function that imports a file. */
export function useImport({
  into,
  onStart,
  onDone,
  onFailure,
}: Options): readonly [ReactNode, (file: File) => void] {
  const [dialog, open] = useDialog();
  const send = (file: File): Promise<Imported> => {
    const query = new URLSearchParams({ name: file.name, ...(into !== undefined && { into }) });
    return ask(importedSchema, 'POST', `/api/incidents/import?${query.toString()}`, file);
  };
  const askForPassphrase = (file: File, refusal: string): void =>
    open((close) => (
      <UnlockDialog
        name={quoted(file.name)}
        retry={async () => {
          onDone(await send(file));
          close();
        }}
        onClose={() => {
          onFailure(refusal);
          close();
        }}
      />
    ));
  const take = (file: File): void => {
    onStart();
    send(file).then(onDone, (error: unknown) => {
      if (error instanceof Refusal && error.field === 'passphrase')
        askForPassphrase(file, error.message);
      else onFailure(messageOf(error));
    });
  };
  return [dialog, take];
}
