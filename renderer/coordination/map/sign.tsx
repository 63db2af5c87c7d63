import type { ReactNode } from 'react';
import type { TaktischesZeichen } from 'taktische-zeichen-core';
import { drawingOf } from '../../../shared/coordination/map/symbols';

export function Sign({
  sign,
  height,
}: {
  readonly sign: TaktischesZeichen;
  readonly height: number;
}): ReactNode {
  const { svg, aspect } = drawingOf(sign);
  const source = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  return <img src={source} alt="" height={height} width={height * aspect} draggable={false} />;
}
