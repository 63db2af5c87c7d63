import { Typography } from '@mui/material';
import type { Map as Leaflet } from 'leaflet';
import { useRef, type ReactNode } from 'react';
import { messageOf, Refusal } from '../../../shared/base/refusal';
import { joined } from '../../../shared/base/text/phrases';
import { chooseBase } from '../../../shared/coordination/map/commands';
import { placeOf, pointOf } from '../../../shared/coordination/map/geometry';
import { baseOf, extentOf, type Base } from '../../../shared/coordination/map/map';
import { covers } from '../../../shared/coordination/map/map-files';
import { incidentPlace } from '../../../shared/scene/incident/incident';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FileInput } from '../../controls/file-button';
import { FormDialog } from '../../controls/form-dialog';
import { FieldRow } from '../../controls/layout';
import { MenuButton, type MenuEntry } from '../../controls/menu-button';
import { PlaceField, placeText, typedPlace } from '../../controls/place-field';
import { useDialog } from '../../controls/use-dialog';
import { useForm } from '../../controls/use-form';
import { useIncident, useSession } from '../../shell/session-context';
import { attach } from '../attachments/attach';
import { readMetres } from './tool';
import { useMapFiles } from './use-map-files';

interface Closing {
  readonly onClose: () => void;
}

function PlaceDialog({ onClose }: Closing): ReactNode {
  const { submit } = useCommands();
  const { value, problem } = useMapFiles();
  const usable = value?.files.filter(({ bounds }) => bounds) ?? [];
  const scene = incidentPlace(useIncident());
  const form = useForm(null, { place: placeText(scene) });
  const save = form.submitting(({ place }) => {
    const [west, south, east, north] = usable[0]?.bounds ?? [];
    if (west === undefined || south === undefined || east === undefined || north === undefined)
      throw new Refusal(
        'Auf diesem Rechner liegt keine Karte. Sie wird unter Stammdaten, Karten hinterlegt.',
      );
    const origin = typedPlace(place, scene) ?? { lat: (south + north) / 2, lng: (west + east) / 2 };
    if (!usable.some((file) => covers(file, origin)))
      throw new Refusal('Diese Stelle liegt außerhalb der Karten auf diesem Rechner.');
    submit(chooseBase.with({ base: { kind: 'map', origin } }));
    onClose();
  });
  const broken =
    value?.files.map(
      ({ name, problem: fileProblem }) => fileProblem && `${name}: ${fileProblem}`,
    ) ?? [];
  return (
    <FormDialog
      title="Karte als Hintergrund"
      action="Karte zeigen"
      onSubmit={save}
      onClose={onClose}
    >
      <Typography>
        Ohne Koordinaten öffnet die Mitte der Karte. Schon Gezeichnetes holen Sie danach mit „Skizze
        in die Bildmitte“ an die Einsatzstelle.
      </Typography>
      <Typography color="error">{joined([problem, ...broken], ' ')}</Typography>
      <FieldRow>
        <PlaceField {...form.field('place')} near={scene} autoFocus />
      </FieldRow>
    </FormDialog>
  );
}

function WidthDialog({
  base,
  onClose,
}: Closing & { readonly base: Extract<Base, { kind: 'image' }> }): ReactNode {
  const { submit } = useCommands();
  const form = useForm(null, { width: String(base.width) });
  const save = form.submitting(({ width }) => {
    submit(chooseBase.with({ base: { ...base, width: readMetres(width) } }));
    onClose();
  });
  return (
    <FormDialog title="Breite des Bildes" action="Übernehmen" onSubmit={save} onClose={onClose}>
      <Typography>
        Danach richtet sich die Größe der Zonen. Am besten vor dem Zeichnen angeben.
      </Typography>
      <FieldRow>
        <Field
          {...form.field('width')}
          label="Das Bild zeigt in der Breite, in m"
          numeric
          autoFocus
        />
      </FieldRow>
    </FormDialog>
  );
}

export function BaseMenu({ leaflet }: { readonly leaflet: Leaflet | undefined }): ReactNode {
  const state = useIncident();
  const session = useSession();
  const { act, notify } = useCommands();
  const [dialog, open] = useDialog();
  const input = useRef<HTMLInputElement>(null);
  const base = baseOf(state);
  const items: MenuEntry[] = [
    { label: 'Raster', run: () => act(chooseBase.with({ base: { kind: 'grid' } })) },
    {
      label: 'Plan oder Foto …',
      detail: 'bleibt im Einsatz: ohne Personen',
      run: () => input.current?.click(),
    },
    { label: 'Karte …', run: () => open((close) => <PlaceDialog onClose={close} />) },
  ];
  if (base.kind === 'image') {
    const run = (): void => open((close) => <WidthDialog base={base} onClose={close} />);
    items.push({ label: 'Breite des Bildes …', detail: `${base.width} m`, run });
  }
  if (base.kind === 'map' && leaflet) {
    const run = (): void => {
      const from = extentOf(state).centre;
      const to = pointOf(base.origin, leaflet.getCenter());
      const origin = placeOf(base.origin, { x: to.x - from.x, y: to.y - from.y });
      act(chooseBase.with({ base: { kind: 'map', origin } }));
    };
    items.push({ label: 'Skizze in die Bildmitte', run });
  }
  return (
    <>
      <MenuButton label="Hintergrund" items={items} />
      <FileInput
        ref={input}
        accept="image/png,image/jpeg"
        onFile={(file) =>
          void attach(session, file, { use: 'background' }).catch((error: unknown) =>
            notify(messageOf(error)),
          )
        }
      />
      {dialog}
    </>
  );
}
