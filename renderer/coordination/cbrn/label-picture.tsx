import type { ReactNode } from 'react';
import type { LabelCode } from '../../../shared/coordination/cbrn/hazard-labels';

const RED = '#e1251b';
const YELLOW = '#ffdd00';
const GREEN = '#1fa055';
const BLUE = '#2f7fd6';
const ORANGE = '#f7931e';

/** Simplified, on a square of 24. `fill` is painted with the even-odd rule, `line` is stroked. */
const SYMBOLS = {
  flame: {
    fill: 'M12 1c1 4 4 5 4 9l2-3c3 5 3 12-6 13C4 19 3 13 6 8l2 3c0-4 3-6 4-10Zm0 11c-3 3-3 6 0 7 3-1 3-4 0-7Z',
    line: 'M5 22.5h14',
  },
  oxidiser: {
    fill: 'M12 0c1 3 3 4 3 6l2-2c3 4 3 8 1 11a6 6 0 0 0-12 0C4 12 4 8 7 4l2 2c0-2 2-3 3-6Z',
    line: 'M12 10a5 5 0 1 0 .01 0M5 22.5h14',
  },
  skull: {
    fill: 'M12 1c8 0 8 9 4 11v3H8v-3C4 10 4 1 12 1ZM9.3 6a1.8 1.8 0 1 0 .01 0Zm5.4 0a1.8 1.8 0 1 0 .01 0Z',
    line: 'M3 15l18 7M21 15L3 22',
  },
  cylinder: { fill: 'M1 15l16-5q3 0 3 1l3-1 1 3-3 1q0 2-2 2L3 21Z', line: '' },
  bomb: {
    fill: 'M12 16l5-3a6 6 0 1 1-8-1Z',
    line: 'M12 10V1M8 9L4 3M16 10l5-7M19 13l4-3M5 12L1 9',
  },
  corrosion: {
    fill: 'M1 18h3l2 2 2-2h3v4H1Zm12 0h3l2 2 2-2 3-2v6H13ZM6 9c-3 5 3 5 0 0Zm12 0c-3 5 3 5 0 0Z',
    line: 'M1 3l6 3M23 3l-6 3',
  },
  exclamation: { fill: 'M9 1h6l-1.5 15h-3Zm3 17a2.5 2.5 0 1 0 .01 0Z', line: '' },
  health: {
    fill: 'M12 0a4 4 0 1 0 .01 0ZM9 9h6l6 3v6l-9 6-9-6v-6Zm3 2l-1 3-4-1 3 3-2 3 3-1 1 3 1-3 3 1-2-3 3-3-4 1Z',
    line: '',
  },
  environment: {
    fill: 'M9 19q5-5 10-1l4-2v6l-4-2q-5 4-10-1Z',
    line: 'M6 15V2M6 10L2 6M6 8l5-4M1 15h12',
  },
  infection: {
    fill: '',
    line: 'M9 2a5.5 5.5 0 1 0 6 0M2 14a5.5 5.5 0 1 1 3 7M22 14a5.5 5.5 0 1 0-3 7',
  },
  radiation: {
    fill: 'M12 10a2 2 0 1 0 .01 0ZM9 12H1a11 11 0 0 1 5.5-9.5l4 7Zm6 0h8a11 11 0 0 0-5.5-9.5l-4 7Zm-4.5 2.5l-4 7a11 11 0 0 0 11 0l-4-7Z',
    line: '',
  },
} as const;

interface Look {
  readonly symbol?: keyof typeof SYMBOLS;
  readonly top?: string;
  /** As the top, if left out. */
  readonly bottom?: string;
  readonly stripes?: string;
}

const LOOKS: Readonly<Record<LabelCode, Look>> = {
  'ADR 1': { symbol: 'bomb', top: ORANGE },
  'ADR 2.1': { symbol: 'flame', top: RED },
  'ADR 2.2': { symbol: 'cylinder', top: GREEN },
  'ADR 2.3': { symbol: 'skull' },
  'ADR 3': { symbol: 'flame', top: RED },
  'ADR 4.1': { symbol: 'flame', stripes: RED },
  'ADR 4.2': { symbol: 'flame', bottom: RED },
  'ADR 4.3': { symbol: 'flame', top: BLUE },
  'ADR 5.1': { symbol: 'oxidiser', top: YELLOW },
  'ADR 5.2': { symbol: 'flame', top: RED, bottom: YELLOW },
  'ADR 6.1': { symbol: 'skull' },
  'ADR 6.2': { symbol: 'infection' },
  'ADR 7': { symbol: 'radiation', top: YELLOW, bottom: 'white' },
  'ADR 8': { symbol: 'corrosion', bottom: 'black' },
  'ADR 9': { stripes: 'black' },
  GHS01: { symbol: 'bomb' },
  GHS02: { symbol: 'flame' },
  GHS03: { symbol: 'oxidiser' },
  GHS04: { symbol: 'cylinder' },
  GHS05: { symbol: 'corrosion' },
  GHS06: { symbol: 'skull' },
  GHS07: { symbol: 'exclamation' },
  GHS08: { symbol: 'health' },
  GHS09: { symbol: 'environment' },
};

const DIAMOND = 'M30 2L58 30 30 58 2 30Z';

/** Seven upright stripes, over the whole diamond or its upper half. */
function stripesPath(whole: boolean): string {
  const stripes = [-21, -14, -7, 0, 7, 14, 21].map((offset) => {
    const reach = 27 - Math.abs(offset);
    return `M${30 + offset} ${30 - reach}v${whole ? 2 * reach : reach}`;
  });
  return stripes.join('');
}

/** A label shows its class alone, except in class 5. */
const figureOn = (code: LabelCode): string => /5\.\d|\d/.exec(code)?.[0] ?? '';

/** A likeness to recognise a label by. Its words always stand beside it. */
export function LabelPicture({ code }: { readonly code: LabelCode }): ReactNode {
  const { symbol, top = 'white', bottom = top, stripes } = LOOKS[code];
  const isGhs = code.startsWith('GHS');
  return (
    <svg viewBox="0 0 60 60" width={46} height={46} aria-hidden style={{ flex: 'none' }}>
      <path d={DIAMOND} fill={top} />
      <path d="M58 30L30 58 2 30Z" fill={bottom} />
      {stripes && <path d={stripesPath(symbol !== undefined)} stroke={stripes} strokeWidth={3.5} />}
      <path d={DIAMOND} fill="none" stroke={isGhs ? RED : '#555'} strokeWidth={isGhs ? 4 : 1} />
      {symbol && (
        <g transform={isGhs ? 'translate(17 16) scale(1.08)' : 'translate(20.5 11) scale(0.8)'}>
          <path d={SYMBOLS[symbol].fill} fillRule="evenodd" />
          <path d={SYMBOLS[symbol].line} fill="none" stroke="black" strokeWidth={2} />
        </g>
      )}
      {!isGhs && (
        <text
          x={30}
          y={47}
          textAnchor="middle"
          fontSize={14}
          fontWeight={700}
          fill={bottom === 'black' ? 'white' : 'black'}
        >
          {figureOn(code)}
        </text>
      )}
    </svg>
  );
}
