import EditOutlined from '@mui/icons-material/EditOutlined';
import { Button } from '@mui/material';
import { memo, useState, type ReactNode } from 'react';
import { formatClock } from '../../../shared/base/time/format-time';
import { COUNT_KEYS, patientsIn } from '../../../shared/base/triage/categories';
import { declaredLevel } from '../../../shared/coordination/alerting/alerting';
import { closure, incidentTitle } from '../../../shared/scene/incident/incident';
import { presentSituation } from '../../../shared/scene/situation/figures';
import { Faint, Spacer } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { useIncident, useSessionValue } from '../../shell/session-context';
import { NARROW } from '../../shell/theme';
import { useNow } from '../../shell/use-now';
import { CategoryTag } from '../triage/category-tag';
import { DetailsDialog } from './details-dialog';
import { ExerciseMark } from './exercise-mark';
import { SaveStatus } from './save-status';

export const Bar = plain('div', {
  display: 'flex',
  alignItems: 'center',
  gap: 10,
  padding: '0 12px',
  whiteSpace: 'nowrap',
  [NARROW]: { flexWrap: 'wrap', gap: '2px 6px', '& kbd': { display: 'none' } },
});

const Title = plain('h1', {
  margin: 0,
  fontSize: 16,
  overflow: 'hidden',
  textOverflow: 'ellipsis',
});

const Totals = plain('div', { display: 'flex', alignItems: 'center', gap: 4 });
const Part = plain('span', { display: 'block', fontSize: 11 });
const Big = plain('b', { fontSize: 18 });

export function Clock({ zone }: { readonly zone: string }): ReactNode {
  return <Big sx={{ fontSize: 22 }}>{formatClock(useNow(), zone)}</Big>;
}

const TitleButton = memo(function TitleButton(): ReactNode {
  const title = useSessionValue(({ state }) => incidentTitle(state));
  const [editing, setEditing] = useState(false);
  return (
    <>
      <Button
        title="Einsatzdaten ändern"
        endIcon={<EditOutlined />}
        onClick={() => setEditing(true)}
        sx={{ flexShrink: 1, pr: 1, [NARROW]: { flex: '9 1 50px', maxWidth: 'max-content' } }}
      >
        <Title>{title}</Title>
      </Button>
      {editing && <DetailsDialog onClose={() => setEditing(false)} />}
    </>
  );
});

export function StatusBar(): ReactNode {
  const state = useIncident();
  const hazmat = declaredLevel(state, 'hazmat');
  const { onScene, transported, patients, estimated, died } = presentSituation(state);
  return (
    <Bar sx={{ minHeight: 38 }}>
      {state.exercise && <ExerciseMark />}
      <TitleButton />
      <span>
        <Faint>Stufe</Faint> <Big>{declaredLevel(state) ?? '–'}</Big>
      </span>
      {hazmat && (
        <span>
          <Faint>Gefahrstoff</Faint> <Big>{hazmat}</Big>
        </span>
      )}
      {closure(state) && <b>Abgeschlossen</b>}
      <Spacer />
      <Totals role="group" aria-label="Summen">
        <Big>{patients}</Big>{' '}
        <Faint sx={{ mr: 1, lineHeight: 1.05 }}>
          Patienten
          {estimated > 0 && <Part> {estimated} geschätzt</Part>}
          {died > 0 && <Part> {died} verstorben</Part>}
        </Faint>{' '}
        <Faint>vor Ort</Faint>{' '}
        {COUNT_KEYS.map((key) => (
          <CategoryTag key={key} category={key} figure={onScene[key]} />
        ))}{' '}
        <Big sx={{ ml: 1 }}>{patientsIn(transported)}</Big> <Faint>abtransp.</Faint>
      </Totals>
      <SaveStatus />
      <Clock zone={state.zone} />
    </Bar>
  );
}
