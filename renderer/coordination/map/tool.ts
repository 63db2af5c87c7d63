import { parseOrRefuse } from '../../../shared/base/refusal';
import type { Point } from '../../../shared/coordination/map/geometry';
import { itemSchema, type Item } from '../../../shared/coordination/map/item';

/** What the next click on the map draws. */
export type Tool =
  | { readonly kind: 'section'; readonly sectionId: string }
  | { readonly kind: 'symbol'; readonly symbol: string }
  | { readonly kind: 'label' | 'zone' | 'route' | 'area' };

export type Looks = Record<'label' | 'tone' | 'radius', string>;

export const takesPoints = (tool: Tool | undefined): boolean =>
  tool?.kind === 'route' || tool?.kind === 'area';

export const sameTool = (a: Tool | undefined, b: Tool): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

/** `1.500` is fifteen hundred, and `7,5` has a decimal comma. */
export function readMetres(typed: string): number {
  const plain = typed
    .replace(/\s*m$/, '')
    .replace(/\.(?=\d{3}\b)/g, '')
    .replace(',', '.');
  return plain.trim() === '' ? NaN : Number(plain);
}

/** Builds a map item from a shape and the form's fields. */
export function withLooks(
  shape: Tool & ({ at: Point } | { points: readonly Point[] }),
  looks: Looks,
): Item {
  const { label, tone } = looks;
  const fieldsByKind = {
    section: {},
    symbol: { label },
    label: { label },
    route: { label, tone },
    area: { label, tone },
    zone: { label, tone, radius: readMetres(looks.radius) },
  };
  return parseOrRefuse(itemSchema, { ...shape, ...fieldsByKind[shape.kind] });
}
