import { openedSchema } from '../../shared/engine/protocol/protocol';
import {
  folderSchema,
  newPassphraseSchema,
  offeredPassphraseSchema,
  rescueOfferSchema,
  rescueSchema,
  screenFaultSchema,
  storageSchema,
  type Storage,
} from '../../shared/engine/protocol/storage';
import { diagnosis } from '../diagnostics/diagnosis';
import { framesOf, logLine } from '../diagnostics/fault-log';
import { moveIncident } from '../station/moves';
import { rescue, rescueOffer } from '../station/rescue';
import type { Station } from '../station/station';
import { drives, freeSpace } from '../storage/disk';
import type { Server } from './declaration';
import { emptyAnswer, fileAnswer, keyParams } from './route-schemas';

/** Backups, the passphrase, and the ways out when the disk or a file fails. */
export function storageRoutes(server: Server, station: Station): void {
  const { backups, dataFolder, passphrases } = station;
  const storage = async (): Promise<Storage> => ({
    dataFolder,
    backupFolder: backups.folder,
    secondFolder: backups.secondFolder,
    drives: await drives(),
    passphrase: passphrases.status,
  });

  async function setPassphrase(passphrase: string | null): Promise<Storage> {
    await passphrases.set(passphrase);
    await backups.copyAnew();
    return storage();
  }

  server.get('/api/storage', {
    config: { access: 'window' },
    schema: { summary: 'Folders and drives', response: { 200: storageSchema } },
    handler: storage,
  });

  server.post('/api/storage/second-folder', {
    config: { access: 'window' },
    schema: {
      summary: 'Choose the second backup folder; empty for none',
      body: folderSchema,
      response: { 200: storageSchema },
    },
    handler: async ({ body: { folder } }) => {
      await backups.chooseSecondFolder(folder);
      return storage();
    },
  });

  server.post('/api/storage/passphrase', {
    config: { access: 'window' },
    schema: {
      summary: 'Encrypt what leaves the laptop',
      body: newPassphraseSchema,
      response: { 200: storageSchema },
    },
    handler: ({ body: { passphrase } }) => setPassphrase(passphrase),
  });

  server.delete('/api/storage/passphrase', {
    config: { access: 'window' },
    schema: { summary: 'Stop encrypting', response: { 200: storageSchema } },
    handler: () => setPassphrase(null),
  });

  server.post('/api/storage/unlock', {
    config: { access: 'window' },
    schema: {
      summary: 'Try this passphrase too on encrypted files, until the station ends',
      body: offeredPassphraseSchema,
      response: { 200: emptyAnswer },
    },
    handler: ({ body: { passphrase } }) => {
      passphrases.offer(passphrase);
      return {};
    },
  });

  server.delete('/api/incidents/:key/notice', {
    config: { access: 'window' },
    schema: {
      summary: 'Confirm that its file was written anew',
      params: keyParams,
      response: { 200: emptyAnswer },
    },
    handler: ({ params: { key } }) => {
      station.notices.dismiss(key);
      return {};
    },
  });

  server.post('/api/incidents/:key/move', {
    config: { access: 'window' },
    schema: {
      summary: 'Carry on in another folder',
      params: keyParams,
      body: folderSchema,
      response: { 200: openedSchema },
    },
    handler: async ({ params: { key }, body: { folder } }) => {
      await moveIncident(station, key, folder);
      return { key };
    },
  });

  server.get('/api/incidents/:key/rescue', {
    config: { access: 'window' },
    schema: {
      summary: 'What can be had of a damaged incident',
      params: keyParams,
      response: { 200: rescueOfferSchema },
    },
    handler: ({ params: { key } }) => rescueOffer(station, key),
  });

  server.post('/api/incidents/:key/rescue', {
    config: { access: 'window' },
    schema: {
      summary: 'Rescue it; the damaged file is kept under another name',
      params: keyParams,
      body: rescueSchema,
      response: { 200: openedSchema },
    },
    handler: async ({ params: { key }, body: { from } }) => {
      await rescue(station, key, from);
      return { key };
    },
  });

  server.get('/api/diagnosis', {
    config: { access: 'window' },
    schema: { summary: 'The diagnostic log', response: { 200: fileAnswer('text/plain') } },
    handler: () => diagnosis(station.openStates(), freeSpace(dataFolder)),
  });

  server.post('/api/diagnosis', {
    config: { access: 'window' },
    schema: {
      summary: 'Note a fault of a screen',
      body: screenFaultSchema,
      response: { 200: emptyAnswer },
    },
    handler: ({ body: { stack } }) => {
      logLine(['screen', ...framesOf(stack)].join(' '));
      return {};
    },
  });
}
