import type { IncidentState } from '../../engine/state';
import type { Sender } from '../../record/define-command';

/** A section's seat acts on its own section alone. Any other seat acts on all. */
export function mayActOn({ role, sectionIds }: Sender, sectionId: string | undefined): boolean {
  return role !== 'section' || (sectionId !== undefined && sectionIds.includes(sectionId));
}

/** As `permits`, for an input that names the section. */
export function ownSection(
  _state: IncidentState,
  { sectionId }: { readonly sectionId: string },
  sender: Sender,
): boolean {
  return mayActOn(sender, sectionId);
}
