import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Argument } from 'commander';
import { LIST_NAMES } from '../../shared/office/lists/layouts';
import { defaultDataFolder, MASTER_FILE } from '../app-paths';
import { onFile } from '../diagnostics/file-errors';
import { MasterData } from '../storage/master-data';

/** Where nothing is to be stored, a missing data folder is not created. */
export async function withMasterData<Result>(
  {
    data = defaultDataFolder(),
    create = false,
  }: { readonly data?: string; readonly create?: boolean },
  use: (masterData: MasterData) => Result | Promise<Result>,
): Promise<Result> {
  const path = join(data, MASTER_FILE);
  if (create) onFile(data, () => mkdirSync(data, { recursive: true }));
  const masterData = new MasterData(create || existsSync(path) ? path : ':memory:');
  try {
    return await use(masterData);
  } finally {
    masterData.close();
  }
}

export const listArgument = (): Argument =>
  new Argument('<liste>', 'die Art der Liste').choices(LIST_NAMES);
