import { styled } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import { BED_CATEGORIES } from '../../../shared/base/triage/categories';
import { vehicleDoubts } from '../../../shared/coordination/alerting/vehicle-doubts';
import { presentSituation } from '../../../shared/scene/situation/figures';
import {
  describeCategoryCover,
  describeMeans,
  describeMissing,
  describeProviso,
  describeVerdict,
  transportCover,
} from '../../../shared/scene/transports/cover';
import { earlyPriorityCheck } from '../../../shared/scene/transports/early-priority';
import { describeEscorts, escorts, explainEscorts } from '../../../shared/scene/transports/escorts';
import { Due, Faint } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { useIncident } from '../../shell/session-context';
import { RequestButton } from '../logbook/request-button';
import { CategoryTag } from '../triage/category-tag';

const ByCategory = styled('div')({
  display: 'grid',
  gridTemplateColumns: 'max-content 1fr',
  alignItems: 'center',
  gap: '2px 8px',
  margin: '2px 0',
  fontSize: 12,
});
const Caution = styled(Due)({ display: 'block', fontSize: 12, fontWeight: 500 });

/** Who has a vehicle, and what is missing. */
export function CoverRow(): ReactNode {
  const state = useIncident();
  const cover = transportCover(state);
  const missing = describeMissing(cover);
  const Verdict = missing ? Due : 'b';
  return (
    <>
      <ListRow>
        <Verdict className="main">{describeVerdict(cover)}</Verdict>
        {missing && <RequestButton subject="Für die Transportsicherheit" wanted={missing} />}
      </ListRow>
      <ListRow sx={{ border: 0, pt: 0 }}>
        <div className="main">
          <ByCategory>
            {BED_CATEGORIES.filter((category) => cover.waiting[category] > 0).map((category) => (
              <Fragment key={category}>
                <CategoryTag category={category} figure={cover.waiting[category]} />
                <span>{describeCategoryCover(cover, category)}</span>
              </Fragment>
            ))}
          </ByCategory>
          <Faint sx={{ display: 'block' }}>
            {describeMeans(cover)} {describeProviso(cover)}
          </Faint>
          {vehicleDoubts(state).map((doubt) => (
            <Caution key={doubt}>{doubt}</Caution>
          ))}
        </div>
      </ListRow>
    </>
  );
}

/** Shown while ROT wait, since only they are escorted. */
export function EscortRow(): ReactNode {
  const state = useIncident();
  const { red, priority } = presentSituation(state).onScene;
  if (red === 0) return null;
  const physicians = escorts(state);
  const check = priority > 0 ? earlyPriorityCheck(state) : '';
  return (
    <ListRow>
      <div className="main">
        {check ? <Caution>{check}</Caution> : <b>{describeEscorts(physicians)}</b>}
        <Faint sx={{ display: 'block' }}>{explainEscorts(physicians)}</Faint>
      </div>
    </ListRow>
  );
}
