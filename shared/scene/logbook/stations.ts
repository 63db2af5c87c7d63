import { nameKey, type Choice } from '../../base/text/names';
import { logbookView } from '../../record/view';
import { activeSections } from '../sections/section';

export const OWN_STATION = 'ELW';
export const DISPATCH_CENTRE = 'Leitstelle';
const ALWAYS_PRESENT = [OWN_STATION, DISPATCH_CENTRE, 'OrgL', 'LNA', 'Feuerwehr', 'Polizei'];

/** Those whom a message can come from or go to, the last used first. */
export const knownStations = logbookView((state): readonly Choice[] => {
  const sections = activeSections(state).map(({ name }) => name);
  const names = [...[...state.stations].reverse(), ...sections, ...ALWAYS_PRESENT];
  const distinct = new Map(names.map((name) => [nameKey(name), name]));
  return [...distinct.values()].map((name) => ({ value: name, label: name }));
});
