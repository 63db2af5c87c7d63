import { Alert, Snackbar } from '@mui/material';
import { createContext, use, useMemo, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { messageOf, parseOrRefuse, Refusal } from '../../shared/base/refusal';
import { forbids } from '../../shared/engine/access/rights';
import { decide, presentMoment, submissionSchema, summarise } from '../../shared/engine/decide';
import type { Command } from '../../shared/record/define-command';
import type { Warning } from '../../shared/record/event';
import { looksLikeCard } from '../../shared/scene/patients/card';
import { ownGrant } from '../shell/access';
import { incidentNow } from '../shell/clock';
import { currentSeat } from '../shell/seat';
import type { Session } from '../shell/session';
import { ReasonDialog } from './reason-dialog';

interface SubmitOptions {
  /** When it happened. Defaults to now. */
  readonly at?: number;
  readonly reason?: string;
  /** For what has happened already: it is recorded at once, and no dialog asks for a reason. */
  readonly reasonFollows?: boolean;
  /**
   * Runs once the entry is in the outbox, which is after the crew has given a reason if one is
   * needed.
   */
  readonly done?: () => void;
}

/** How screens submit commands. */
export interface Commands {
  /** For forms: throws a `Refusal` to show at its field, and asks for a reason if there are warnings. */
  readonly submit: (command: Command, options?: SubmitOptions) => void;
  /** For buttons: like `submit`, but shows a refusal as a notice. */
  readonly act: (command: Command, options?: SubmitOptions) => void;
  readonly notify: (message: string) => void;
}

interface Question {
  readonly warnings: readonly Warning[];
  readonly usual: string | undefined;
  readonly answer: (reason: string) => void;
}

/**
 * These warnings need a fresh reason each time. Others offer the last one, to be confirmed with
 * Enter.
 */
const ALWAYS_ASKED_ANEW = /no-bed|before-the-incident|leap/;

/** Checks a command at once with the station's own rules, so the form need not wait for the station. */
function createCommands(
  session: Session,
  ask: (question: Question | undefined) => void,
  notify: Commands['notify'],
): Commands {
  const usualReasons = new Map<string, string>();
  const submit: Commands['submit'] = (command, options = {}) => {
    if (session.reviewedAt !== undefined)
      throw new Refusal('Im Rückblick lässt sich nichts eintragen.');
    const { state } = session;
    const { name: author, position } = currentSeat();
    const now = incidentNow();
    const { at = presentMoment(state, now), reason, reasonFollows, done } = options;
    const id = crypto.randomUUID();
    const submission = parseOrRefuse(submissionSchema, {
      id,
      author,
      position,
      at,
      reason,
      reasonFollows,
      command,
    });
    const grant = ownGrant();
    const forbidden = grant && forbids(state, grant, command);
    if (forbidden) throw new Refusal(forbidden);
    const decision = decide(state, submission, { now, station: session.status?.stationId });
    if (decision.status === 'refused') throw new Refusal(decision.message, decision.field);
    if (decision.status === 'needs-reason') {
      const topic = decision.warnings.map(({ code }) => code).join();
      const answer = (reason: string): void => {
        if (looksLikeCard(reason))
          throw new Refusal(
            'Das sieht nach der nächsten Karte aus. Bitte erst den Grund in Worten nennen.',
          );
        // Close the dialog first, or it would take back the focus that `done` moves.
        const close = (): void => {
          flushSync(() => ask(undefined));
          done?.();
        };
        submit(command, { at, reason, done: close });
        if (!ALWAYS_ASKED_ANEW.test(topic)) usualReasons.set(topic, reason);
      };
      ask({ warnings: decision.warnings, usual: usualReasons.get(topic), answer });
      return;
    }
    session.outbox.add(submission, summarise(state, decision));
    done?.();
  };
  const act: Commands['act'] = (command, options) => {
    try {
      submit(command, options);
    } catch (error) {
      notify(messageOf(error));
    }
  };
  return { submit, act, notify };
}

const CommandsContext = createContext<Commands | undefined>(undefined);

export function useCommands(): Commands {
  const commands = use(CommandsContext);
  if (!commands) throw new Error('No incident is open.');
  return commands;
}

interface Props {
  readonly session: Session;
  readonly children: ReactNode;
}

export function CommandsProvider({ session, children }: Props): ReactNode {
  const [question, setQuestion] = useState<Question>();
  const [notice, setNotice] = useState<string>();
  const commands = useMemo(() => createCommands(session, setQuestion, setNotice), [session]);
  const dismiss = (): void => setNotice(undefined);
  return (
    <CommandsContext value={commands}>
      {children}
      {question && (
        <ReasonDialog
          title="Das braucht eine Begründung"
          lines={question.warnings.map(({ message }) => message)}
          action="Trotzdem erfassen"
          usual={question.usual}
          onReason={question.answer}
          onClose={() => setQuestion(undefined)}
        />
      )}
      {notice && (
        <Snackbar key={notice} open autoHideDuration={10_000} onClose={dismiss}>
          <Alert severity="warning" variant="filled" onClose={dismiss}>
            {notice}
          </Alert>
        </Snackbar>
      )}
    </CommandsContext>
  );
}
