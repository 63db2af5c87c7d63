import { type CSSObject, type SxProps, type Theme } from '@mui/material';
import { createElement, type ComponentProps, type ElementType, type ReactNode } from 'react';
import { addClass } from '../shell/styles';
import { theme } from '../shell/theme';

/** What MUI takes as `sx`, but neither a function nor a list. */
export type Sx = Exclude<SxProps<Theme>, readonly unknown[] | ((theme: Theme) => unknown)>;

interface Styling {
  readonly className?: string;
  /** Each distinct value adds a class for good, so what varies freely belongs in `style`. */
  readonly sx?: Sx;
}

const classesBySx = new Map<string, string>();

function classOf(sx: Sx): string {
  const key = JSON.stringify(sx);
  const name = classesBySx.get(key) ?? addClass(theme.unstable_sx(sx));
  classesBySx.set(key, name);
  return name;
}

/**
 * An element with a fixed look, on a tag or on another such element. Its class is made once, whereas
 * MUI's `styled` works it out anew for each element at each render.
 */
export function plain<Base extends ElementType>(
  base: Base,
  style: CSSObject,
): (props: ComponentProps<Base> & Styling) => ReactNode {
  const fixed = addClass(style);
  return function Plain({ sx, className, ...props }: Styling) {
    const classes = [fixed, sx && classOf(sx), className].filter(Boolean).join(' ');
    return createElement(base, { ...props, className: classes });
  };
}
