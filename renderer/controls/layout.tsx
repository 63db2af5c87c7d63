import { styled, Typography } from '@mui/material';
import { useId, type ReactNode } from 'react';
import { COLOURS, NARROW } from '../shell/theme';

/** Fields side by side. */
export const FieldRow = styled('div')({
  display: 'flex',
  alignItems: 'center',
  gap: '12px 8px',
  [NARROW]: { flexWrap: 'wrap' },
});

/** Rows of fields beneath each other. */
export const FieldRows = styled('div')({ display: 'grid', gap: 12, padding: '10px 10px 8px' });

/** Columns side by side. In a narrow window they stack, unless it is at least `roomFrom` pixels wide. */
export const Columns = styled('div', {
  shouldForwardProp: (prop) => prop !== 'roomFrom' && prop !== 'sx',
})<{ roomFrom?: number }>(({ roomFrom }) => ({
  display: 'flex',
  gap: 8,
  flex: 1,
  minHeight: 0,
  minWidth: 0,
  [NARROW]: {
    flexDirection: 'column',
    flex: 'none',
    ...(roomFrom && {
      [`@media (min-width: ${roomFrom}px)`]: {
        flexDirection: 'row',
        '&& > div': { flex: 'var(--share) 1 0' },
      },
    }),
  },
}));

/** `share` is its part of the width, as in `flex-grow`. */
export const Column = styled('div', { shouldForwardProp: (prop) => prop !== 'share' })<{
  share?: number;
}>(({ share = 1 }) => ({
  display: 'flex',
  flexDirection: 'column',
  gap: 8,
  '--share': share,
  flex: 'var(--share) 1 0',
  minWidth: 0,
  minHeight: 0,
  [NARROW]: { flex: 'none' },
}));

const Frame = styled('section')({
  display: 'flex',
  flexDirection: 'column',
  minWidth: 0,
  background: COLOURS.paper,
  border: `1px solid ${COLOURS.rule}`,
  borderRadius: 8,
  overflow: 'hidden',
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

const Head = styled('div')({
  display: 'flex',
  alignItems: 'center',
  gap: 8,
  minHeight: 34,
  padding: '2px 10px',
  flex: 'none',
  whiteSpace: 'nowrap',
  [NARROW]: { flexWrap: 'wrap' },
});

export const Spacer = styled('span')({ flex: 1 });

/** A shadow at its lower edge says that there is more to scroll to. */
export const Scroller = styled('div')({
  flex: '1 1 auto',
  minHeight: 0,
  overflow: 'auto',
  background: `linear-gradient(transparent, ${COLOURS.paper} 40%) bottom / 100% 30px no-repeat local,
    linear-gradient(transparent, #80808070) bottom / 100% 12px no-repeat scroll`,
});

export const Faint = styled('span')({ color: COLOURS.faint, fontSize: 12, fontWeight: 400 });
export const Due = styled('span')({ color: COLOURS.due, fontWeight: 700 });
export const Wrong = styled('span')({ color: COLOURS.fault, fontWeight: 700 });

/** What an empty panel says to do first. */
export const Hint = styled('p')({ margin: 0, padding: 10, color: COLOURS.faint, fontSize: 13 });

export const Key = styled('kbd')({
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
        <Typography id={id} variant="h2">
          {title}
        </Typography>
        {hotkey && <Key>{hotkey}</Key>}
        {tools}
      </Head>
      {children}
    </Frame>
  );
}
