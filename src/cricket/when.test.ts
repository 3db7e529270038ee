import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUZZING } from '../../test/support/arbitraries.ts';
import { run, runRoom } from '../../test/support/programs.ts';
import { canFail } from '../compiler/can-fail.ts';
import { compileToStart } from '../compiler/compile.ts';
import type { Image } from '../compiler/image.ts';
import { parseProgram } from '../language/program/program.ts';
import { Room } from './room.ts';

function imageOf(source: string): Image {
  const program = parseProgram(source);
  return compileToStart(
    program.items.filter(({ kind }) => kind === 'stack'),
    program,
  ).image;
}

function setUp() {
  const room = new Room();
  const cricket = room.addCricket(() => 1);
  const printed: number[] = [];
  cricket.listen((event) => event.type === 'print' && printed.push(event.value));
  const later = (): number[] => {
    room.runUntil(room.now + 10);
    return printed.splice(0);
  };
  return { cricket, later, tracks: () => cricket.running.map(({ track }) => track) };
}

test('a when does what its forever does, to the millisecond', () => {
  const body = fc.array(
    fc.constantFrom('print timer', 'wait 1', 'setbox1 box1 + 1', 'repeat 2 []', 'deep 31'),
  );
  const condition = fc.constantFrom('touch?', 'random 0 1', 'box1 % 3 = 0', 'timer % 7 < 3');
  const rest = '\nto deep :n if :n > 1 [deep :n - 1] end\n;; ports touch\n;; at 0.1 touch 1\n;; for 0.6';
  fc.assert(
    fc.property(condition, body, (c, commands) => {
      const list = `${commands.join(' ')} print 1`;
      expect(run(`when [${c}] [${list}]${rest}`)).toEqual(
        run(`forever [waituntil [${c}] ${list} waituntil [not (${c})]]${rest}`),
      );
    }),
    { ...FUZZING, numRuns: FUZZING.numRuns / 8 },
  );
});

test('a wand leaves a when watching, unless it or something it uses has changed', () => {
  const { cricket, later, tracks } = setUp();
  const send = (source: string): number[] => {
    cricket.start('first', imageOf(source));
    return later();
  };
  const [one, two] = ['when [true] [print 1]\n', 'when [true] [say]\n'];
  expect(send(`${one}${two}to say print 2 end`)).toEqual([1, 2]);
  expect(send(`${two}${one}to say print 2 end print 0`)).toEqual([0]);
  expect(send(`${one}${two}to say print 3 end`)).toEqual([3]);
  expect(send(one + one)).toEqual([1]);
  expect(send(`global [x]\n${one}`)).toEqual([1]);
  expect(tracks()).toEqual(['when0']);
  expect(send('global [x] print 0')).toEqual([0]);
  expect(tracks()).toEqual([]);
});

test('a wand on a when leaves the running stack alone, and the button then starts both', () => {
  const { cricket, later, tracks } = setUp();
  cricket.start('first', imageOf('print 1 wait 100'));
  cricket.start('aside', imageOf('when [true] [print 2]'));
  expect(later()).toEqual([1, 2]);
  cricket.start('second', imageOf('print 3'), 'trial');
  cricket.start('aside', imageOf('print 4'));
  expect(later()).toEqual([3, 4]);
  expect(tracks()).toEqual(['first', 'when0']);
  cricket.feel({ type: 'power', isOn: false });
  cricket.feel({ type: 'power', isOn: true });
  expect(tracks()).toEqual([]);
  cricket.feel({ type: 'button' });
  expect(later()).toEqual([1, 2]);
});

test('a stack that a when launches runs between that when and the next', () => {
  const { trace } = run('when [true] [launch [print 2] print 1] when [true] [print 3]\n;; for 1');
  expect(trace).toEqual(['0.000 print 1', '0.000 print 2', '0.000 print 3']);
});

test('an error ends only its own when, at its place in the text', () => {
  const source = 'when [true] [print 1 / box1]\nwhen [timer = 5] [print 2]\n;; for 1';
  const { trace, findings } = run(source);
  expect(trace).toEqual(['0.050 print 2']);
  expect(findings.map(({ problem, span }) => [problem.code, source[span.start]])).toEqual([
    ['divide-by-zero', '/'],
  ]);
  expect(canFail(imageOf(source))).toBe(true);
});

test('a beam reaches only the Crickets on the channel that it was sent on', () => {
  const listening = 'forever [waituntil [newir?] print ir]\n;; for 1';
  const { trace } = runRoom({
    sender: 'beamir 1 setchannel 300 launch [setchannel 0] beamir 2',
    usual: listening,
    tuned: `setchannel 255 ${listening}`,
  });
  expect(trace.filter((line) => line.includes('print'))).toEqual([
    '0.100 usual: print 1',
    '0.200 tuned: print 2',
  ]);
});
