import type { Grant } from '../../shared/access/grant';
import { forbids } from '../../shared/access/rights';
import { isPosition, type Position } from '../../shared/incident/positions';
import type { Command } from '../../shared/record/definitions';
import type { IncidentState } from '../../shared/record/state';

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

export function may(state: IncidentState, command: Command): boolean {
  return !grant || forbids(state, grant, command) === undefined;
}
