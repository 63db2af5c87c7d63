import { z } from 'zod';
import { id, name, optionalName } from '../../base/fields';
import { joined } from '../../base/text/phrases';
import type { IncidentState } from '../../engine/state';
import { sectionName } from '../../scene/sections/section';
import { boxAround, cornersOf, pointSchema, type Point } from './geometry';
import { symbolNamed } from './symbols';

export const TONES = ['plain', 'danger', 'closed'] as const;
export type Tone = (typeof TONES)[number];

/** No triage colour, and told apart on a black-and-white print too. */
export const TONE_LOOKS: Readonly<
  Record<Tone, { label: string; colour: string; weight: number; dashes: string }>
> = {
  plain: { label: 'allgemein', colour: '#1a1a1a', weight: 2.5, dashes: '' },
  danger: { label: 'Gefahr', colour: '#d95f00', weight: 5, dashes: '' },
  closed: { label: 'Absperrung', colour: '#6234c4', weight: 3, dashes: '9 7' },
};

const drawn = { label: optionalName.default(''), tone: z.enum(TONES).default('plain') };
const points = (least: number): z.ZodArray<typeof pointSchema> =>
  z
    .array(pointSchema)
    .min(least, `Dafür braucht es mindestens ${least} Punkte.`)
    .max(500, 'Höchstens 500 Punkte.');

export const itemSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('section'), sectionId: id, at: pointSchema }),
  z.strictObject({ kind: z.literal('symbol'), symbol: name, at: pointSchema, label: drawn.label }),
  z.strictObject({ kind: z.literal('label'), at: pointSchema, label: name }),
  z.strictObject({ kind: z.literal('route'), points: points(2), ...drawn }),
  z.strictObject({ kind: z.literal('area'), points: points(3), ...drawn }),
  z.strictObject({
    kind: z.literal('zone'),
    at: pointSchema,
    radius: z
      .number('Bitte den Radius in Metern.')
      .min(1, 'Der Radius ist mindestens 1 m.')
      .max(50_000, 'Der Radius ist höchstens 50.000 m.'),
    ...drawn,
  }),
]);
export type Item = z.output<typeof itemSchema>;

export const ITEM_LABELS = { route: 'Weg', area: 'Fläche', zone: 'Zone', label: 'Text' } as const;

export const CAPTION_LENGTH = 32;

/** What stands beside it on the map. */
export function captionOf(state: IncidentState, item: Item): string {
  if (item.kind === 'section') return sectionName(state, item.sectionId);
  return joined([item.label, item.kind === 'zone' && `${Math.round(item.radius)} m`], ' · ');
}

export function describeItem(state: IncidentState, item: Item): string {
  if (item.kind === 'section') return captionOf(state, item);
  const what = item.kind === 'symbol' ? symbolNamed(item.symbol).label : ITEM_LABELS[item.kind];
  const tone = 'tone' in item && item.tone !== 'plain' && `(${TONE_LOOKS[item.tone].label})`;
  return joined([what, captionOf(state, item), tone], ' ');
}

/** The points that bound it. */
export function outlineOf(item: Item): readonly Point[] {
  if ('points' in item) return item.points;
  const size = item.kind === 'zone' ? 2 * item.radius : 0;
  return cornersOf({ centre: item.at, width: size, height: size });
}

/** Where its symbol or caption stands. A zone's centre is left free for what is there. */
export function anchorOf(item: Item): Point {
  if (item.kind === 'zone') return { x: item.at.x, y: item.at.y - item.radius };
  if (!('points' in item)) return item.at;
  const middle = Math.floor(item.points.length / 2);
  return boxAround(item.kind === 'area' ? item.points : item.points.slice(middle - 1, middle + 1))
    .centre;
}

/** The same item with its anchor at another point. */
export function movedTo(item: Item, target: Point): Item {
  const from = anchorOf(item);
  const shift = ({ x, y }: Point): Point => ({
    x: Math.round((x + target.x - from.x) * 10) / 10,
    y: Math.round((y + target.y - from.y) * 10) / 10,
  });
  return 'points' in item
    ? { ...item, points: item.points.map(shift) }
    : { ...item, at: shift(item.at) };
}
