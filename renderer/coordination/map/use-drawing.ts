import { useEffect, useMemo, useState } from 'react';
import { z } from 'zod';
import { drawItem } from '../../../shared/coordination/map/commands';
import { distance, pointSchema, type Point } from '../../../shared/coordination/map/geometry';
import { placedItems, type Placed } from '../../../shared/coordination/map/map';
import { useCommands } from '../../controls/commands';
import { useForm, type Form } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { useIncident, useSession } from '../../shell/session-context';
import { readStored, store } from '../../shell/stored';
import type { Editing } from './item-layer';
import { takesPoints, withLooks, type Looks, type Tool } from './tool';

export interface Drawing {
  readonly tool: Tool | undefined;
  readonly selected: Placed | undefined;
  /** The corners of a route or area so far. */
  readonly points: readonly Point[];
  /** Where the bare map was clicked with no tool picked. */
  readonly clicked: Point | undefined;
  readonly form: Form<Looks>;
  readonly editing: Editing;
  /** Picks a tool. Without one, it also clears the selection. */
  readonly pick: (tool?: Tool) => void;
  readonly put: (at: Point) => void;
  /** Ends a route or area, or applies the fields to what is selected. */
  readonly finish: () => void;
}

const unfinishedSchema = z.object({
  tool: z.object({ kind: z.enum(['route', 'area']) }),
  points: z.array(pointSchema),
});

export function useDrawing(): Drawing {
  const { submit, act } = useCommands();
  const draft = `draft/${useSession().key}/map-points`;
  const [{ tool, selectedId, points, clicked }, set] = useState<{
    tool?: Tool;
    selectedId?: string;
    clicked?: Point;
    points: Point[];
  }>(() => readStored(draft, unfinishedSchema) ?? { points: [] });
  useEffect(
    () => store(draft, points.length > 0 ? { tool, points } : undefined),
    [draft, tool, points],
  );
  const selected = placedItems(useIncident()).find(({ id }) => id === selectedId);
  const item = selected?.item;
  const form = useForm<Looks>(`map/${selectedId ?? 'new'}`, {
    label: item && 'label' in item ? item.label : '',
    tone: item && 'tone' in item ? item.tone : tool?.kind === 'zone' ? 'danger' : 'plain',
    radius: item?.kind === 'zone' ? String(item.radius) : '50',
  });
  const editing = useMemo<Editing>(
    () => ({
      select: (id) => set({ selectedId: id, points: [] }),
      change: ({ id, item: changed }) => act(drawItem.with({ itemId: id, item: changed })),
    }),
    [act],
  );
  const save = (shape: Parameters<typeof withLooks>[0]): void =>
    form.submitting((looks) => {
      submit(drawItem.with({ itemId: selected?.id, item: withLooks(shape, looks) }));
      form.reset();
      set({ points: [] });
    })();

  return {
    ...{ tool, selected, points, clicked, form, editing },
    pick(picked) {
      // Changing tools saves the points clicked so far. Only Abbrechen and Esc discard them.
      if (picked && tool && points.length > 1) save({ ...tool, points });
      set({ tool: picked, points: [] });
      if (picked) setTimeout(() => focusArea('map-item'));
    },
    put(at) {
      const last = points.at(-1);
      if (!tool) set({ points: [], clicked: at });
      else if (!takesPoints(tool)) save({ ...tool, at });
      else if (!last || distance(last, at) > 0) set({ tool, points: [...points, at] });
    },
    finish() {
      if (item) save(item);
      else if (tool && takesPoints(tool)) save({ ...tool, points });
    },
  };
}
