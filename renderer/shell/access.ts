import { isPosition, type Position } from '../../shared/base/positions';
import type { Grant } from '../../shared/engine/access/grant';
import { forbids } from '../../shared/engine/access/rights';
import type { IncidentState } from '../../shared/engine/state';
import type { Command } from '../../shared/record/define-command';

/** The station's own window is served on loopback; every other device comes over TLS. */
export const IS_REMOTE = location.protocol === 'https:';

let grant: Grant | undefined;

/** This device's grant, set before an incident is shown. Undefined in the station's own window. */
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
