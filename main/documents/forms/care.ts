import type { Content } from 'pdfmake/interfaces';
import { joined } from '../../../shared/base/text/phrases';
import {
  countedDead,
  describeCountedDead,
  describeFormalities,
} from '../../../shared/scene/deaths/deaths';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { inCare, theDead } from '../../../shared/scene/patients/in-care';
import type { Patient } from '../../../shared/scene/patients/patients';
import { describeTriage } from '../../../shared/scene/patients/record';
import { arrivedAt, cameFrom, whereabouts } from '../../../shared/scene/patients/whereabouts';
import { forensicsHint } from '../../../shared/scene/situation/figures';
import { note, table } from '../blocks';
import type { Body, Sheet } from '../part';
import { identityCell, identityColumn, ifPersonal, personalNote } from './personal';

function register(sheet: Sheet, title: string, people: readonly Patient[]): Content {
  const { state, personal } = sheet;
  return table(
    [
      { title: 'Karte', width: 58 },
      ...identityColumn(sheet),
      { title: 'Kategorie', width: 90 },
      { title: 'Eingang' },
      { title: 'Verbleib' },
    ],
    people.map((patient) => [
      patient.label,
      ...identityCell(sheet, patient.identity),
      describeTriage(patient.triage),
      joined(
        [incidentTime(state, arrivedAt(patient)), cameFrom(state, patient, personal)],
        ' aus ',
      ),
      joined(
        [
          joined([whereabouts(state, patient), ifPersonal(sheet, patient.release?.to)], ': '),
          describeFormalities(state, patient),
        ],
        '\n',
      ),
    ]),
    { title: `${title}: ${people.length}`, empty: 'Niemand einzeln erfasst.' },
  );
}

/** Form 11, with the Totenablage. */
export function careForm(sheet: Sheet): Body {
  const cared = inCare(sheet.state);
  const dead = theDead(sheet.state);
  return {
    orientation: 'portrait',
    empty: cared.length + dead.length === 0,
    content: [
      register(sheet, 'In Betreuung', cared),
      register(sheet, 'Verstorbene', dead),
      note(describeCountedDead(countedDead(sheet.state))),
      note(forensicsHint(sheet.state)),
      personalNote(sheet),
    ],
  };
}
