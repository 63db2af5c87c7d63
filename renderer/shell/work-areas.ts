import type { Screen } from '../../shared/base/screens';

export interface Area {
  readonly name: string;
  readonly label: string;
  /** As printed on a German keyboard. */
  readonly key: string;
  /** Where the key leads if the present screen lacks the area. */
  readonly home?: Screen;
  readonly field?: string;
}

/** The forms that one key jumps to, from any screen. */
export const AREAS = {
  entry: { name: 'entry', label: 'Eintrag: Text, nochmals für „Von“', key: 'F6', field: 'text' },
  situation: { name: 'situation', label: 'Lagetabelle', key: 'F7', home: 'radio' },
  departure: { name: 'departure', label: 'Abfahrt erfassen', key: 'F8', home: 'transport' },
  allotment: { name: 'allotment', label: 'Betten zuteilen', key: 'F9', home: 'transport' },
  hospital: { name: 'hospital', label: 'Kapazität erfassen', key: 'F10', home: 'transport' },
  section: { name: 'section', label: 'Abschnitt bilden', key: 'Strg+B', home: 'command' },
  report: {
    name: 'report',
    label: 'Lagemeldung',
    key: 'Strg+M',
    home: 'command',
    field: 'situation',
  },
  search: { name: 'search', label: 'Suchen', key: 'Strg+F', home: 'documentation' },
  patient: { name: 'patient', label: 'Patientenkarte erfassen', key: 'Strg+K', home: 'patients' },
  dispatch: { name: 'dispatch', label: 'Disposition', key: 'Strg+D', home: 'dispatch' },
  vehicle: { name: 'vehicle', label: 'Rettungsmittel melden', key: 'Strg+E', home: 'vehicles' },
  evac: { name: 'evac', label: 'Evac und Mayday', key: 'Strg+G', home: 'lebe' },
} as const satisfies Record<string, Area>;
