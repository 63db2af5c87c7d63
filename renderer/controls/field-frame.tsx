import type { ComponentProps, CSSProperties, ReactNode } from 'react';
import { COLOURS } from '../shell/theme';
import { plain } from './plain';

export interface Sizing {
  /** In pixels. Without it the field takes a share of the room that is left. */
  readonly width?: number;
  readonly grow?: number;
}

const sizing = ({ width, grow = 1 }: Sizing): CSSProperties =>
  width === undefined
    ? { flex: `${grow} 1 0`, minWidth: 'var(--least-width, 96px)' }
    : { flex: 'none', width };

const INPUT = '& > :is(input, select, textarea)';

const Frame = plain('div', {
  '--edge': 'rgba(var(--mui-palette-common-onBackgroundChannel) / 0.23)',
  '--accent': COLOURS.faint,
  position: 'relative',
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  alignContent: 'start',
  '&:hover': { '--edge': COLOURS.ink },
  '&:focus-within': { '--edge': 'var(--mui-palette-primary-main)', '--accent': 'var(--edge)' },
  '&[data-faulty=true]': { '--edge': COLOURS.fault, '--accent': COLOURS.fault },
  '& > label': {
    position: 'absolute',
    top: -9,
    left: 9,
    maxWidth: 'calc(100% - 12px)',
    padding: '0 5px',
    // Its lower part covers the edge, and its upper part leaves the ground as it is.
    background: `linear-gradient(transparent 8px, ${COLOURS.paper} 8px 12px, transparent 12px)`,
    color: 'var(--accent)',
    fontSize: 11.25,
    lineHeight: '16px',
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
    userSelect: 'none',
  },
  [INPUT]: {
    width: '100%',
    margin: 0,
    padding: '7.5px 13px',
    border: '1px solid var(--edge)',
    borderRadius: 6,
    outline: 0,
    background: COLOURS.paper,
    color: COLOURS.ink,
    font: 'inherit',
    fontSize: 14,
    fontWeight: 400,
    lineHeight: '20px',
    '&:focus': { boxShadow: 'inset 0 0 0 1px var(--edge)' },
    '&::placeholder': { color: COLOURS.faint, opacity: 0.85 },
  },
  '& > [role=combobox]': { paddingRight: 9, textOverflow: 'ellipsis' },
  '& > textarea': { resize: 'none', fieldSizing: 'content' },
  '&[data-list=true] > select': {
    appearance: 'none',
    paddingRight: 31,
    textOverflow: 'ellipsis',
    cursor: 'pointer',
  },
  '&[data-list=true]::after': {
    content: '""',
    position: 'absolute',
    top: 16,
    right: 13,
    border: '5px solid transparent',
    borderTopColor: COLOURS.faint,
    pointerEvents: 'none',
  },
});

interface Props extends Sizing, ComponentProps<typeof Frame> {
  readonly label: string;
  readonly inputId: string;
  readonly faulty?: boolean;
}

/**
 * The label and the edge of the input inside it. It looks like MUI's text field at a tenth of the
 * cost, which counts where every entry clears a form and moves the focus.
 */
export function FieldFrame(props: Props): ReactNode {
  const { label, inputId, faulty, width, grow, children, ...rest } = props;
  return (
    <Frame {...rest} data-faulty={faulty} style={sizing({ width, grow })}>
      <label id={`${inputId}-label`} htmlFor={inputId}>
        {label}
      </label>
      {children}
    </Frame>
  );
}
