import { memo, type ReactNode } from 'react';
import { COUNT_KEYS, COUNT_LABELS, type CountKey } from '../../../shared/base/triage/categories';
import { TRIAGE_COLOURS } from '../../../shared/base/triage/colours';
import { plain } from '../../controls/plain';

const Tag = plain('span', {
  display: 'inline-flex',
  alignItems: 'baseline',
  justifyContent: 'center',
  gap: 5,
  minWidth: 40,
  padding: '1px 5px',
  border: '1px solid #80808080',
  borderRadius: 4,
  fontSize: 11,
  fontWeight: 700,
  whiteSpace: 'nowrap',
  '& b': { fontSize: 17, lineHeight: '24px' },
  ...Object.fromEntries(
    COUNT_KEYS.map((key) => [
      `&[data-category=${key}]`,
      { background: TRIAGE_COLOURS[key].fill, color: TRIAGE_COLOURS[key].ink },
    ]),
  ),
});

interface Props {
  readonly category: CountKey;
  readonly priority?: boolean;
  readonly figure?: number;
}

/** A triage colour, which never appears without its word. */
export const CategoryTag = memo(function CategoryTag({
  category,
  priority,
  figure,
}: Props): ReactNode {
  return (
    <Tag data-category={category}>
      {COUNT_LABELS[category]}
      {priority && ' TP'}
      {figure !== undefined && (
        <>
          {' '}
          <b>{figure}</b>
        </>
      )}
    </Tag>
  );
});
