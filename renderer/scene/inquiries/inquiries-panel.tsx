import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { answerInquiry } from '../../../shared/scene/inquiries/commands';
import {
  inquiries,
  openInquiries,
  type Inquiry,
  type Match,
} from '../../../shared/scene/inquiries/inquiries';
import { describeIdentity } from '../../../shared/scene/personal-data/identity';
import { useCommands } from '../../controls/commands';
import { Faint, Panel, Spacer } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { NameButton, RowButton } from '../../controls/row-button';
import { RowList } from '../../controls/row-list';
import { useDialog } from '../../controls/use-dialog';
import { showScreen } from '../../shell/screen';
import { useIncident } from '../../shell/session-context';
import { showDocument } from '../../shell/show-document';
import { StrikeDialog } from '../logbook/strike-dialog';
import { InquiryDialog } from './inquiry-dialog';
import { PersonText } from './person-text';
import { SettleDialog } from './settle-dialog';

const BENEATH = { border: 0, pl: 4 };

interface Props {
  readonly inquiry: Inquiry;
}

function MatchRow({
  inquiry,
  match: { person, text },
}: Props & { readonly match: Match }): ReactNode {
  const { act } = useCommands();
  const button = (outcome: 'found' | 'ruled-out', label: string): ReactNode => (
    <RowButton
      aria-label={`${label}: ${person.label} für ${inquiry.number}`}
      onClick={() =>
        act(answerInquiry.with({ inquiryId: inquiry.id, outcome, personId: person.id }))
      }
    >
      {label}
    </RowButton>
  );
  return (
    <ListRow data-marked sx={BENEATH}>
      <PersonText person={person} likeness={text} />
      {button('found', 'Gefunden')}
      {button('ruled-out', 'Jemand anderes')}
    </ListRow>
  );
}

function InquiryRows({ inquiry }: Props): ReactNode {
  const state = useIncident();
  const [dialog, open] = useDialog();
  const { number, at, sought, inquirer, answer, found, matches } = inquiry;
  const answerLine = answer && state.linesById.get(answer.id);
  const asker = describeIdentity(inquirer);
  const result = answer
    ? found
      ? 'gefunden'
      : 'anders erledigt'
    : matches.length === 0 && 'kein Treffer';
  return (
    <>
      <ListRow>
        <span className="main">
          <NameButton
            title="Ändern"
            onClick={() => open((close) => <InquiryDialog inquiry={inquiry} onClose={close} />)}
          >
            {describeIdentity(sought) || 'Personalien gelöscht'}
          </NameButton>{' '}
          <Faint>
            {joined([number, incidentTime(state, at), asker && `es fragt ${asker}`], ' · ')}
          </Faint>
        </span>
        <span>{result}</span>
        {answerLine ? (
          <RowButton
            aria-label={`Wieder öffnen: ${number}`}
            onClick={() => open((close) => <StrikeDialog line={answerLine} onClose={close} />)}
          >
            Wieder öffnen
          </RowButton>
        ) : (
          <RowButton
            aria-label={`Erledigen: ${number}`}
            onClick={() => open((close) => <SettleDialog inquiry={inquiry} onClose={close} />)}
          >
            Erledigen
          </RowButton>
        )}
        {dialog}
      </ListRow>
      {found && (
        <ListRow sx={BENEATH}>
          <PersonText person={found} />
        </ListRow>
      )}
      {matches.map((match) => (
        <MatchRow key={match.person.id} inquiry={inquiry} match={match} />
      ))}
    </>
  );
}

const rankOf = ({ answer, matches }: Inquiry): number =>
  answer ? 2 : Number(matches.length === 0);

/** Shown once someone has been asked for. Those with a match come first, the settled ones last. */
export function InquiriesPanel(): ReactNode {
  const state = useIncident();
  const all = inquiries(state).toSorted((a, b) => rankOf(a) - rankOf(b));
  if (all.length === 0) return null;
  const tools = (
    <>
      <Faint>
        {openInquiries(state).length} von {all.length} offen
      </Faint>
      <Spacer />
      <Button onClick={() => showDocument('personenauskunft')}>Liste drucken</Button>
      <Button onClick={() => showScreen('files')}>Als Tabelle</Button>
    </>
  );
  return (
    <Panel title="Personenauskunft" size="content" tools={tools}>
      <RowList
        label="Liste der Anfragen"
        rows={all}
        keyOf={({ id }) => id}
        rowHeight={29}
        sx={{ maxHeight: '24vh' }}
      >
        {(inquiry) => <InquiryRows inquiry={inquiry} />}
      </RowList>
    </Panel>
  );
}
