import { expect, test } from 'vitest';
import { run } from '../../../test/support/programs.ts';
import { english } from '../../messages/english.ts';
import { speak } from '../i18n/translate.ts';
import { loggerStack } from './logger-stack.ts';

speak('en', english);

test.each(['cricket', 'microbit'])(
  'on a %s the ready stack collects every 10 minutes for a day, with no drift',
  (body) => {
    const { trace, findings } = run(`${loggerStack()}\n;; body ${body}\n;; for 86399`);
    const times = Array.from({ length: 144 }, (_, row) => `${row * 600}.000`);
    expect(trace).toEqual(times.flatMap((time) => [`${time} collect light 50`, `${time} collect warmth 20`]));
    expect(findings).toEqual([]);
  },
);
