import { answerInquiry, noteInquiry } from '../../../../shared/scene/inquiries/commands';
import { openInquiries } from '../../../../shared/scene/inquiries/inquiries';
import { patients } from '../../../../shared/scene/patients/patients';

export default {
  'person-sought/1': () => noteInquiry.with({ identity: { name: 'Erfunden, Erika' } }),
  'inquirer-noted/1': () =>
    noteInquiry.with({ identity: { name: 'Erfunden, Emil' }, inquirer: 'Tochter' }),
  'inquiry-answered/1': (state) =>
    answerInquiry.with({
      inquiryId: openInquiries(state)[0].id,
      outcome: 'found',
      personId: patients(state)[0].id,
    }),
};
