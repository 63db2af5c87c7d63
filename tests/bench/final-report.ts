import { expect } from '@playwright/test';

export async function finalReportOf(station, key) {
  const answer = await station.request('GET', `/api/incidents/${key}/documents/abschlussbericht`);
  expect(answer.status).toBe(200);
  return answer.arrayBuffer();
}
