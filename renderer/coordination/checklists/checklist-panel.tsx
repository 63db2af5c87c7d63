import { Button } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import {
  allChecklists,
  progressOf,
  type WorkList,
} from '../../../shared/coordination/checklists/checklists';
import { Fold } from '../../controls/fold';
import { Faint, Hint, Panel, Scroller, Spacer } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { useIncident } from '../../shell/session-context';
import { showDocument } from '../../shell/show-document';
import { StepRow } from './step-row';

/** The first list and those of the declared level start open. */
export function Checklists({ lists }: { readonly lists: readonly WorkList[] }): ReactNode {
  const { incidentId } = useIncident();
  return lists.map(({ key, title, note, items, section, ofLevel }, index) => (
    <Fold
      key={key}
      name={`${incidentId}/${key}`}
      title={title}
      detail={progressOf(items)}
      openAtFirst={index === 0 || ofLevel}
    >
      {note && <Hint sx={{ py: 0.5 }}>{note}</Hint>}
      {items.map((item) => (
        <Fragment key={item.scope + item.text}>
          {item.heading && (
            <ListRow>
              <Faint sx={{ fontWeight: 700 }}>{item.heading}</Faint>
            </ListRow>
          )}
          <StepRow item={item} section={section} />
        </Fragment>
      ))}
    </Fold>
  ));
}

interface Props {
  readonly title: string;
  readonly shows: (list: WorkList) => boolean;
  readonly empty?: string;
}

export function ChecklistPanel({
  title,
  shows,
  empty = 'Der Plan hat dafür keine Liste.',
}: Props): ReactNode {
  const lists = allChecklists(useIncident()).filter(shows);
  const tools = (
    <>
      <Spacer />
      <Button onClick={() => showDocument('checklisten')}>Listen drucken</Button>
    </>
  );
  return (
    <Panel title={title} tools={tools}>
      <Scroller tabIndex={0}>
        {lists.length === 0 && <Hint>{empty}</Hint>}
        <Checklists lists={lists} />
      </Scroller>
    </Panel>
  );
}
