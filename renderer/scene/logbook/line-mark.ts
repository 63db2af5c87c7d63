import { createContext, type ReactNode } from 'react';
import type { Line } from '../../../shared/record/line';

/** Lets a higher area add a mark beneath a typed line's text. */
export const LineMark = createContext<(line: Line) => ReactNode>(() => null);
