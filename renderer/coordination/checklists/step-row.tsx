import Phone from '@mui/icons-material/PhoneOutlined';
import Skip from '@mui/icons-material/RemoveCircleOutlineOutlined';
import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { describeTick, type Item } from '../../../shared/coordination/checklists/checklists';
import { tickStep } from '../../../shared/coordination/checklists/commands';
import { evidenceOf } from '../../../shared/coordination/checklists/evidence';
import type { Section } from '../../../shared/scene/sections/section';
import { useCommands } from '../../controls/commands';
import { IconAction } from '../../controls/icon-action';
import { Faint } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { plain } from '../../controls/plain';
import { ReasonDialog } from '../../controls/reason-dialog';
import { TickBox } from '../../controls/tick-box';
import { useDialog } from '../../controls/use-dialog';
import { useIncident } from '../../shell/session-context';
import { COLOURS } from '../../shell/theme';
import { ContactDialog } from '../directory/contact-list';

const Wording = plain('span', {
  '&[data-outcome=done]': { color: COLOURS.faint },
  '&[data-outcome=skipped]': { color: COLOURS.faint, textDecoration: 'line-through' },
});
const Remark = plain('span', { display: 'block', fontSize: 12, fontWeight: 600 });

interface Props {
  readonly item: Item;
  readonly section: Section | undefined;
}

export function StepRow({ item, section }: Props): ReactNode {
  const state = useIncident();
  const { act, submit } = useCommands();
  const [dialog, open] = useDialog();
  const { scope, text, tick, who, onOrder, contact } = item;
  const finding = tick ? '' : evidenceOf(state, item.evidence, section);
  const skip = (): void =>
    open((close) => (
      <ReasonDialog
        title="Punkt überspringen"
        lines={[text]}
        action="Überspringen"
        onReason={(note) => submit(tickStep.with({ scope, text, outcome: 'skipped', note }))}
        onClose={close}
      />
    ));

  return (
    <ListRow sx={{ gap: 0, py: 0.25, minHeight: 31 }}>
      <TickBox
        className="main"
        checked={tick !== undefined}
        onChange={(done) =>
          act(tickStep.with({ scope, text, outcome: done ? 'done' : 'reopened' }))
        }
      >
        <Wording data-outcome={tick?.outcome}>{text}</Wording>{' '}
        <Faint>{joined([who, onOrder && 'nur auf Weisung'], ' · ')}</Faint>
        {finding && <Remark>✓ Laut Einsatz: {finding}</Remark>}
        {tick?.note && <Remark>Entfällt: {tick.note}</Remark>}
      </TickBox>
      {tick && <Faint sx={{ px: 0.5, maxWidth: 110 }}>{describeTick(state, tick)}</Faint>}
      {!tick && contact && (
        <IconAction
          label={`Im Verzeichnis suchen: ${contact}`}
          icon={Phone}
          onClick={() => open((close) => <ContactDialog query={contact} onClose={close} />)}
        />
      )}
      {!tick && <IconAction label={`Überspringen: ${text}`} icon={Skip} onClick={skip} />}
      {dialog}
    </ListRow>
  );
}
