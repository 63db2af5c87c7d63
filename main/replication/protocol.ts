import { Refusal } from '../../shared/base/refusal';

/** Version 1 carries each file inside its event. Version 2 sends a pointer, then the file in pieces. */
const OLDEST = 1;
const NEWEST = 2;

/** The versions that this station speaks, as each end states them before anything else. */
export const SUPPORTED_VERSIONS = `${OLDEST}-${NEWEST}`;
export const PROTOCOL_HEADER = 'elw-protocol';

/** The newest version that both speak. A station that states none speaks the first. */
export function agreedVersion(stated: unknown = '1-1'): number {
  const range = typeof stated === 'string' ? /^(\d+)-(\d+)$/.exec(stated) : null;
  const version = Math.min(NEWEST, Number(range?.[2]));
  if (version >= Math.max(OLDEST, Number(range?.[1]))) return version;
  throw new Refusal(
    'Die Programmversionen der beiden ELW passen nicht zusammen. Bitte den älteren aktualisieren und bis dahin per Stick abgleichen.',
  );
}

export const sendsPieces = (version: number): boolean => version >= 2;
