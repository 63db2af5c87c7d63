import type { ReactNode } from 'react';
import { POSITION_LABELS } from '../../../shared/base/positions';
import { counted } from '../../../shared/base/text/phrases';
import {
  CHECKLIST_PLACES,
  type Card,
  type Checklist,
  type ChecklistPlace,
} from '../../../shared/plans/plan';
import { SECTION_KIND_LABELS } from '../../../shared/scene/sections/section';
import { Fold } from '../../controls/fold';
import { FieldRow, FieldRows } from '../../controls/layout';
import { TickBox } from '../../controls/tick-box';
import { part, Rows, TextInput, type Edits } from './inputs';
import { StepsEditor } from './steps-editor';

const PLACE_LABELS: Readonly<Record<ChecklistPlace, string>> = {
  ...POSITION_LABELS,
  ...SECTION_KIND_LABELS,
  lebe: 'LEBE',
  cbrn: 'CBRN/E',
  level: 'Bei der Stufe',
};

function Places({ value, onChange }: Edits<ChecklistPlace[]>): ReactNode {
  return (
    <FieldRow role="group" aria-label="Gilt für" sx={{ flexWrap: 'wrap', gap: '2px 14px' }}>
      {CHECKLIST_PLACES.map((place) => (
        <TickBox
          key={place}
          checked={value.includes(place)}
          onChange={(on) =>
            onChange(on ? [...value, place] : value.filter((other) => other !== place))
          }
        >
          {PLACE_LABELS[place]}
        </TickBox>
      ))}
    </FieldRow>
  );
}

export function ChecklistsEditor(lists: Edits<Checklist[]>): ReactNode {
  return (
    <Rows
      {...lists}
      noun="Checkliste"
      blank={{ title: 'Neu', for: ['command'], note: '', steps: [] }}
    >
      {(list, buttons, index) => (
        <Fold
          name={`editor/list/${index}`}
          title={list.value.title}
          detail={counted(list.value.steps.length, 'Schritt', 'Schritte')}
        >
          <FieldRows>
            <FieldRow>
              <TextInput {...part(list, 'title')} label="Titel der Liste" />
              <TextInput {...part(list, 'note')} label="Hinweis" grow={2} multiline />
              {buttons}
            </FieldRow>
            <Places {...part(list, 'for')} />
            <StepsEditor {...part(list, 'steps')} />
          </FieldRows>
        </Fold>
      )}
    </Rows>
  );
}

export function CardsEditor(cards: Edits<Card[]>): ReactNode {
  return (
    <Rows {...cards} noun="Merkkarte" blank={{ title: 'Neu', text: '', columns: [], rows: [] }}>
      {(card, buttons, index) => (
        <Fold name={`editor/card/${index}`} title={card.value.title}>
          <FieldRows>
            <FieldRow>
              <TextInput {...part(card, 'title')} label="Titel der Karte" />
              {buttons}
            </FieldRow>
            <TextInput {...part(card, 'text')} label="Text" multiline />
            {card.value.columns.length > 0 && (
              <Rows {...part(card, 'rows')} noun="Zeile" blank={[]}>
                {(row, rowButtons) => {
                  const cells = card.value.columns.map((_, column) => row.value[column] ?? '');
                  return (
                    <FieldRow>
                      {card.value.columns.map((label, column) => (
                        <TextInput
                          key={column}
                          label={label}
                          multiline
                          value={cells[column]}
                          onChange={(cell) => row.onChange(cells.with(column, cell))}
                        />
                      ))}
                      {rowButtons}
                    </FieldRow>
                  );
                }}
              </Rows>
            )}
          </FieldRows>
        </Fold>
      )}
    </Rows>
  );
}
