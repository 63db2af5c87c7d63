import type { z } from 'zod';
import { Refusal } from '../../shared/base/refusal';
import { problemSchema } from '../../shared/engine/protocol/protocol';
import { IS_REMOTE } from './access';

export const incidentPath = (key: string): string => `/api/incidents/${encodeURIComponent(key)}`;

/** Sends a file as it is and anything else as JSON. Throws only if there is no response. */
export async function send(
  method: string,
  path: string,
  body?: unknown,
  patience?: number,
): Promise<Response> {
  const isFile = body instanceof Blob;
  const content = {
    headers: { 'content-type': isFile ? 'application/octet-stream' : 'application/json' },
    body: isFile ? body : JSON.stringify(body),
  };
  try {
    // Set a timeout: with the WLAN gone or the station hanging, a request would wait for minutes.
    const isBrief = IS_REMOTE
      ? !isFile && !/files|export|documents|proposal/.test(path)
      : path.endsWith('/commands');
    const limit = patience ?? (isBrief ? 6000 : undefined);
    const signal = limit === undefined ? undefined : AbortSignal.timeout(limit);
    return await fetch(path, { method, signal, ...(body !== undefined && content) });
  } catch {
    throw new Error(IS_REMOTE ? 'Keine Verbindung zum ELW.' : 'Die Station antwortet nicht.');
  }
}

export class NotAdmitted extends Error {}

export async function problemOf(response: Response): Promise<Error> {
  if (response.status === 401) {
    return new NotAdmitted(
      IS_REMOTE
        ? 'Dieses Gerät ist nicht angemeldet.'
        : 'Die Station wurde neu gestartet. Bitte ihre neue Adresse öffnen.',
    );
  }
  const problem = problemSchema.safeParse(await response.json().catch(() => undefined)).data;
  return new Refusal(problem?.message ?? `Fehler ${response.status} der Station.`, problem?.field);
}

async function succeeded(method: string, path: string, body?: unknown): Promise<Response> {
  const response = await send(method, path, body);
  if (!response.ok) throw await problemOf(response);
  return response;
}

export async function ask<Schema extends z.ZodType>(
  schema: Schema,
  method: string,
  path: string,
  body?: unknown,
): Promise<z.output<Schema>> {
  return schema.parse(await (await succeeded(method, path, body)).json());
}

export async function fetchFile(path: string): Promise<Blob> {
  return (await succeeded('GET', path)).blob();
}

/** The desktop window answers a download with the system's save dialog. */
export function saveFile(file: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
}
