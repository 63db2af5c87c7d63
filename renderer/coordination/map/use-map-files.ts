import { mapFilesSchema, type MapFiles } from '../../../shared/coordination/map/map-files';
import { ask } from '../../shell/api';
import { useFetched, type Fetched } from '../../shell/use-fetched';

const load = (): Promise<MapFiles> => ask(mapFilesSchema, 'GET', '/api/maps');

export const useMapFiles = (): Fetched<MapFiles> => useFetched(load);
