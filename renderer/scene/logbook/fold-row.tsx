import ChevronRight from '@mui/icons-material/ChevronRight';
import ExpandMore from '@mui/icons-material/ExpandMore';
import { useMemo, type ReactNode } from 'react';
import { summaryOf, type Fold } from '../../../shared/scene/logbook/folds';
import { plain } from '../../controls/plain';
import { useIncident } from '../../shell/session-context';
import { COLOURS, TOUCH } from '../../shell/theme';

const Row = plain('button', {
  display: 'grid',
  gridTemplateColumns: '50px calc(54px + max(90px, 17%)) 1fr auto',
  alignItems: 'center',
  columnGap: 8,
  width: '100%',
  padding: '1px 10px',
  border: 0,
  borderTop: `1px solid ${COLOURS.rule}`,
  background: `color-mix(in srgb, ${COLOURS.ground} 55%, transparent)`,
  color: COLOURS.faint,
  font: 'inherit',
  fontSize: 12,
  textAlign: 'left',
  cursor: 'pointer',
  '&:hover, &[aria-expanded=true]': { background: COLOURS.ground, color: COLOURS.ink },
  '& svg': { marginLeft: -5, fontSize: 18 },
  [TOUCH]: { minHeight: 40 },
  '@container (max-width: 720px)': {
    gridTemplateColumns: '10px auto 1fr',
    '& > span:last-of-type': { display: 'none' },
  },
});

/** So that no line ends between a count and what it counts. */
const keptTogether = (text: string): string => text.replace(/(?<=\d) /g, '\u00a0');

interface Props {
  readonly fold: Fold;
  readonly open: boolean;
  readonly onToggle: () => void;
}

export function FoldRow({ fold, open, onToggle }: Props): ReactNode {
  const state = useIncident();
  const { times, contents, numbers } = useMemo(() => summaryOf(state, fold), [state, fold]);
  return (
    <Row aria-expanded={open} onClick={onToggle}>
      {open ? <ExpandMore /> : <ChevronRight />}
      <span>{times}</span> <span>{keptTogether(contents)}</span>{' '}
      <span>
        {fold.lines.length} Zeilen, {numbers}
      </span>
    </Row>
  );
}
