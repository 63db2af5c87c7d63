import { Alert } from '@mui/material';
import { useSyncExternalStore, type ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import {
  BED_CATEGORIES,
  COUNT_KEYS,
  describeCounts,
  patientsIn,
  perBedCategory,
} from '../../../shared/base/triage/categories';
import { declaredLevel } from '../../../shared/coordination/alerting/alerting';
import { describeAlarms } from '../../../shared/coordination/lebe/lebe';
import { countDoubts, openDoubts } from '../../../shared/scene/doubts/doubts';
import { bedBoard, bedTotal, type HospitalBeds } from '../../../shared/scene/hospitals/beds';
import { hospitalLabel } from '../../../shared/scene/hospitals/hospital';
import { unconfirmedMark } from '../../../shared/scene/hospitals/unconfirmed';
import { incidentTime, incidentTitle } from '../../../shared/scene/incident/incident';
import { presentSituation, type Figure } from '../../../shared/scene/situation/figures';
import { pollOfFigure } from '../../../shared/scene/situation/poll';
import { describeParts, describeTotal } from '../../../shared/scene/situation/totals';
import { vehiclesOnScene, vehiclesOnTheWay } from '../../../shared/scene/situation/vehicle-figures';
import { describeVehicles } from '../../../shared/scene/vehicles/types';
import { FaultBoundary } from '../../controls/fault-boundary';
import { Due, Panel, Spacer, Wrong } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { plain } from '../../controls/plain';
import { LeafletMap } from '../../coordination/map/leaflet-map';
import { Sketch } from '../../coordination/map/sketch';
import { describeContact, useContacts } from '../../coordination/roster/contacts';
import { ExerciseMark } from '../../scene/incident/exercise-mark';
import { Clock } from '../../scene/incident/status-bar';
import { CourseChart } from '../../scene/situation/course-chart';
import { CategoryTag } from '../../scene/triage/category-tag';
import { countColumns } from '../../scene/triage/count-columns';
import { useIncident, useSessionValue } from '../../shell/session-context';
import { useNow } from '../../shell/use-now';
import { PagedTable } from './paged-table';

/** Laid out for this size and enlarged to the window: at 1920 × 1080 a figure is 27 pixels high. */
const STAGE = { width: 1136, height: 639 };

const Stage = plain('main', {
  position: 'fixed',
  transformOrigin: '0 0',
  display: 'flex',
  flexDirection: 'column',
  gap: 6,
  padding: 8,
  '& > header, & > [role=group]': {
    display: 'flex',
    alignItems: 'center',
    gap: 8,
    whiteSpace: 'nowrap',
    fontSize: 18,
  },
  '& h1': { margin: 0, fontSize: 20, overflow: 'hidden', textOverflow: 'ellipsis' },
  '& > [role=group] b': { fontSize: 38, lineHeight: '44px' },
  '& > [role=group] [data-category]': { fontSize: 15, padding: '0 9px' },
  '& table': { fontSize: 16, tableLayout: 'fixed' },
  '& :is(td, th)': {
    paddingBlock: 0,
    whiteSpace: 'nowrap',
    overflow: 'hidden',
    textOverflow: 'ellipsis',
  },
  '& th.figure': { width: 48, paddingInline: 0 },
  '& th:is(:has([data-category=dead]), :last-child)': { width: 68 },
  '& td.figure': { textOverflow: 'clip' },
  // The small map has room for the counts only if they are set tightly, and without the vehicles.
  '& [data-item]': { maxWidth: 92, fontSize: 10, lineHeight: 1.05, gap: 0 },
  '& [data-item] > div + span': { display: 'none' },
  '& [data-item] > div': { gap: 1 },
  '& [data-item] [data-category]': { minWidth: 0, gap: 2, padding: '0 2px', fontSize: 8 },
  '& [data-item] [data-category] b': { fontSize: 12, lineHeight: '12px' },
  // Beside counts, the time of drawing would be taken for theirs.
  '& [data-item]:has([data-category]) > time': { display: 'none' },
  '& [data-item] > span': { padding: '0 1px', overflowWrap: 'normal' },
  '& [data-item] img': { scale: '0.8', marginBottom: -3 },
  '& td span': { fontSize: 'inherit' },
  '& h2': { fontSize: 16 },
  '& section > div:first-of-type': { minHeight: 28 },
});

const Halves = plain('div', {
  display: 'grid',
  gridTemplateColumns: '610px minmax(0, 1fr)',
  gap: 6,
  flex: 1,
  minHeight: 0,
  '& > div': { display: 'flex', flexDirection: 'column', gap: 6, minHeight: 0 },
  '& > div + div > :first-of-type': { flexGrow: 2.3 },
});

function onResize(listener: () => void): () => void {
  window.addEventListener('resize', listener);
  return () => window.removeEventListener('resize', listener);
}

function Totals(): ReactNode {
  const { patients, onScene, transported } = presentSituation(useIncident());
  return (
    <div role="group" aria-label="Summen">
      <b>{patients}</b> Patienten <Spacer />
      {COUNT_KEYS.map((key) => (
        <CategoryTag key={key} category={key} figure={onScene[key]} />
      ))}
      <Spacer /> <b>{patientsIn(transported)}</b> abtransp.
    </div>
  );
}

function Tables({ perPage }: { readonly perPage: number }): ReactNode {
  const state = useIncident();
  const now = useNow();
  const situation = presentSituation(state);
  const doubted = new Set(openDoubts(state).map(({ sectionId }) => sectionId));
  const age = (row: Figure): ReactNode => {
    const time = row.reportedAt === undefined ? '–' : incidentTime(state, row.reportedAt).slice(-5);
    return pollOfFigure(state, row, now).due ? <Due>{time}!</Due> : time;
  };
  return (
    <div>
      <PagedTable
        title="Abschnitte"
        tools={
          <Due>
            {joined(
              [
                describeParts(situation) && describeTotal(situation, 'Patienten'),
                countDoubts(state),
              ],
              ' · ',
            )}
          </Due>
        }
        columns={[
          {
            title: 'Vor Ort',
            cell: ({ section }) =>
              doubted.has(section.id) ? <Due>? {section.name}</Due> : section.name,
          },
          ...countColumns(COUNT_KEYS, (row: Figure) => row.counts),
          { title: 'Stand', kind: 'figure', cell: age },
        ]}
        rows={situation.rows}
        keyOf={({ section }) => section.id}
        perPage={perPage}
        empty=""
      />
      <PagedTable
        title="Freie Betten"
        tools={<b>{describeCounts(bedTotal(bedBoard(state), 'free'))}</b>}
        columns={[
          {
            title: 'Krankenhaus',
            cell: (row) =>
              joined([hospitalLabel(state, row.hospital), unconfirmedMark(row)], ' · '),
          },
          ...countColumns(BED_CATEGORIES, ({ beds }: HospitalBeds) =>
            perBedCategory((category) => beds[category].free),
          ),
        ]}
        rows={bedBoard(state)}
        keyOf={({ hospital }) => hospital.id}
        perPage={perPage}
        empty="Noch keine Krankenhäuser erfasst."
      />
    </div>
  );
}

/** For the second monitor. It shows figures and the map, and nothing about any one person. */
export function WallDisplay(): ReactNode {
  const state = useIncident();
  const width = useSyncExternalStore(onResize, () => innerWidth);
  const height = useSyncExternalStore(onResize, () => innerHeight);
  const scale = Math.min(width / STAGE.width, height / STAGE.height);
  const cutOff = useSessionValue(({ linkProblem }) => linkProblem !== undefined);
  const alarm = joined(
    [cutOff && 'KEINE VERBINDUNG: Diese Zahlen sind nicht aktuell', describeAlarms(state)],
    ' · ',
  );
  const away = useContacts().filter(({ linked }) => !linked);
  return (
    <Stage style={{ width: width / scale, height: height / scale, transform: `scale(${scale})` }}>
      <header>
        {state.exercise && <ExerciseMark />}
        <h1>{incidentTitle(state)}</h1>
        <Spacer />
        <Wrong>
          {joined(away.map((contact) => `${contact.name} ${describeContact(contact)}`))}
        </Wrong>
        Stufe <b>{declaredLevel(state) ?? '–'}</b> · <Clock zone={state.zone} />
      </header>
      {alarm && (
        <Alert
          severity="error"
          variant="filled"
          sx={{ py: 0, fontSize: 22, fontWeight: 800, alignItems: 'center' }}
        >
          {alarm}
        </Alert>
      )}
      <Totals />
      <Halves>
        <Tables perPage={alarm ? 6 : 7} />
        <div>
          <Panel title="Lagekarte">
            <FaultBoundary>
              <LeafletMap controls={false}>
                <Sketch />
              </LeafletMap>
            </FaultBoundary>
          </Panel>
          <CourseChart />
          <Panel title="Rettungsmittel" size="fixed">
            {Object.entries({
              'Vor Ort': vehiclesOnScene(state),
              Anfahrt: vehiclesOnTheWay(state),
            }).map(([label, vehicles]) => (
              <ListRow key={label} sx={{ fontSize: 16, py: 0 }}>
                <span style={{ width: 64 }}>{label}</span>
                <b className="main">{describeVehicles(vehicles) || '–'}</b>
              </ListRow>
            ))}
          </Panel>
        </div>
      </Halves>
    </Stage>
  );
}
