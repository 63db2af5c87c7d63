import Undo from '@mui/icons-material/Undo';
import { Box, Chip } from '@mui/material';
import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import {
  describeCounts,
  patientsIn,
  perBedCategory,
  sum,
} from '../../../shared/base/triage/categories';
import {
  describeAllotted,
  openAllotments,
  type OpenAllotment,
} from '../../../shared/scene/hospitals/allotments';
import { takeBedsBack } from '../../../shared/scene/hospitals/commands';
import { hospitalLabel } from '../../../shared/scene/hospitals/hospital';
import { describeSpecialPlaces } from '../../../shared/scene/hospitals/special-places';
import { SCENE } from '../../../shared/scene/sections/section';
import { describeMismatch, presentSituation } from '../../../shared/scene/situation/figures';
import { pollOfFigure } from '../../../shared/scene/situation/poll';
import {
  describeListDifference,
  vehicleFigures,
  vehiclesOnScene,
} from '../../../shared/scene/situation/vehicle-figures';
import { describeVehicles } from '../../../shared/scene/vehicles/types';
import { useCommands } from '../../controls/commands';
import { IconAction } from '../../controls/icon-action';
import {
  Due,
  Faint,
  FaintBlock,
  Hint,
  Panel,
  Scroller,
  Spacer,
  Wrong,
} from '../../controls/layout';
import { MenuButton } from '../../controls/menu-button';
import { Sheet } from '../../controls/sheet';
import { useIncident } from '../../shell/session-context';
import { useNow } from '../../shell/use-now';
import { Age } from '../situation/age';
import { CategoryTag } from '../triage/category-tag';

const COLUMNS = ['red', 'priority', 'yellow', 'green'] as const;

/** More chips than this would push the other sections out of view. */
const MOST_CHIPS = 2;

function Quotas({ allotments }: { readonly allotments: readonly OpenAllotment[] }): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const items = allotments.map((allotment) => {
    const { hospital, section, category, serves, count, trouble } = allotment;
    return {
      label: `${describeAllotted(allotment)} ${hospitalLabel(state, hospital)}`,
      detail: joined([trouble, 'zurücknehmen'], ': '),
      run: () =>
        act(
          takeBedsBack.with({
            hospitalId: hospital.id,
            sectionId: section.id,
            category,
            serves,
            count,
          }),
        ),
    };
  });
  if (items.length > MOST_CHIPS) {
    const beds = perBedCategory((wanted) =>
      sum(allotments, ({ category, count }) => (category === wanted ? count : 0)),
    );
    return <MenuButton label={describeCounts(beds)} items={items} />;
  }
  return items.map(({ label, run }) => (
    <Box key={label} component="span" sx={{ display: 'inline-flex', alignItems: 'center' }}>
      <Chip size="small" label={label} />
      <IconAction label={`${label} zurücknehmen`} icon={Undo} onClick={run} />
    </Box>
  ));
}

/** Who waits for transport in each section, beside the beds that the section holds. */
export function WaitingTable(): ReactNode {
  const state = useIncident();
  const now = useNow();
  const allotments = Map.groupBy(openAllotments(state), ({ section }) => section.id);
  const rows = presentSituation(state).rows.filter(
    (row) => patientsIn(row.counts) > 0 || allotments.has(row.section.id) || describeMismatch(row),
  );
  const vehicles = describeVehicles(vehiclesOnScene(state));
  const tools = (
    <>
      <Spacer />
      <Faint>Rettungsmittel vor Ort: {vehicles || 'keine gemeldet'}</Faint>
      {vehicleFigures(state).some(describeListDifference) && (
        <Due sx={{ fontSize: 12 }}>Übersicht weicht ab</Due>
      )}
    </>
  );
  return (
    <Panel title="Warten auf Transport" size="content" tools={tools}>
      {rows.length === 0 ? (
        <Hint>Kein Abschnitt meldet wartende Patienten.</Hint>
      ) : (
        <Scroller sx={{ maxHeight: '22vh' }} tabIndex={0}>
          <Sheet>
            <thead>
              <tr>
                <th>Abschnitt</th>
                {COLUMNS.map((key) => (
                  <th key={key} className="figure tight">
                    <CategoryTag category={key} />
                  </th>
                ))}
                <th>Stand</th>
                <th style={{ width: '42%' }}>Zugeteilte Betten</th>
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <tr key={row.section.id}>
                  <th scope="row">
                    {row.section.name}{' '}
                    <FaintBlock>
                      {joined([
                        row.section === SCENE && row.basis === 'count' && 'geschätzt',
                        describeCounts({ blue: row.counts.blue }),
                        describeSpecialPlaces(row.special),
                      ])}
                    </FaintBlock>{' '}
                    <Wrong>{describeMismatch(row)}</Wrong>
                  </th>
                  {COLUMNS.map((key) => (
                    <td key={key} className="figure">
                      {row.counts[key] > 0 ? <b>{row.counts[key]}</b> : <Faint>0</Faint>}
                    </td>
                  ))}
                  <td className="tight">
                    <Age poll={pollOfFigure(state, row, now)} now={now} />
                  </td>
                  <td>
                    <Quotas allotments={allotments.get(row.section.id) ?? []} />
                    {allotments.get(row.section.id)?.map(
                      ({ hospital, category, serves, trouble }) =>
                        trouble && (
                          <Wrong
                            key={hospital.id + category + serves}
                            sx={{ display: 'block', fontSize: 12 }}
                          >
                            {hospitalLabel(state, hospital)}: {trouble}
                          </Wrong>
                        ),
                    )}
                  </td>
                </tr>
              ))}
            </tbody>
          </Sheet>
        </Scroller>
      )}
    </Panel>
  );
}
