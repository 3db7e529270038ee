import { expect, test } from 'vitest';
import { longTrace } from '../support/long-trace.ts';
import { longTraceScript } from '../support/long-trace-script.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();

test('an invention gives the same long trace in Chromium as in Node, bit for bit', async () => {
  const page = await visit();
  expect(JSON.parse(await page.evaluate(await longTraceScript()))).toEqual(longTrace());
});
