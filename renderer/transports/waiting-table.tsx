import Undo from '@mui/icons-material/Undo';
import { Box, Chip } from '@mui/material';
import type { ReactNode } from 'react';
import { openAllotments, type OpenAllotment } from '../../shared/hospitals/beds';
import { takeBedsBack } from '../../shared/hospitals/commands';
import { hospitalLabel } from '../../shared/hospitals/hospital';
import { describeSpecialPlaces } from '../../shared/hospitals/special-places';
import { describeMismatch, presentSituation } from '../../shared/situation/figures';
import { pollOfFigure } from '../../shared/situation/poll';
import { vehiclesOnScene } from '../../shared/situation/vehicle-figures';
import { COUNT_LABELS, totalOf } from '../../shared/triage/categories';
import { describeVehicles } from '../../shared/vehicles/types';
import { IconAction } from '../controls/icon-action';
import { Faint, Hint, Panel, Scroller, Spacer, Wrong } from '../controls/layout';
import { Sheet } from '../controls/sheet';
import { Age } from '../situation/age';
import { useDesk } from '../station/desk';
import { useIncident } from '../station/session-context';
import { useNow } from '../station/use-now';
import { CategoryTag } from '../triage/category-tag';

const COLUMNS = ['red', 'priority', 'yellow', 'green'] as const;

function Quota({ allotment }: { readonly allotment: OpenAllotment }): ReactNode {
  const { act } = useDesk();
  const { hospital, section, category, count } = allotment;
  const label = `${count} ${COUNT_LABELS[category]} ${hospitalLabel(useIncident(), hospital)}`;
  const input = { hospitalId: hospital.id, sectionId: section.id, category, count };
  return (
    <Box component="span" sx={{ display: 'inline-flex', alignItems: 'center' }}>
      <Chip size="small" label={label} />
      <IconAction
        label={`${label} zurücknehmen`}
        icon={Undo}
        onClick={() => act(takeBedsBack.with(input))}
      />
    </Box>
  );
}

/** Who waits for transport in each section, beside the beds that the section holds. */
export function WaitingTable(): ReactNode {
  const state = useIncident();
  const now = useNow();
  const allotments = Map.groupBy(openAllotments(state), ({ section }) => section.id);
  const rows = presentSituation(state).rows.filter(
    (row) => totalOf(row.counts) > 0 || allotments.has(row.section.id) || describeMismatch(row),
  );
  const vehicles = describeVehicles(vehiclesOnScene(state));
  const tools = (
    <>
      <Spacer />
      <Faint>Rettungsmittel vor Ort: {vehicles || 'keine gemeldet'}</Faint>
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
                    {row.section.name} <Faint>{describeSpecialPlaces(row.special)}</Faint>{' '}
                    <Wrong>{describeMismatch(row)}</Wrong>
                  </th>
                  {COLUMNS.map((key) => (
                    <td key={key} className="figure">
                      {row.counts[key] > 0 ? <b>{row.counts[key]}</b> : <Faint>0</Faint>}
                    </td>
                  ))}
                  <td className="tight">
                    <Age poll={pollOfFigure(row, now)} now={now} />
                  </td>
                  <td>
                    {allotments.get(row.section.id)?.map((allotment) => (
                      <Quota
                        key={allotment.hospital.id + allotment.category}
                        allotment={allotment}
                      />
                    ))}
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
