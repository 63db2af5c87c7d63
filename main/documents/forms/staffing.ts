import { joined } from '../../../shared/base/text/phrases';
import { hasAnyone } from '../../../shared/base/triage/categories';
import type { IncidentState } from '../../../shared/engine/state';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { isOnScene, patients } from '../../../shared/scene/patients/patients';
import { SCENE } from '../../../shared/scene/sections/section';
import { presentSituation } from '../../../shared/scene/situation/figures';
import {
  careBySection,
  careReachedAt,
  staffTotal,
  type Care,
} from '../../../shared/scene/staffing/care';
import { describeStaff } from '../../../shared/scene/staffing/staff';
import { table, type Row } from '../blocks';
import type { Body, Sheet } from '../part';
import { COUNT_COLUMNS, countCells, withEstimate } from './counts';
import { strengthTables } from './strength';
import { transportCoverBlock } from './transport-cover';

function staffRow(
  state: IncidentState,
  { figure: { section }, needed, present, missing, reportedAt, declaredAt }: Care,
): Row {
  const reachedAt = declaredAt ?? careReachedAt(state, section);
  return [
    section.name,
    describeStaff(needed) || '–',
    reportedAt === undefined
      ? 'nicht gemeldet'
      : `${describeStaff(present) || 'niemand'} (${incidentTime(state, reportedAt)})`,
    describeStaff(missing) || '–',
    reachedAt === undefined
      ? '–'
      : joined([incidentTime(state, reachedAt), declaredAt === undefined && 'rechnerisch']),
  ];
}

/** Form 2. */
export function staffingForm({ state }: Sheet): Body {
  const sections = careBySection(state);
  const situation = presentSituation(state);
  const rows = situation.rows.filter(
    (row) => hasAnyone(row.counts) || sections.some(({ figure }) => figure === row),
  );
  const urgent = Map.groupBy(
    patients(state).filter((patient) => isOnScene(patient) && patient.triage.priority),
    ({ sectionId }) => sectionId,
  );
  const total = (which: 'needed' | 'missing'): string =>
    describeStaff(staffTotal(state, which)) || '–';
  return {
    orientation: 'portrait',
    empty: state.staffReports.size + state.strengthReports.size === 0,
    content: [
      table(
        [{ title: 'Abschnitt' }, ...COUNT_COLUMNS, { title: 'Karten mit TP' }],
        [
          ...rows.map(({ section, counts }) => [
            section === SCENE ? `${section.name} (geschätzt)` : section.name,
            ...countCells(counts),
            joined((urgent.get(section.id) ?? []).map(({ label }) => label)),
          ]),
          { sum: [withEstimate('Summe', situation), ...countCells(situation.onScene)] },
        ],
        { title: 'Patienten vor Ort' },
      ),
      table(
        [
          ...['Abschnitt', 'Soll', 'Ist', 'Es fehlen'].map((title) => ({ title })),
          { title: 'Erreicht', width: 56 },
        ],
        [
          ...sections.map((care) => staffRow(state, care)),
          { sum: ['Einsatz', total('needed'), '', total('missing')] },
        ],
        { title: 'Versorgungssicherheit' },
      ),
      transportCoverBlock(state),
      ...strengthTables(state),
    ],
  };
}
