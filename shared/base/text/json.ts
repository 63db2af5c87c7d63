import { messageOf, Refusal } from '../refusal';

export function parseJson(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch (error) {
    throw new Refusal(
      `Die Datei ist kein gültiges JSON (${messageOf(error).replace(/\s+/g, ' ')}).`,
    );
  }
}
