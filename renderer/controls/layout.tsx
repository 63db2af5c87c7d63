import { useId, type ComponentProps, type ReactNode } from 'react';
import { COLOURS, NARROW, NARROW_UP_TO } from '../shell/theme';
import { plain, type Sx } from './plain';

/** Fields side by side. */
export const FieldRow = plain('div', {
  display: 'flex',
  alignItems: 'center',
  gap: '12px 8px',
  [NARROW]: { flexWrap: 'wrap' },
});

/** Rows of fields beneath each other. */
export const FieldRows = plain('div', { display: 'grid', gap: 12, padding: '10px 10px 8px' });

const SideBySide = plain('div', {
  display: 'flex',
  gap: 8,
  flex: 1,
  minHeight: 0,
  minWidth: 0,
  [NARROW]: { flexDirection: 'column', flex: 'none' },
});

const sideBySideFrom = (width: number): Sx => ({
  [`@media (${width}px <= width <= ${NARROW_UP_TO}px)`]: {
    flexDirection: 'row',
    '&& > div': { flex: 'var(--share) 1 0' },
  },
});

/** Columns side by side. In a narrow window they stack, unless it is at least `roomFrom` pixels wide. */
export function Columns({
  roomFrom,
  ...props
}: ComponentProps<typeof SideBySide> & { readonly roomFrom?: number }): ReactNode {
  return <SideBySide sx={roomFrom ? sideBySideFrom(roomFrom) : undefined} {...props} />;
}

const Stacked = plain('div', {
  display: 'flex',
  flexDirection: 'column',
  gap: 8,
  flex: 'var(--share) 1 0',
  minWidth: 0,
  minHeight: 0,
  [NARROW]: { flex: 'none' },
});

/** `share` is its part of the width, as in `flex-grow`. */
export function Column({
  share = 1,
  sx,
  ...props
}: ComponentProps<typeof Stacked> & { readonly share?: number }): ReactNode {
  return <Stacked sx={{ '--share': share, ...sx }} {...props} />;
}

const Frame = plain('section', {
  display: 'flex',
  flexDirection: 'column',
  minWidth: 0,
  background: COLOURS.paper,
  border: `1px solid ${COLOURS.rule}`,
  borderRadius: 8,
  overflow: 'hidden',
  // The browser then keeps what it has painted of a panel in which nothing has changed.
  contain: 'paint',
  '&[data-size=fixed]': { flex: 'none' },
  '&[data-size=content]': { flex: '0 1 auto', minHeight: 80 },
  '&[data-size=rest]': {
    flex: '1 1 0',
    minHeight: 120,
    // A map or a chart has no height of its own.
    [NARROW]: {
      flex: 'none',
      minHeight: 0,
      maxHeight: '60dvh',
      '&:has([data-fills], .leaflet-container)': { height: 420, maxHeight: 'none' },
    },
  },
});

const Head = plain('div', {
  display: 'flex',
  alignItems: 'center',
  gap: 8,
  minHeight: 34,
  padding: '2px 10px',
  flex: 'none',
  whiteSpace: 'nowrap',
  '& > :where(h2)': { margin: 0, fontSize: 14, lineHeight: 1.3 },
  [NARROW]: { flexWrap: 'wrap' },
});

export const Spacer = plain('span', { flex: 1 });

/** A shadow at its lower edge says that there is more to scroll to. */
export const Scroller = plain('div', {
  flex: '1 1 auto',
  minHeight: 0,
  overflow: 'auto',
  // Where nothing else bounds a long list, all its rows would count as in view.
  '&:where([data-long=true])': { maxHeight: '100dvh' },
  background: `linear-gradient(transparent, ${COLOURS.paper} 40%) bottom / 100% 30px no-repeat local,
    linear-gradient(transparent, #80808070) bottom / 100% 12px no-repeat scroll`,
});

export const Faint = plain('span', { color: COLOURS.faint, fontSize: 12, fontWeight: 400 });
/** Goes to the next line as a whole, so that `PA Süd` is not torn and `1 Neuro` joins no name. */
export const FaintBlock = plain(Faint, { display: 'inline-block' });
export const Due = plain('span', { color: COLOURS.due, fontWeight: 700 });
export const Wrong = plain('span', { color: COLOURS.fault, fontWeight: 700 });

/** What an empty panel says to do first. */
export const Hint = plain('p', { margin: 0, padding: 10, color: COLOURS.faint, fontSize: 13 });

export const Key = plain('kbd', {
  padding: '0 4px',
  border: '1px solid',
  borderRadius: 4,
  font: 'inherit',
  fontSize: 11,
  fontWeight: 500,
  lineHeight: '16px',
});

interface PanelProps {
  readonly title: string;
  /** The key that takes the focus here. */
  readonly hotkey?: string;
  /** Shown in the head, after the title. */
  readonly tools?: ReactNode;
  /** `fixed` never shrinks, `content` shrinks if room is short, `rest` takes the remaining height. */
  readonly size?: 'fixed' | 'content' | 'rest';
  readonly children: ReactNode;
}

export function Panel({ title, hotkey, tools, size = 'rest', children }: PanelProps): ReactNode {
  const id = useId();
  return (
    <Frame aria-labelledby={id} data-size={size}>
      <Head>
        <h2 id={id}>{title}</h2>
        {hotkey && <Key>{hotkey}</Key>}
        {tools}
      </Head>
      {children}
    </Frame>
  );
}
