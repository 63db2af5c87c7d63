import type { Content } from 'pdfmake/interfaces';
import { incidentTime } from '../../../shared/incident/incident';
import { inCare, theDead } from '../../../shared/patients/in-care';
import type { Patient } from '../../../shared/patients/patients';
import { describeTriage } from '../../../shared/patients/record';
import { arrivedAt, cameFrom, whereabouts } from '../../../shared/patients/whereabouts';
import { forensicsHint } from '../../../shared/situation/figures';
import { joined } from '../../../shared/text/phrases';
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
      joined([whereabouts(state, patient), ifPersonal(sheet, patient.release?.to)], ': '),
    ]),
    { title: `${title}: ${people.length}`, empty: 'Niemand einzeln erfasst.' },
  );
}

/** Form 11, with the Totenablage. */
export function careForm(sheet: Sheet): Body {
  const [cared, dead] = [inCare(sheet.state), theDead(sheet.state)];
  return {
    orientation: 'portrait',
    empty: cared.length + dead.length === 0,
    content: [
      register(sheet, 'In Betreuung', cared),
      register(sheet, 'Verstorbene', dead),
      note(forensicsHint(sheet.state)),
      personalNote(sheet),
    ],
  };
}
