import type { Grant } from '../../shared/access/grant';
import { isPosition, type Position } from '../../shared/incident/positions';

/** The station's own window is served on loopback; every other device comes over TLS. */
export const IS_REMOTE = location.protocol === 'https:';

let grant: Grant | undefined;

/** Nothing at the station's own window. It is set before an incident is shown. */
export const ownGrant = (): Grant | undefined => grant;

export function setOwnGrant(given: Grant): void {
  grant = given;
}

export function grantedPosition(): Position | undefined {
  return grant && isPosition(grant.role) ? grant.role : undefined;
}
