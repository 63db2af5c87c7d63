import ChevronRight from '@mui/icons-material/ChevronRight';
import ExpandMore from '@mui/icons-material/ExpandMore';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { store, useStored } from '../shell/stored';
import { COLOURS, TOUCH } from '../shell/theme';
import { Faint } from './layout';
import { plain } from './plain';

const Head = plain('button', {
  display: 'flex',
  alignItems: 'center',
  gap: 4,
  width: '100%',
  padding: '4px 10px 4px 4px',
  border: 0,
  borderTop: `1px solid ${COLOURS.rule}`,
  background: COLOURS.ground,
  color: 'inherit',
  font: 'inherit',
  fontSize: 13,
  textAlign: 'left',
  cursor: 'pointer',
  '& b': { flex: 1, overflowWrap: 'anywhere' },
  [TOUCH]: { minHeight: 40 },
});

const openSchema = z.boolean();

interface Props {
  /** The key under which its open state is stored. */
  readonly name: string;
  readonly title: string;
  readonly detail?: string;
  readonly openAtFirst?: boolean;
  readonly children: ReactNode;
}

export function Fold({ name, title, detail, openAtFirst = false, children }: Props): ReactNode {
  const key = `fold/${name}`;
  const open = useStored(key, openSchema) ?? openAtFirst;
  return (
    <div role="group" aria-label={title}>
      <Head aria-expanded={open} onClick={() => store(key, !open)}>
        {open ? <ExpandMore fontSize="small" /> : <ChevronRight fontSize="small" />}
        <b>{title}</b> <Faint>{detail}</Faint>
      </Head>
      {open && children}
    </div>
  );
}
