import { z } from 'zod';

export const MAX_COUNT = 100_000;
const MAX_TEXT = 20_000;
export const MAX_NAME = 120;
const YEAR_3000 = 32_503_680_000_000;

/** Nearly every text has only these characters, which need no cleaning. */
const PLAIN = /^[\n -~\u00a0-\u017f„“–]*$/;

function cleaned(text: string): string {
  if (PLAIN.test(text)) return text.trim();
  return text
    .toWellFormed()
    .normalize('NFC')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n]/gu, ' ')
    .trim();
}

export const optionalText = z
  .string()
  .max(MAX_TEXT, 'Der Text ist zu lang: höchstens 20.000 Zeichen.')
  .overwrite(cleaned);
export const text = optionalText.min(1, 'Bitte einen Text eingeben.');

/** Nearly every name is plain words with one space between them. */
const PLAIN_NAME = /^[!-~\u00a1-\u017f]+(?: [!-~\u00a1-\u017f]+)*$|^$/;

export const optionalName = z
  .string()
  .max(MAX_NAME, `Zu lang: höchstens ${MAX_NAME} Zeichen.`)
  .overwrite((name) =>
    PLAIN_NAME.test(name) ? name : cleaned(name).replace(/\s{2,}|[^\S ]/g, ' '),
  );
export const name = optionalName.regex(/[\p{L}\p{N}]/u, 'Bitte einen Namen eingeben.');

export const count = z
  .int('Bitte eine ganze Zahl ab 0.')
  .min(0, 'Bitte eine ganze Zahl ab 0.')
  .max(MAX_COUNT, 'Mehr als 100.000 ist nicht möglich.');
export const countOrZero = count.default(0);
export const positiveCount = count.min(1, 'Bitte mindestens 1.');

/** Milliseconds since 1970, UTC. */
export const instant = z.int().min(0).max(YEAR_3000);

export const id = z.string().min(1).max(100);
