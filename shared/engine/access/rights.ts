import { inputAsMeant } from '../../record/amendments';
import type { Command } from '../../record/define-command';
import { COMMANDS } from '../registry';
import type { IncidentState } from '../state';
import { grantLabel, positionOfGrant, sectionsOfGrant, type Grant } from './grant';

function isAllowed(state: IncidentState, grant: Grant, { type, input }: Command): boolean {
  const definition = COMMANDS.get(type);
  // For the Leitung, `decide` names an unknown command as such.
  if (!definition) return grant.role === 'command';
  const role = definition.givenBy.find((allowed) => allowed === grant.role);
  if (role === undefined || role === 'command') return role !== undefined;
  return definition.permits(state, inputAsMeant(definition, input, state.amendments), {
    role,
    position: positionOfGrant(state, grant),
    sectionIds: sectionsOfGrant(state, grant),
  });
}

/** Why the seat may not do this; nothing if it may. The station enforces it, the screen foresees it. */
export function forbids(state: IncidentState, grant: Grant, command: Command): string | undefined {
  return isAllowed(state, grant, command)
    ? undefined
    : `Das ist am Platz ${grantLabel(state, grant)} nicht möglich. Bitte an den ELW wenden.`;
}
