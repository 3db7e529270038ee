import { expect, test } from 'vitest';
import { run } from '../../test/support/programs.ts';
import { asLogo } from './as-logo.ts';
import { blankCricket } from './project.ts';

test.each([
  ['to say print 1 end\n\nwhen [true] [say]', {}, ['1']],
  ['print 2\n\nwhen [true] [print 1]\n\nprint 3', {}, ['2', '1']],
  ['print 2\n\nwhen [true] [print 1]\n\nprint 3', { second: 2 }, ['3', '1']],
])('a project runs its when stacks beside what the wands sent: %j, %j', (source, wands, printed) => {
  const { trace } = run(`${asLogo({ ...blankCricket(''), source, wands })}\n;; for 1`);
  expect(trace).toEqual(printed.map((value) => `0.000 print ${value}`));
});
