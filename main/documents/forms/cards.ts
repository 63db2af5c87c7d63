import { referenceCards } from '../../../shared/coordination/alerting/reference-cards';
import { note, paragraphs, table } from '../blocks';
import type { Body, Sheet } from '../part';

export function cardsForm({ state }: Sheet): Body {
  return {
    orientation: 'portrait',
    content: referenceCards(state).flatMap(({ title, text, columns, rows }) => {
      if (columns.length === 0) return [paragraphs(title, [text])];
      const heads = columns.map((column, index) => ({
        title: column,
        width: columns.length === 2 && index === 0 ? 130 : undefined,
      }));
      return [table(heads, rows, { title }), ...(text ? [note(text)] : [])];
    }),
  };
}
