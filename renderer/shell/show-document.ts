import { z } from 'zod';
import { FORMS, type FormName } from '../../shared/office/documents/forms';
import { showScreen } from './screen';
import { store, useStored } from './stored';

const KEY = 'document';
const LINE_KEY = 'document-line';
const formSchema = z.enum(FORMS);
const lineSchema = z.string();

/** `lineId` is the line that a slip shows. */
export function showDocument(form: FormName, lineId?: string): void {
  store(KEY, form);
  store(LINE_KEY, lineId);
  showScreen('print');
}

export function useShownDocument(): { form: FormName; lineId: string | undefined } {
  return {
    form: useStored(KEY, formSchema) ?? 'einsatztagebuch',
    lineId: useStored(LINE_KEY, lineSchema),
  };
}
