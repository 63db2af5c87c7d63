import type { FastifyInstance } from 'fastify';
import { parseOrRefuse } from '../../shared/base/refusal';
import {
  folderSchema,
  newPassphraseSchema,
  offeredPassphraseSchema,
  rescueSchema,
  screenFaultSchema,
  type Storage,
} from '../../shared/engine/protocol/storage';
import { diagnosis } from '../diagnostics/diagnosis';
import { framesOf, logLine } from '../diagnostics/fault-log';
import { moveIncident } from '../station/moves';
import { rescue, rescueOffer } from '../station/rescue';
import type { Station } from '../station/station';
import { drives, freeSpace } from '../storage/disk';
import { keyOf } from './requests';

/** For when the disk or a file fails. */
export function storageRoutes(server: FastifyInstance, station: Station): void {
  const { backups, dataFolder, passphrases } = station;
  const storage = async (): Promise<Storage> => ({
    dataFolder,
    backupFolder: backups.folder,
    secondFolder: backups.secondFolder,
    drives: await drives(),
    passphrase: passphrases.status,
  });

  server.get('/api/storage', storage);
  server.post('/api/storage/second-folder', async ({ body }) => {
    await backups.chooseSecondFolder(parseOrRefuse(folderSchema, body).folder);
    return storage();
  });

  const setPassphrase = async (passphrase: string | null): Promise<Storage> => {
    await passphrases.set(passphrase);
    await backups.copyAnew();
    return storage();
  };
  server.post('/api/storage/passphrase', ({ body }) =>
    setPassphrase(parseOrRefuse(newPassphraseSchema, body).passphrase),
  );
  server.delete('/api/storage/passphrase', () => setPassphrase(null));
  server.post('/api/storage/unlock', ({ body }) => {
    passphrases.offer(parseOrRefuse(offeredPassphraseSchema, body).passphrase);
    return {};
  });

  server.delete('/api/incidents/:key/notice', (request) => {
    station.notices.dismiss(keyOf(request));
    return {};
  });

  server.post('/api/incidents/:key/move', async (request) => {
    await moveIncident(station, keyOf(request), parseOrRefuse(folderSchema, request.body).folder);
    return { key: keyOf(request) };
  });

  server.get('/api/incidents/:key/rescue', (request) => rescueOffer(station, keyOf(request)));
  server.post('/api/incidents/:key/rescue', async (request) => {
    await rescue(station, keyOf(request), parseOrRefuse(rescueSchema, request.body).from);
    return { key: keyOf(request) };
  });

  server.get('/api/diagnosis', (_request, reply) =>
    reply
      .type('text/plain; charset=utf-8')
      .send(diagnosis(station.openStates(), freeSpace(dataFolder))),
  );
  server.post('/api/diagnosis', ({ body }) => {
    logLine(['screen', ...framesOf(parseOrRefuse(screenFaultSchema, body).stack)].join(' '));
    return {};
  });
}
