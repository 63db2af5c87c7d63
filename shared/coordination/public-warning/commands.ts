import { defineCommand, warnIf } from '../../record/define-command';
import { latest } from '../../record/facts';
import { announcementSchema } from './announcement';
import { announcementIssued } from './events';

export const issueAnnouncement = defineCommand({
  type: 'issue-announcement',
  input: announcementSchema,
  givenBy: ['command'],
  decide: (state, input) => ({
    events: [announcementIssued.with(input)],
    warnings: warnIf(
      input.kind === 'all-clear' && latest(state, state.announcements)?.kind !== 'warning',
      'no-warning',
      'Es läuft keine Durchsage, für die sich entwarnen ließe.',
    ),
  }),
});
