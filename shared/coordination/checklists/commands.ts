import { z } from 'zod';
import { optionalText, text } from '../../base/fields';
import { isPosition } from '../../base/positions';
import { Refusal } from '../../base/refusal';
import { EVERY_SEAT } from '../../base/roles';
import { defineCommand } from '../../record/define-command';
import { allChecklists } from './checklists';
import { stepTicked } from './events';
import { stepFormerlyNamed } from './former-wordings';
import { stepKey } from './tick';

export const tickStep = defineCommand({
  type: 'tick-step',
  input: z.strictObject({
    scope: text,
    text,
    outcome: z.enum(['done', 'skipped', 'reopened']).default('done'),
    note: optionalText.default(''),
  }),
  givenBy: EVERY_SEAT,
  permits: (_state, { scope }, { role, sectionIds }) =>
    isPosition(role) || sectionIds.some((sectionId) => scope.startsWith(`${sectionId}/`)),
  decide(state, input) {
    const steps = allChecklists(state).flatMap(({ title, items }) =>
      items.map((item) => ({ ...item, list: title })),
    );
    const found =
      steps.find((item) => stepKey(item) === stepKey(input)) ?? stepFormerlyNamed(steps, input);
    if (!found) throw new Refusal('Dieser Punkt steht in keiner Checkliste des Einsatzes.');
    if (input.outcome === (found.tick?.outcome ?? 'reopened')) {
      throw new Refusal('Das ist schon so vermerkt.');
    }
    if (input.outcome === 'skipped' && input.note === '') {
      throw new Refusal('Bitte kurz vermerken, warum der Punkt entfällt.', 'note');
    }
    const { scope, text, list } = found;
    return { events: [stepTicked.with({ ...input, scope, text, list })] };
  },
});
