import Undo from '@mui/icons-material/Undo';
import { Button } from '@mui/material';
import { circleMarker, polyline, type Map as Leaflet, type LeafletMouseEvent } from 'leaflet';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { useHotkeys } from 'react-hotkeys-hook';
import { degreesAndMinutes, utmref } from '../../../shared/base/place/format-place';
import type { Place } from '../../../shared/base/place/place';
import { joined } from '../../../shared/base/text/phrases';
import { removeItem } from '../../../shared/coordination/map/commands';
import { describeSpot, placeOnMap, spotOf } from '../../../shared/coordination/map/coordinates';
import { placeOf, pointOf } from '../../../shared/coordination/map/geometry';
import { describeItem, ITEM_LABELS } from '../../../shared/coordination/map/item';
import { lastMapChange, originOf } from '../../../shared/coordination/map/map';
import { symbolNamed } from '../../../shared/coordination/map/symbols';
import type { IncidentState } from '../../../shared/engine/state';
import { locateIncident } from '../../../shared/scene/incident/commands';
import { strikeLine } from '../../../shared/scene/logbook/commands';
import { sectionName } from '../../../shared/scene/sections/section';
import { useCommands } from '../../controls/commands';
import { Column, Columns, Panel, Spacer } from '../../controls/layout';
import { useIncident, useSessionValue } from '../../shell/session-context';
import { showDocument } from '../../shell/show-document';
import { PositionsLayer } from '../radio/positions-layer';
import { showAll, useBase } from './base-layer';
import { BaseMenu } from './base-menu';
import { PointerReadout } from './coordinates-layer';
import { ItemBar } from './item-bar';
import { LeafletMap, useLayers, useLeaflet } from './leaflet-map';
import { Palette } from './palette';
import { Sketch } from './sketch';
import { takesPoints } from './tool';
import { useDrawing, type Drawing } from './use-drawing';
import { WindPanel } from './wind-fields';

/** Turns clicks and drops into points, and shows the corners so far. */
function Pen({
  origin,
  drawing,
}: {
  readonly origin: Place;
  readonly drawing: Drawing;
}): ReactNode {
  const leaflet = useLeaflet();
  const { points, put, finish, tool } = drawing;
  useEffect(() => {
    const listening = new AbortController();
    const click = ({ latlng }: LeafletMouseEvent): void => put(pointOf(origin, latlng));
    const drop = (event: DragEvent): void => {
      event.preventDefault();
      if (event.type === 'drop' && tool) put(pointOf(origin, leaflet.mouseEventToLatLng(event)));
    };
    const handlers = { click, dblclick: finish };
    leaflet.on(handlers);
    for (const type of ['dragover', 'drop'] as const)
      leaflet.getContainer().addEventListener(type, drop, { signal: listening.signal });
    return () => {
      leaflet.off(handlers);
      listening.abort();
    };
  });
  useLayers(
    useCallback(() => {
      const places = points.map((point) => placeOf(origin, point));
      const look = { color: '#6234c4', weight: 2, interactive: false };
      return [
        polyline(places, look),
        ...places.map((place) => circleMarker(place, { ...look, radius: 4 })),
      ];
    }, [origin, points]),
  );
  return null;
}

function hintFor(
  state: IncidentState,
  { tool, selected }: Drawing,
  clicked: Place | undefined,
): string {
  const spot = selected && spotOf(state, selected);
  if (selected)
    return joined([describeItem(state, selected.item), spot && describeSpot(spot)], ' · ');
  if (clicked) return `${utmref(clicked)} · ${degreesAndMinutes(clicked)}`;
  if (!tool)
    return 'Abschnitte und Zeichen auf die Karte ziehen. Ziehen verschiebt, ein Klick ändert oder entfernt.';
  if (tool.kind === 'section')
    return `${sectionName(state, tool.sectionId)}: auf die Karte klicken.`;
  if (tool.kind === 'symbol') return `${symbolNamed(tool.symbol).label}: auf die Karte klicken.`;
  return `${ITEM_LABELS[tool.kind]}: ${takesPoints(tool) ? 'Punkt für Punkt klicken, dann Enter.' : 'auf die Karte klicken.'}`;
}

function UndoButton(): ReactNode {
  const { act } = useCommands();
  const last = lastMapChange(useIncident());
  const ready = useSessionValue(({ outbox }) => outbox.snapshot.items.length === 0);
  const undo = (): void => {
    if (last && ready) act(strikeLine.with({ lineId: last.id, reason: 'Rückgängig' }));
  };
  useHotkeys('mod+z', undo);
  return (
    <Button startIcon={<Undo />} title={last?.text} disabled={!last || !ready} onClick={undo}>
      Rückgängig
    </Button>
  );
}

/** Keep palette and map side by side on a tablet too, so that both are in view for dragging. */
const SIDE_BY_SIDE = {
  '@media (min-width: 700px) and (max-width: 1100px)': {
    height: 'max(460px, 100dvh - 340px)',
    flexDirection: 'row',
    '& > div:first-of-type': { flex: '3 1 0' },
    '& > div:last-of-type': { flex: '1 1 0', minWidth: 225 },
    '& section[data-size=rest]': { flex: '1 1 0', maxHeight: 'none' },
  },
};

export function MapScreen(): ReactNode {
  const state = useIncident();
  const base = useBase();
  const origin = originOf(base);
  const drawing = useDrawing();
  const clicked = drawing.clicked && placeOnMap(base, drawing.clicked);
  const { act } = useCommands();
  const reviewing = useSessionValue(({ reviewedAt }) => reviewedAt !== undefined);
  const [leaflet, setLeaflet] = useState<Leaflet>();
  const { tool, selected, pick, put, finish } = drawing;
  const remove = (): void => selected && act(removeItem.with({ itemId: selected.id }));
  useHotkeys('escape', () => pick(), { enableOnFormTags: true });
  useHotkeys('delete', remove);
  // Enter must also finish while the focus is on the map, as it is after a click.
  useHotkeys(
    'enter',
    ({ target }) => target === leaflet?.getContainer() && takesPoints(tool) && finish(),
  );

  const putsAtOnce = tool && !takesPoints(tool);
  const submit = (): void =>
    putsAtOnce && leaflet ? put(pointOf(origin, leaflet.getCenter())) : finish();
  const toolAction = putsAtOnce ? 'In die Mitte' : 'Fertig';
  const ownAction = selected && selected.item.kind !== 'section' ? 'Übernehmen' : '';
  const tools = (
    <>
      {(['route', 'area', 'zone', 'label'] as const).map((kind) => (
        <Button
          key={kind}
          variant={tool?.kind === kind ? 'contained' : 'outlined'}
          aria-pressed={tool?.kind === kind}
          onClick={() => pick(tool?.kind === kind ? undefined : { kind })}
          sx={{ py: 0.25 }}
        >
          {ITEM_LABELS[kind]}
        </Button>
      ))}
      <UndoButton />
      <Spacer />
      {/* No button element, which a review would disable. */}
      <Button component="span" onClick={() => leaflet && showAll(leaflet, state)}>
        Alles zeigen
      </Button>
      <BaseMenu leaflet={leaflet} />
      <Button onClick={() => showDocument('lagekarte')}>Drucken</Button>
    </>
  );
  return (
    <Columns sx={SIDE_BY_SIDE}>
      <Column share={4}>
        <Panel title="Lagekarte" tools={tools}>
          <LeafletMap controls drawing={tool !== undefined} onReady={setLeaflet}>
            {base.kind === 'map' && <PointerReadout clicked={clicked} />}
            <Sketch selectedId={selected?.id} editing={reviewing ? undefined : drawing.editing} />
            <Pen origin={origin} drawing={drawing} />
            <PositionsLayer />
          </LeafletMap>
          <ItemBar
            kind={tool?.kind ?? selected?.item.kind}
            hint={hintFor(state, drawing, clicked)}
            form={drawing.form}
            action={tool ? toolAction : ownAction}
            onSubmit={submit}
          >
            {selected && (
              <Button variant="outlined" onClick={remove}>
                Entfernen
              </Button>
            )}
            {clicked && (
              <Button
                variant="outlined"
                onClick={() =>
                  act(locateIncident.with({ place: clicked, source: 'map' }), {
                    done: () => pick(),
                  })
                }
              >
                Hier ist die Einsatzstelle
              </Button>
            )}
            {tool && <Button onClick={() => pick()}>Abbrechen</Button>}
          </ItemBar>
        </Panel>
      </Column>
      <Column share={1.15}>
        <Palette tool={tool} onPick={pick} />
        <WindPanel />
      </Column>
    </Columns>
  );
}
