import { defineCommand } from '../record/definitions';
import { announcementSchema } from './announcement';
import { announcementIssued } from './events';

export const issueAnnouncement = defineCommand({
  type: 'issue-announcement',
  input: announcementSchema,
  decide: (_state, input) => ({ events: [announcementIssued.with(input)] }),
});
