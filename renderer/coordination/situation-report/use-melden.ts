import { draftSituationReport } from '../../../shared/coordination/situation-report/draft';
import {
  MELDEN_PARTS,
  type Melden,
  type MeldenPart,
} from '../../../shared/coordination/situation-report/melden';
import { DISPATCH_CENTRE } from '../../../shared/scene/logbook/stations';
import { useDraft, useForm, type FieldState, type Form } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { AREAS } from '../../shell/work-areas';

interface MeldenForm {
  readonly form: Form<Melden & Record<'to' | 'channel', string>>;
  readonly parts: Melden;
  readonly field: (part: MeldenPart) => FieldState;
  /** Parts that were rewritten by hand from figures that have changed since. */
  readonly stale: readonly MeldenPart[];
  readonly acknowledge: () => void;
}

const baseOf = (part: MeldenPart): string => `${part}/drafted`;

/** The Lagemeldung's form. Text added around a drafted part does not stop that part from updating. */
export function useMelden(): MeldenForm {
  const drafted = draftSituationReport(useIncident());
  const form = useForm(AREAS.report.name, { ...drafted, to: DISPATCH_CENTRE, channel: 'radio' });
  const edits = useDraft(AREAS.report.name);
  const parts = { ...drafted };
  const stale: MeldenPart[] = [];
  for (const part of MELDEN_PARTS) {
    const edited = edits[part];
    const base = edits[baseOf(part)] ?? '';
    if (edited === undefined) continue;
    const intact = base !== '' && edited.includes(base);
    parts[part] = intact ? edited.replace(base, () => drafted[part]) : edited;
    if (!intact && base !== drafted[part] && part !== 'reporter') stale.push(part);
  }
  return {
    form,
    parts,
    stale,
    field: (part) => ({
      ...form.field(part),
      value: parts[part],
      onChange: (value) => form.fill({ [part]: value, [baseOf(part)]: drafted[part] }),
    }),
    acknowledge: () =>
      form.fill(Object.fromEntries(stale.map((part) => [baseOf(part), drafted[part]]))),
  };
}
