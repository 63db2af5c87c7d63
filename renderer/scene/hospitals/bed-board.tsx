import EditOutlined from '@mui/icons-material/EditOutlined';
import { Button } from '@mui/material';
import { memo, useState, type ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import {
  BED_CATEGORIES,
  COUNT_LABELS,
  type BedCategory,
} from '../../../shared/base/triage/categories';
import {
  bedBoard,
  bedTotal,
  summariseSpecial,
  type HospitalBeds,
} from '../../../shared/scene/hospitals/beds';
import { reportFull } from '../../../shared/scene/hospitals/commands';
import { hospitalLabel } from '../../../shared/scene/hospitals/hospital';
import { describeSpecialPlaces } from '../../../shared/scene/hospitals/special-places';
import { maybeChildrenOnly } from '../../../shared/scene/hospitals/suitability';
import { describeAtScene } from '../../../shared/scene/hospitals/travel';
import {
  awaitsConfirmation,
  basisWord,
  unconfirmedMark,
  usualPlaces,
} from '../../../shared/scene/hospitals/unconfirmed';
import { useCommands } from '../../controls/commands';
import { IconAction } from '../../controls/icon-action';
import { Due, Faint, Hint, Panel } from '../../controls/layout';
import { RowTable } from '../../controls/row-table';
import { useFillForm } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { useIncident } from '../../shell/session-context';
import { AREAS } from '../../shell/work-areas';
import { CategoryTag } from '../triage/category-tag';
import { BedCell } from './bed-cell';
import { ChildrenQuestion } from './children-question';
import { ConfirmButton } from './confirm-button';
import { HospitalDialog } from './hospital-dialog';

interface RowProps {
  readonly row: HospitalBeds;
  readonly name: string;
  readonly travel: string;
  readonly onEdit: (hospitalId: string) => void;
}

const HospitalCells = memo(function HospitalCells({
  row,
  name,
  travel,
  onEdit,
}: RowProps): ReactNode {
  const { act } = useCommands();
  const fill = useFillForm();
  const { hospital, full, beds, special } = row;
  const usual = describeSpecialPlaces(usualPlaces(row));
  const places = [summariseSpecial(special), usual && `üblich: ${usual}`];
  const pick = (category: BedCategory): void => {
    for (const area of [AREAS.allotment, AREAS.departure]) {
      fill(area.name, { hospital: name, category: COUNT_LABELS[category] });
    }
    focusArea(AREAS.departure.name);
  };
  return (
    <>
      <th scope="row">
        <div>
          {name} {maybeChildrenOnly(hospital) && <ChildrenQuestion row={row} />}{' '}
          {awaitsConfirmation(row) && (
            <>
              <Due sx={{ fontSize: 12 }}>{unconfirmedMark(row)}</Due>
              <ConfirmButton row={row} />
            </>
          )}
        </div>
        <Faint>{joined([travel, ...places, hospital.notes], ' · ')}</Faint>
      </th>
      {BED_CATEGORIES.map((category) => (
        <td key={category}>
          <BedCell
            category={category}
            account={beds[category]}
            usual={full ? undefined : row.unconfirmed[category]}
            basis={basisWord(row)}
            onClick={() => pick(category)}
          />
        </td>
      ))}
      <td className="actions">
        <Button
          variant={full ? 'contained' : 'text'}
          color={full ? 'error' : 'info'}
          aria-pressed={full}
          aria-label={`${name} ist voll`}
          onClick={() => act(reportFull.with({ hospitalId: hospital.id, full: !full }))}
        >
          {full ? 'VOLL' : 'voll?'}
        </Button>
        <IconAction
          label={`${name} ändern`}
          icon={EditOutlined}
          onClick={() => onEdit(hospital.id)}
        />
      </td>
    </>
  );
});

export function BedBoard({ tools }: { readonly tools: ReactNode }): ReactNode {
  const state = useIncident();
  const board = bedBoard(state);
  const free = bedTotal(board, 'free');
  const [editedId, setEditedId] = useState<string>();
  const edited = board.find(({ hospital }) => hospital.id === editedId);
  return (
    <Panel
      title="Krankenhausplätze"
      tools={
        <>
          <Faint sx={{ mr: 'auto', overflow: 'hidden', textOverflow: 'ellipsis' }}>
            Farbe: frei · schraffiert: zugeteilt · grau: belegt
          </Faint>
          {tools}
        </>
      }
    >
      {board.length === 0 ? (
        <Hint>
          Fragen Sie die Kapazitäten bei der Leitstelle ab und tragen Sie sie unten ein (
          {AREAS.hospital.key}).
        </Hint>
      ) : (
        <RowTable
          head={[
            <th key="name" style={{ minWidth: 170 }}>
              Krankenhaus
            </th>,
            ...BED_CATEGORIES.map((category) => (
              <th key={category} style={{ width: '17%' }}>
                <CategoryTag category={category} /> {free[category]} frei
              </th>
            )),
            <td key="actions" />,
          ]}
          rows={board}
          keyOf={({ hospital }) => hospital.id}
          rowHeight={42}
          cells={(row) => (
            <HospitalCells
              row={row}
              name={hospitalLabel(state, row.hospital)}
              travel={describeAtScene(state, row.hospital)}
              onEdit={setEditedId}
            />
          )}
        />
      )}
      {edited && <HospitalDialog row={edited} onClose={() => setEditedId(undefined)} />}
    </Panel>
  );
}
