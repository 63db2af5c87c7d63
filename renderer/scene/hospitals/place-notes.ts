import { Refusal } from '../../../shared/base/refusal';
import {
  noteOnInjuries,
  noteOnNewKinds,
  placesFor,
  readNeeds,
  readSpecialPlaces,
} from '../../../shared/scene/hospitals/special-places';

/** What cannot be read yet is refused on submitting, and not while it is being typed. */
function unlessRefused(note: () => string): string {
  try {
    return note();
  } catch (error) {
    if (error instanceof Refusal) return '';
    throw error;
  }
}

export function placesNote(typed: string): string {
  return unlessRefused(() => noteOnNewKinds(readSpecialPlaces(typed, '')));
}

export function needsNote(typed: string): string {
  return unlessRefused(() => noteOnNewKinds(placesFor(readNeeds(typed, ''))));
}

export function injuriesNote({ injuries, needs }: Record<'injuries' | 'needs', string>): string {
  return unlessRefused(() => noteOnInjuries(injuries, readNeeds(needs, '')));
}
