import { POSITIONS } from '../../base/positions';
import { Refusal } from '../../base/refusal';
import { sum } from '../../base/triage/categories';
import { defineCommand } from '../../record/define-command';
import { baseChosen } from '../map/events';
import { USUAL_IMAGE_WIDTH } from '../map/map';
import { attachmentSchema, isErased, MAX_ALL_FILES } from './attachment';
import { fileAttached } from './events';

/** The station gives this command for an upload, and stores it only together with the bytes. */
export const attachFile = defineCommand({
  type: 'attach-file',
  input: attachmentSchema,
  givenBy: POSITIONS,
  decide(state, file, { eventId }) {
    const kept = state.attachments.filter((file) => !isErased(state, file));
    if (sum(kept, ({ size }) => size) + file.size > MAX_ALL_FILES)
      throw new Refusal('Ein Einsatz fasst zusammen höchstens 100 MB an Dateien.');
    if (file.use === 'annex') return { events: [fileAttached.with(file)] };
    if (file.kind !== 'png' && file.kind !== 'jpeg')
      throw new Refusal('Als Hintergrund geht nur ein Bild in PNG oder JPEG.');
    const image = { fileId: eventId(0), aspect: file.aspect, width: USUAL_IMAGE_WIDTH };
    return {
      events: [
        fileAttached.with({ ...file, personal: false }),
        baseChosen.with({ base: { kind: 'image', ...image } }),
      ],
    };
  },
});
