import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { COUNT_LABELS, type BedCategory } from '../../../shared/base/triage/categories';
import { TRIAGE_COLOURS } from '../../../shared/base/triage/colours';
import type { BedAccount } from '../../../shared/scene/hospitals/beds';
import { Due, Faint, Wrong } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { COLOURS, NARROW } from '../../shell/theme';

const MAX_BOXES = 20;

const Cell = plain('button', {
  display: 'grid',
  gridTemplateColumns: '30px 1fr',
  alignItems: 'center',
  columnGap: 6,
  width: '100%',
  padding: '1px 2px',
  border: 0,
  borderRadius: 4,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
  textAlign: 'left',
  whiteSpace: 'nowrap',
  cursor: 'pointer',
  '&:hover': { background: COLOURS.hover },
  '& > b': { gridRow: 'span 2', fontSize: 19, textAlign: 'right' },
  '&[data-none=true] > b': { color: COLOURS.faint, fontWeight: 400 },
  '& > span': { fontSize: 11 },
  [NARROW]: { gridTemplateColumns: '24px 1fr', whiteSpace: 'normal', overflowWrap: 'normal' },
});

const Bar = plain('span', {
  display: 'flex',
  gap: 2,
  height: 10,
  '& i': { flex: '1 1 0', maxWidth: 14, borderRadius: 2, border: `1px solid ${COLOURS.faint}` },
  '&[data-merged=true] i': { maxWidth: 'none' },
  '& .occupied': { background: COLOURS.faint },
  '& .allotted': {
    background: `repeating-linear-gradient(135deg, ${COLOURS.faint} 0 1.5px, transparent 1.5px 4px)`,
  },
});

interface Props {
  readonly category: BedCategory;
  readonly account: BedAccount;
  /** Given while the category is unconfirmed: its usual figure, or null if that is unknown. */
  readonly usual: number | null | undefined;
  /** The word for what that figure is. */
  readonly basis: string;
  readonly onClick: () => void;
}

const describeUse = ({ occupied, allotted }: BedAccount): string =>
  joined(
    [occupied > 0 && `${occupied}\u00a0belegt`, allotted > 0 && `${allotted}\u00a0zugeteilt`],
    ' · ',
  );

/** It has no figure and no box, so that nobody takes it for free beds. */
function UnconfirmedCell({ category, account, usual, basis, onClick }: Props): ReactNode {
  const usually = usual === null ? 'unbekannt' : `${basis} ${usual}`;
  const use = describeUse(account);
  const label = `${COUNT_LABELS[category]}: ${joined(['unbestätigt', usually, use])}`;
  return (
    <Cell type="button" tabIndex={-1} aria-label={label} title={label} onClick={onClick}>
      <b>
        <Due>?</Due>
      </b>
      <Faint>{usually}</Faint>
      {use ? <Wrong>{use}</Wrong> : <Faint>unbestätigt</Faint>}
    </Cell>
  );
}

/** The free beds as a figure, and a box for each bed: grey occupied, hatched allotted, colour free. */
export function BedCell(props: Props): ReactNode {
  const { category, account, usual, onClick } = props;
  if (usual !== undefined) return <UnconfirmedCell {...props} />;
  const { capacity, occupied, allotted, free } = account;
  const parts = Object.entries({ occupied, allotted, free: Math.max(0, free) });
  const merged = occupied + allotted + Math.max(0, free) > MAX_BOXES;
  const boxes = parts.flatMap(([kind, count]) =>
    Array.from({ length: merged ? Math.min(1, count) : count }, () => ({ kind, count })),
  );
  const use = describeUse(account);
  const label = `${COUNT_LABELS[category]}: ${free} frei, ${allotted} zugeteilt, ${occupied} belegt, Kapazität ${capacity}`;
  return (
    <Cell
      type="button"
      tabIndex={-1}
      aria-label={label}
      title={label}
      data-none={free === 0}
      onClick={onClick}
    >
      <b>{free < 0 ? <Wrong>−{-free}</Wrong> : free}</b>
      <Bar data-merged={merged}>
        {boxes.map(({ kind, count }, index) => (
          <i
            key={index}
            className={kind}
            style={{
              flexGrow: merged ? count : 1,
              background: kind === 'free' ? TRIAGE_COLOURS[category].fill : undefined,
            }}
          />
        ))}
      </Bar>
      {free < 0 ? <Wrong>überbelegt</Wrong> : <Faint>{use || `von ${capacity}`}</Faint>}
    </Cell>
  );
}
