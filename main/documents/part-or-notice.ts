import { messageOf } from '../../shared/base/refusal';
import { shortened } from '../../shared/base/text/phrases';
import { formOf } from '../../shared/office/documents/forms';
import { paragraphs } from './blocks';
import { BODIES, type SingleForm } from './bodies';
import { renderPart, type Body, type Head, type Part, type Sheet } from './part';

// A form that fails is named on a page, and spares the others.

function noticeOf(form: SingleForm, error: unknown): Body {
  const notice = paragraphs(`${formOf(form).title} ließ sich nicht drucken`, [
    'Die Daten sind gespeichert und am Bildschirm zu lesen.',
    `Fehler: ${shortened(messageOf(error), 300)}`,
  ]);
  return { orientation: 'portrait', content: [notice] };
}

export async function bodyOrNotice(sheet: Sheet, form: SingleForm): Promise<Body> {
  try {
    return await BODIES[form](sheet);
  } catch (error) {
    return noticeOf(form, error);
  }
}

export function layOutOrNotice(
  head: Head,
  form: SingleForm,
  title: string,
  body: Body,
  annexNumber?: number,
): Promise<Part> {
  return renderPart(head, title, body, annexNumber).catch((error: unknown) =>
    renderPart(head, title, noticeOf(form, error), annexNumber),
  );
}

/** Nothing for a form with nothing to show. */
export async function partOrNotice(
  sheet: Sheet,
  form: SingleForm,
  title: string,
  annexNumber?: number,
): Promise<Part | undefined> {
  const body = await bodyOrNotice(sheet, form);
  return body.empty ? undefined : layOutOrNotice(sheet, form, title, body, annexNumber);
}
