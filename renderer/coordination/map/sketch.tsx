import Navigation from '@mui/icons-material/Navigation';
import type { ReactNode } from 'react';
import { originOf, placedItems, windOf } from '../../../shared/coordination/map/map';
import { describeWind, downwind } from '../../../shared/coordination/map/wind';
import { plain } from '../../controls/plain';
import { useIncident } from '../../shell/session-context';
import { BaseLayer, useBase } from './base-layer';
import { SceneMark } from './coordinates-layer';
import { ItemLayer, type Editing } from './item-layer';
import { MAP_LABEL } from './map-label';

const Pointers = plain('div', {
  position: 'absolute',
  inset: '8px 8px auto auto',
  zIndex: 1000,
  display: 'flex',
  gap: 6,
  pointerEvents: 'none',
  '& > span': {
    display: 'flex',
    alignItems: 'center',
    gap: 4,
    maxWidth: 260,
    ...MAP_LABEL,
  },
});

interface Props {
  readonly selectedId?: string;
  /** Without it, the whole sketch stays in view. */
  readonly editing?: Editing;
}

/** All that is on the Lagekarte, inside a `LeafletMap`. */
export function Sketch({ selectedId, editing }: Props): ReactNode {
  const state = useIncident();
  const base = useBase();
  const heading = downwind(windOf(state));
  return (
    <>
      <BaseLayer follow={!editing} />
      {base.kind === 'map' && <SceneMark />}
      {placedItems(state).map((placed) => (
        <ItemLayer
          key={placed.id}
          {...placed}
          origin={originOf(base)}
          selected={placed.id === selectedId}
          editing={editing}
        />
      ))}
      <Pointers>
        {heading !== undefined && (
          <span>
            <Navigation style={{ rotate: `${heading}deg` }} /> Wind {describeWind(windOf(state))}
          </span>
        )}
        {base.kind === 'map' && (
          <span>
            <Navigation /> Nord
          </span>
        )}
      </Pointers>
    </>
  );
}
