import type { ReactNode } from 'react';
import type { Area } from '../shell/work-areas';
import { Faint, Panel } from './layout';
import { WorkArea } from './work-area';

interface Props {
  readonly title: string;
  readonly area: Pick<Area, 'name'> & Partial<Area>;
  readonly hint?: ReactNode;
  readonly onSubmit: () => void;
  readonly children: ReactNode;
}

/** A panel that holds one form. */
export function FormPanel({ title, area, hint, onSubmit, children }: Props): ReactNode {
  return (
    <Panel title={title} hotkey={area.key} size="fixed" tools={<Faint>{hint}</Faint>}>
      <WorkArea area={area.name} label={title} onSubmit={onSubmit} sx={{ pt: 0.5 }}>
        {children}
      </WorkArea>
    </Panel>
  );
}
