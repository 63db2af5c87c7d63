import { ANNOUNCEMENT_LABELS } from '../../../shared/coordination/public-warning/announcement';
import { standing } from '../../../shared/record/facts';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { note, text } from '../blocks';
import type { Body, Sheet } from '../part';

/** Announcements to read out. Outside the final report: only the current one, large, a sentence to a line. */
export function announcementsForm({ state, annex }: Sheet): Body {
  const all = standing(state, state.announcements);
  const content = (annex ? all : all.slice(-1)).flatMap(({ kind, at, author, text: wording }) => [
    text(`${ANNOUNCEMENT_LABELS[kind]} von ${incidentTime(state, at)}`, {
      bold: true,
      fontSize: annex ? 11 : 20,
      margin: [0, 14, 0, 6],
    }),
    ...(annex ? [wording] : wording.split(/(?<=\p{Ll}{3}[.!?]) (?=\p{Lu})/u)).map((part) =>
      text(part, { fontSize: annex ? 9 : 17, marginBottom: 7 }),
    ),
    note(author && `Festgehalten von ${author}`),
  ]);
  return {
    orientation: 'portrait',
    empty: all.length === 0,
    content: all.length > 0 ? content : [note('Es wurde keine Durchsage festgehalten.')],
  };
}
