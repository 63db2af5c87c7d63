import { z } from 'zod';
import { MINUTE, SECOND } from '../../shared/base/time/durations';
import type { DiveraAccess } from '../../shared/office/alarm/divera';

const PATIENCE = 10 * SECOND;
const LARGEST_ANSWER = 2 * 1024 * 1024;
const AFTER_REJECTION = 2 * MINUTE;
const LONGEST_PAUSE = 10 * MINUTE;
/** The `Date` header has whole seconds and comes late, so a smaller difference means nothing. */
const CLOCKS_AGREE = 15 * SECOND;

export const UNREADABLE = 'Die Antwort von DIVERA ist nicht lesbar.';

/** Its message is the program's own. What DIVERA or the network says could quote the key. */
export class Failure extends Error {
  /** How long to leave DIVERA alone. */
  readonly pause: number;
  /** DIVERA has asked for the pause, so that not even the crew may cut it short. */
  readonly binding: boolean;

  constructor(message: string, pause = 0, binding = false) {
    super(message);
    this.pause = pause;
    this.binding = binding;
  }
}

export interface Answer {
  readonly data: unknown;
  /** What to add to DIVERA's times to get this computer's. */
  readonly skew: number;
}

const envelopeSchema = z.object({ success: z.boolean(), data: z.unknown().optional() });

function failureOf({ status, headers }: Response): Failure {
  if (status === 401)
    return new Failure('DIVERA kennt den Zugangsschlüssel nicht (401).', AFTER_REJECTION);
  if (status === 403)
    return new Failure(
      'Der Zugangsschlüssel ist falsch oder darf das nicht abrufen (403).',
      AFTER_REJECTION,
    );
  if (status === 422) return new Failure('DIVERA hat die Anfrage nicht angenommen (422).');
  if (status === 429) {
    const pause = Math.min(Number(headers.get('retry-after')) * SECOND || MINUTE, LONGEST_PAUSE);
    return new Failure(
      'DIVERA bekommt zu viele Anfragen (429). ELW wartet und fragt dann wieder.',
      pause,
      true,
    );
  }
  return new Failure(
    status < 400
      ? `Die Adresse leitet um (${status}), und ELW folgt dem nicht. Verlangt das WLAN eine Anmeldung?`
      : `DIVERA meldet einen Fehler (${status}).`,
  );
}

/** Counted as unpacked, so that a small compressed answer cannot fill the memory. */
async function textOf(body: AsyncIterable<Uint8Array> | null): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > LARGEST_ANSWER) throw new Failure('Die Antwort von DIVERA ist zu groß.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

function dataOf(text: string): unknown {
  let envelope: z.infer<typeof envelopeSchema>;
  try {
    envelope = envelopeSchema.parse(JSON.parse(text));
  } catch {
    throw new Failure(UNREADABLE);
  }
  if (!envelope.success)
    throw new Failure('DIVERA lehnt die Abfrage ab. Bitte den Zugangsschlüssel prüfen.');
  return envelope.data;
}

/** Throws nothing but a `Failure`. */
export async function askDivera(
  { address, key }: DiveraAccess,
  path: string,
  cancelled: AbortSignal,
): Promise<Answer> {
  const timeout = AbortSignal.timeout(PATIENCE);
  const done = new AbortController();
  try {
    const url = new URL(path, address);
    url.searchParams.set('accesskey', key);
    const response = await fetch(url, {
      headers: { accept: 'application/json' },
      // A redirect could take the key anywhere.
      redirect: 'manual',
      signal: AbortSignal.any([cancelled, timeout, done.signal]),
    });
    if (!response.ok) throw failureOf(response);
    const skew = Date.now() - Date.parse(response.headers.get('date') ?? '');
    const text = await textOf(response.body);
    return {
      data: dataOf(text.replaceAll(key, '…')),
      skew: Math.abs(skew) > CLOCKS_AGREE ? skew : 0,
    };
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(
      timeout.aborted ? 'DIVERA antwortet nicht rechtzeitig.' : 'DIVERA ist nicht erreichbar.',
    );
  } finally {
    done.abort();
  }
}
