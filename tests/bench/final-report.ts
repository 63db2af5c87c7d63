import { once } from 'node:events';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { expect } from '@playwright/test';

/** Plain HTTP, since `fetch` gives up after five minutes. */
export async function finalReportOf({ origin, token }, key) {
  const url = `${origin}/api/incidents/${key}/documents/abschlussbericht`;
  const headers = { authorization: `Bearer ${token}` };
  const [answer] = await once(get(url, { headers }), 'response');
  expect(answer.statusCode).toBe(200);
  return buffer(answer);
}
