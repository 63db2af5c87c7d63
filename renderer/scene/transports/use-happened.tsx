import type { ReactNode } from 'react';
import { Refusal } from '../../../shared/base/refusal';
import type { IncidentState } from '../../../shared/engine/state';
import type { Command } from '../../../shared/record/define-command';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { FieldRow } from '../../controls/layout';
import { typedTime, typedTimeIfAny } from '../../controls/time-field';
import { useForm, type Form } from '../../controls/use-form';
import { grantedPosition, ownGrant } from '../../shell/access';
import { foresee, type Foreseen } from '../../shell/foresee';
import { useStationId } from '../../shell/session-context';
import { WarningStrip } from './warning-strip';

interface Options<Values> {
  /** Throws a `Refusal` while the form is incomplete. */
  readonly read: (values: Values) => Command;
  readonly done: () => void;
  /** The lines of text that are kept free for warnings. */
  readonly lines?: number;
  /** Leaves room above them for the match that a choice field lists, which would hide them. */
  readonly belowList?: boolean;
}

interface Happened {
  readonly save: () => void;
  /** Goes under the form's fields. */
  readonly warnings: ReactNode;
}

/** For a form that records what has happened: it warns while it is filled in, and never asks. */
export function useHappened<Values extends Record<string, string>>(
  state: IncidentState,
  form: Form<Values>,
  { read, done, lines = 2, belowList }: Options<Values>,
): Happened {
  const station = useStationId();
  const { submit } = useCommands();
  const explanation = useForm(null, { reason: '' });

  function prospectOf(values: Values): Foreseen {
    try {
      const at = typedTimeIfAny(state, values.time ?? '');
      return foresee(state, read(values), { at, station });
    } catch (error) {
      if (error instanceof Refusal) return { refusal: undefined, warnings: [] };
      throw error;
    }
  }
  const foreseen = prospectOf(form.values);
  // A seat outside the ELW cannot add a reason later, so it may give one at once.
  const isOutpost = ownGrant() !== undefined && !grantedPosition();
  const offersReason = isOutpost && foreseen.warnings.length > 0;

  const save = form.submitting((values) => {
    submit(read(values), {
      at: typedTime(state, values.time ?? ''),
      reason: (offersReason && explanation.values.reason.trim()) || undefined,
      reasonFollows: true,
    });
    explanation.reset();
    done();
  });
  return {
    save,
    warnings: (
      <FieldRow sx={{ mt: belowList ? 5.25 : -0.5 }}>
        <WarningStrip foreseen={foreseen} lines={lines} />
        {isOutpost && (
          <span style={{ visibility: offersReason ? 'visible' : 'hidden' }}>
            <Field {...explanation.field('reason')} label="Grund, falls bekannt" width={190} />
          </span>
        )}
      </FieldRow>
    ),
  };
}
