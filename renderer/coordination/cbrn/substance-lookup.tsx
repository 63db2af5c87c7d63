import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { normalHazardNumber } from '../../../shared/coordination/cbrn/hazard-number';
import { plateNumberOf, SUBSTANCES } from '../../../shared/office/master-data/substances';
import { Due, Faint, Wrong } from '../../controls/layout';
import { RowButton } from '../../controls/row-button';
import { useMasterList } from '../../shell/use-master-list';

interface Props {
  readonly unNumber: string;
  readonly hazardNumber: string;
  readonly onPick: (values: { substance: string; hazardNumber: string }) => void;
}

/** What the organisation's list knows of a UN number. The plate on scene outranks the list. */
export function SubstanceLookup({ unNumber, hazardNumber, onPick }: Props): ReactNode {
  const { items } = useMasterList(SUBSTANCES);
  if (!/^\d{4}$/.test(unNumber.trim())) return null;
  if (items.length === 0)
    return <Faint>Mit einer Liste der UN-Nummern in den Stammdaten stünde hier der Stoff.</Faint>;
  const found = items.filter((item) => item.unNumber === unNumber.trim());
  const plate = normalHazardNumber(hazardNumber);
  const listed = found.map(plateNumberOf).filter(Boolean);
  return (
    <div role="status" aria-label="Stoff laut Liste" style={{ fontSize: 13 }}>
      {found.length === 0 && <Wrong>UN {unNumber} steht nicht in der Liste.</Wrong>}
      {found.length > 1 && (
        <Due>{found.length} Varianten. Die Gefahrnummer auf der Tafel entscheidet.</Due>
      )}
      {found.map((item) => (
        <div key={item.id}>
          <b>{item.name}</b>{' '}
          {joined([
            item.hazardNumber && `Gefahrnummer ${item.hazardNumber}`,
            item.hazardClass && `Klasse ${item.hazardClass}`,
            item.code && `Code ${item.code}`,
            item.packingGroup && `VG ${item.packingGroup}`,
          ])}
          {found.length > 1 && plate !== '' && plateNumberOf(item) === plate && (
            <b> passt zur Tafel</b>
          )}
          <RowButton
            onClick={() =>
              onPick({ substance: item.name, hazardNumber: plate || plateNumberOf(item) })
            }
          >
            Übernehmen
          </RowButton>
        </div>
      ))}
      {plate && listed.length > 0 && !listed.includes(plate) && (
        <Wrong>Die Gefahrnummer weicht von der Liste ab. Bitte die Tafel prüfen.</Wrong>
      )}
    </div>
  );
}
