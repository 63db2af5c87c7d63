import type { ReactNode } from 'react';
import { placedItems } from '../../../shared/coordination/map/map';
import { SECTION_SIGNS, SYMBOLS } from '../../../shared/coordination/map/symbols';
import { activeSections, SCENE } from '../../../shared/scene/sections/section';
import { Faint, Hint, Panel, Scroller } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { RowButton } from '../../controls/row-button';
import { useIncident } from '../../shell/session-context';
import { COLOURS } from '../../shell/theme';
import { Sign } from './sign';
import { sameTool, type Tool } from './tool';

const Shelf = plain('div', {
  display: 'flex',
  flexWrap: 'wrap',
  gap: 4,
  padding: '0 8px 8px',
  '& button': {
    display: 'flex',
    alignItems: 'center',
    gap: 6,
    margin: 0,
    padding: 3,
    fontSize: 12,
    cursor: 'grab',
    whiteSpace: 'normal',
    textAlign: 'left',
  },
  '& button[aria-pressed=true]': { outline: `2px solid ${COLOURS.due}` },
  '& img': {
    flex: 'none',
    padding: 2,
    borderRadius: 3,
    background: 'white',
    boxSizing: 'content-box',
    objectFit: 'contain',
  },
  '&[data-plain]': {
    display: 'grid',
    gridTemplateColumns: 'repeat(auto-fill, minmax(124px, 1fr))',
    gap: 2,
  },
  '&[data-plain] button': { gap: 3, padding: 1, border: 0, fontSize: 11.5, fontWeight: 500 },
  '&[data-plain] img': { width: 26 },
});

interface Props {
  readonly tool: Tool | undefined;
  readonly onPick: (tool: Tool | undefined) => void;
}

/** Each thing is dragged onto the map, or picked and then put down with a click or Enter. */
export function Palette({ tool, onPick }: Props): ReactNode {
  const state = useIncident();
  const placed = placedItems(state).map(({ item }) => item.kind === 'section' && item.sectionId);
  const waiting = [SCENE, ...activeSections(state)].filter(({ id }) => !placed.includes(id));
  const button = (choice: Tool, label: string, content: ReactNode): ReactNode => (
    <RowButton
      key={label}
      title={label}
      aria-label={label}
      aria-pressed={sameTool(tool, choice)}
      draggable
      onClick={() => onPick(sameTool(tool, choice) ? undefined : choice)}
      onDragStart={({ dataTransfer }) => {
        dataTransfer.setData('text/plain', label);
        // A change of layout during this event would cancel the drag.
        setTimeout(() => onPick(choice));
      }}
    >
      {content}
    </RowButton>
  );
  return (
    <>
      <Panel title="Abschnitte" size="content" tools={<Faint>auf die Karte ziehen</Faint>}>
        <Scroller>
          {waiting.length === 0 && <Hint>Alle sind eingezeichnet.</Hint>}
          <Shelf>
            {waiting.map(({ id, name, kind }) =>
              button(
                { kind: 'section', sectionId: id },
                name,
                <>
                  <Sign sign={SECTION_SIGNS[kind]} height={18} /> {name}
                </>,
              ),
            )}
          </Shelf>
        </Scroller>
      </Panel>
      <Panel title="Zeichen">
        <Scroller>
          <Shelf data-plain>
            {Object.entries(SYMBOLS).map(([symbol, { label, sign }]) =>
              button(
                { kind: 'symbol', symbol },
                label,
                <>
                  <Sign sign={sign} height={20} /> {label}
                </>,
              ),
            )}
          </Shelf>
        </Scroller>
      </Panel>
    </>
  );
}
