import { useRef, type ReactNode } from 'react';
import { useHotkeys } from 'react-hotkeys-hook';
import { describeCounts } from '../../../shared/base/triage/categories';
import { acceptOffer } from '../../../shared/coordination/proposal/commands';
import type { Offer } from '../../../shared/coordination/proposal/proposal';
import type { IncidentState } from '../../../shared/engine/state';
import type { Command } from '../../../shared/record/define-command';
import { openAllotments } from '../../../shared/scene/hospitals/allotments';
import { bedBoard, type HospitalBeds } from '../../../shared/scene/hospitals/beds';
import { takeBedsBack } from '../../../shared/scene/hospitals/commands';
import { hospitalLabel } from '../../../shared/scene/hospitals/hospital';
import { maybeChildrenOnly } from '../../../shared/scene/hospitals/suitability';
import { useCommands } from '../../controls/commands';
import { Key, Panel, Scroller } from '../../controls/layout';
import { ListRow } from '../../controls/list-row';
import { RowButton } from '../../controls/row-button';
import { ChildrenQuestion } from '../../scene/hospitals/children-question';
import { ConfirmButton } from '../../scene/hospitals/confirm-button';
import { useIncident } from '../../shell/session-context';

const KEYS = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((digit) => `alt+${digit}`);

interface Decision {
  readonly text: string;
  readonly label: string;
  readonly command: Command | undefined;
  /** It has no key: a slip of the finger must not confirm beds. */
  readonly toConfirm?: HospitalBeds;
}

function decisionsOf(state: IncidentState, offers: readonly Offer[]): Decision[] {
  const unreliable = openAllotments(state).filter(({ trouble }) => trouble);
  return [
    ...offers.map(({ text, grant, hospitalId }) => ({
      text,
      toConfirm: bedBoard(state).find(({ hospital }) => hospital.id === hospitalId),
      label: grant?.patientId ? 'Vormerken' : 'Zuteilen',
      command: grant ? acceptOffer.with(grant) : undefined,
    })),
    ...unreliable.map(({ hospital, section, category, serves, count, trouble }) => ({
      text: `${section.name} hält ${describeCounts({ [category]: count })} in ${hospitalLabel(state, hospital)}, aber ${trouble}.`,
      label: 'Zurücknehmen',
      command: takeBedsBack.with({
        hospitalId: hospital.id,
        sectionId: section.id,
        category,
        serves,
        count,
      }),
    })),
  ];
}

interface Props {
  readonly offers: readonly Offer[];
  /** Works the proposal out anew, which replaces this panel. */
  readonly onDecided: () => void;
}

/** Decisions that the proposal leaves to a person, each with its own key. */
export function OffersPanel({ offers, onDecided }: Props): ReactNode {
  const state = useIncident();
  const { act } = useCommands();
  const decided = useRef(false);
  const decisions = decisionsOf(state, offers);
  const keyed = decisions.filter(({ command }) => command).slice(0, KEYS.length);
  const unclear = bedBoard(state).filter(({ hospital }) => maybeChildrenOnly(hospital));
  const decide = (decision: Decision | undefined): void => {
    if (!decision?.command || decided.current) return;
    const done = (): void => {
      decided.current = true;
      onDecided();
    };
    act(decision.command, { done });
  };
  useHotkeys(
    KEYS,
    ({ repeat }, { hotkey }) => {
      if (!repeat && !document.querySelector('.MuiModal-root')) decide(keyed[KEYS.indexOf(hotkey)]);
    },
    { enableOnFormTags: true, preventDefault: true },
  );
  if (decisions.length + unclear.length === 0) return null;
  return (
    <Panel title="Zu entscheiden" size="content">
      <Scroller tabIndex={0} sx={{ maxHeight: '40vh' }}>
        {unclear.map((row) => (
          <ListRow key={row.hospital.id}>
            <span className="main">{hospitalLabel(state, row.hospital)}</span>
            <ChildrenQuestion row={row} onAnswered={onDecided} />
          </ListRow>
        ))}
        {decisions.map((decision, index) => (
          <ListRow key={index} data-marked={decision.toConfirm !== undefined}>
            <span className="main">{decision.text}</span>
            {decision.toConfirm && (
              <ConfirmButton row={decision.toConfirm} onConfirmed={onDecided} />
            )}
            {decision.command && (
              <RowButton onClick={() => decide(decision)}>
                {decision.label}{' '}
                {keyed.includes(decision) && <Key>Alt+{keyed.indexOf(decision) + 1}</Key>}
              </RowButton>
            )}
          </ListRow>
        ))}
      </Scroller>
    </Panel>
  );
}
