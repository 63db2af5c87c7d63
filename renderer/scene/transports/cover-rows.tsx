import type { ReactNode } from 'react';
import { BED_CATEGORIES, COUNT_LABELS } from '../../../shared/base/triage/categories';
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
import { plain } from '../../controls/plain';
import { useIncident } from '../../shell/session-context';
import { RequestButton } from '../logbook/request-button';

const Line = plain('div', { fontSize: 12 });
const Caution = plain(Due, { display: 'block', fontSize: 12, fontWeight: 500 });

/** Shown while ROT wait, since only they are escorted. */
function EscortLines(): ReactNode {
  const state = useIncident();
  const { red, priority } = presentSituation(state).onScene;
  if (red === 0) return null;
  const physicians = escorts(state);
  const reckoning = explainEscorts(physicians);
  return (
    <>
      <Line>
        <b>{describeEscorts(physicians)}</b> <Faint>{reckoning && `(${reckoning})`}</Faint>
      </Line>
      {priority > 0 && earlyPriorityCheck(state) !== '' && (
        <Caution>TP wartet, die Versorgung ist nicht gesichert: OrgL und LNA entscheiden.</Caution>
      )}
    </>
  );
}

/** Who has a vehicle, and what is missing. What the figures rest on comes last. */
export function CoverRows(): ReactNode {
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
          {BED_CATEGORIES.filter((category) => cover.waiting[category] > 0).map((category) => (
            <Line key={category}>
              <b>
                {cover.waiting[category]} {COUNT_LABELS[category]}:
              </b>{' '}
              {describeCategoryCover(cover, category)}
            </Line>
          ))}
          <EscortLines />
          {vehicleDoubts(state).map((doubt) => (
            <Caution key={doubt}>{doubt}</Caution>
          ))}
          <Faint sx={{ display: 'block' }}>
            {describeMeans(cover)} {describeProviso(cover)}
          </Faint>
        </div>
      </ListRow>
    </>
  );
}
