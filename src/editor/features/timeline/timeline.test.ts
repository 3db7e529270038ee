import { describe, expect, test } from 'vitest';
import { Sockets } from '../../../cricket/hardware.ts';
import { Room } from '../../../cricket/room.ts';
import { EMPTY_PORTS } from '../../../language/kit.ts';
import { parseProgram } from '../../../language/program/program.ts';
import { jobForItem, jobForScrap } from '../../runtime/job.ts';
import { compileRun } from '../../runtime/runs.ts';
import { blame } from './blame.ts';
import { Lane } from './lane.ts';
import { Recorder } from './recorder.ts';
import { MOST_MARKS } from './recording.ts';
import { markAt, shapesOf } from './shapes.ts';

function imageOf(source: string) {
  const program = parseProgram(source);
  return compileRun(jobForItem(program.items.at(-1), program), 'first').image;
}

const marksOf = (lane: Lane) => lane.times.map((_, index) => lane.at(index));
const linesOf = (recorder: Recorder, kind: string) =>
  marksOf(recorder.recording.lanes.find((lane) => lane.kind === kind)).map(
    ({ time, kind, value, amount, cause }) =>
      `${time} ${kind} ${value} ${amount} ${cause?.image ? 'block' : cause}`,
  );

/** A Cricket and its recorder, driven as the page drives them. */
function recorded(ports = {}) {
  const room = new Room();
  const cricket = room.addCricket(() => 1);
  const recorder = new Recorder(() => cricket);
  cricket.plug({ ...EMPTY_PORTS, ...ports });
  cricket.listen((event, cause) => recorder.hear(event, cause, event.time));
  const after = (act: () => unknown, ms: number) => {
    act();
    for (const stretch of [1, ms - 1]) {
      room.runUntil(room.now + stretch);
      recorder.look(room.now - 1);
    }
  };
  return {
    cricket,
    recorder,
    after,
    send: (source: string, ms = 100, track = 'first') =>
      after(() => cricket.start(track, imageOf(source)), ms),
    feel: (stimulus, ms = 100) => after(() => cricket.feel(stimulus), ms),
    lines: (kind: string) => linesOf(recorder, kind),
  };
}

describe('a run', () => {
  test("shows a child's own sound by its name, for as long as it plays", () => {
    const { send, recorder } = recorded({ a: 'soundbox' });
    send('recording Meow [s1a2b3c4d 0 400 higher 12]\n\nmeow', 300);
    const lane = recorder.recording.lanes.find(({ kind }) => kind === 'soundbox');
    expect(marksOf(lane).map((mark) => [lane.view.label(mark), mark.amount])).toEqual([['Meow', 200]]);
  });

  test('has a lane for each part, with what it did and who did it', () => {
    const { send, feel, lines, recorder } = recorded({ a: 'light', b: 'motor', c: 'display', d: 'touch' });
    send('display 999');
    send('setlightcolor 20 waituntil [touch?] thatway motoron beamir 7 print 3 note 60 50', 250);
    feel({ type: 'sensor', sensor: 'touch', reading: 1 }, 150);
    feel({ type: 'infrared', value: 9 });
    feel({ type: 'button' });
    feel({ type: 'sensor', sensor: 'touch', reading: 0 });
    expect(recorder.recording.lanes.flatMap(({ kind }) => lines(kind))).toEqual([
      '0 lit 20 100 block',
      '0 off 0 0 already',
      '250 thatway 0 100 block',
      '500 off 0 0 undefined',
      '0 shown 999 0 already',
      '0 reading 0 0 already',
      '250 reading 1 0 input',
      '350 note 60 150 block',
      '250 beam 7 0 block',
      '400 remote 9 0 input',
      '500 press 0 0 input',
      '350 print 3 0 block',
    ]);
    expect(recorder.recording).toMatchObject({ start: 100, duration: 500, isLive: false });
  });

  test('is joined by a second stack and by a question, and replaced when nothing carries on', () => {
    const { send, after, cricket, recorder } = recorded();
    const starts = [
      () => send('wait 50'),
      () => send('wait 50'),
      () => send('wait 50', 100, 'second'),
      () => send('timer', 100, 'aside'),
      () => send('wait 50'),
      () => after(() => cricket.restart({ first: imageOf('launch [wait 50]') }), 100),
      () => after(() => cricket.stopAll(), 100),
      () => send('timer', 100, 'aside'),
    ].map((act) => act() ?? recorder.recording.start);
    expect(starts).toEqual([0, 100, 100, 100, 100, 500, 500, 500]);
  });

  test('that the button starts begins with the press', () => {
    const { send, feel, lines } = recorded();
    send('wait 1 chirp', 1000);
    feel({ type: 'button' }, 1000);
    expect([lines('button'), lines('beeper')]).toEqual([['0 press 0 0 input'], ['100 chirp 0 200 block']]);
  });

  test('keeps the lane of a part that is swapped for another', () => {
    const { send, after, cricket, lines } = recorded({ a: 'lightsensor' });
    send('wait 50');
    after(() => cricket.plug({ ...EMPTY_PORTS, a: 'display' }), 100);
    expect(lines('lightsensor')).toEqual(['0 reading 50 0 already', '100 unplugged 0 0 input']);
    expect(lines('display')).toEqual(['100 blank 0 0 input']);
  });

  test('drops its oldest marks, but not a state that still holds', () => {
    const { send, recorder, lines } = recorded({ a: 'display', b: 'motor' });
    send('motoron chirp forever [setbox1 box1 + 1 display box1 % 1000]', 30_000);
    const { lanes, keptFrom } = recorder.recording;
    expect(lanes.reduce((sum, { length }) => sum + length, 0)).toBeLessThanOrEqual(MOST_MARKS);
    expect([lanes[0].times[0], lanes[0].dropped + lanes[0].length]).toEqual([keptFrom, 29_801]);
    expect(30_000 - keptFrom).toBeGreaterThanOrEqual(12_000);
    expect([lines('motor'), lines('beeper')]).toEqual([['0 thisway 0 100 block'], []]);
  });

  test("of a board needs no causes, and survives hearing late of the board's stacks", () => {
    const board = { isOn: true, running: [], sockets: new Sockets(() => {}, { now: 0 }) };
    const recorder = new Recorder(() => board);
    const chirp = (time: number) => {
      recorder.hear({ type: 'chirp', time }, undefined, time);
      recorder.look(time);
    };
    chirp(1000);
    chirp(3000);
    expect(linesOf(recorder, 'beeper')).toEqual(['0 chirp 0 200 undefined', '2000 chirp 0 200 undefined']);
    recorder.expectStart();
    chirp(9000);
    board.running = [{ track: 'first', image: imageOf('chirp'), address: 0 }];
    chirp(9200);
    expect(linesOf(recorder, 'beeper')).toEqual(['0 chirp 0 200 undefined', '200 chirp 0 200 undefined']);
    expect(recorder.recording.isLive).toBe(true);
  });
});

describe('a lane', () => {
  const stripOf = (lane: Lane, end: number) => ({ lane, range: [0, end], end, width: 100, height: 60 });

  test('gives back the largest mark whole', () => {
    const lane = new Lane('soundbox', 'a');
    lane.add(5, 'input', { kind: 'sound', value: 32_767, amount: 6_553_400, instrument: 24 });
    expect(lane.last).toEqual({
      time: 5,
      cause: 'input',
      kind: 'sound',
      value: 32_767,
      amount: 6_553_400,
      instrument: 24,
    });
  });

  test('draws higher notes higher', () => {
    const lane = new Lane('beeper');
    for (const [index, pitch] of [50, 70, 30].entries())
      lane.add(index * 100, undefined, { kind: 'note', value: pitch, amount: 100 });
    expect(shapesOf(stripOf(lane, 300)).map(({ top }) => top)).toEqual([22, 3, 41]);
  });

  test('draws no more than it has pixels for, and the state that a burst left behind', () => {
    const lane = new Lane('display', 'a');
    for (let time = 0; time < 5000; time++) lane.add(time, undefined, { kind: 'shown', value: time });
    const shapes = shapesOf(stripOf(lane, 10_000));
    expect(shapes.length).toBeLessThan(100);
    expect(shapes.at(-1)).toMatchObject({ mark: { value: 4999 }, right: 100 });
  });

  test('lets a click find a long state anywhere, and a brief one from nearby', () => {
    const lane = new Lane('light', 'a');
    for (const time of [0, 500, 501]) lane.add(time, undefined, { kind: 'lit' });
    expect([40, 48, 53, 90].map((x) => markAt(stripOf(lane, 1000), x, 30))).toEqual([0, 1, 1, 2]);
  });
});

describe('the block to blame', () => {
  /** For the last thing that the image shows or plays. */
  function blamed(image, now: string) {
    const { cricket, after, recorder } = recorded({ a: 'display' });
    after(() => cricket.start('first', image), 2000);
    const { cause } = recorder.recording.lanes.findLast((lane) => lane.last?.cause?.image).last;
    const found = blame(cause, parseProgram(now));
    return `${found.kind} ${found.code}${found.spot ? ` at ${found.spot.span.start}` : ''}`;
  }
  const SENT = 'wait 1 display 2 wait 3';

  test.each([
    [SENT, SENT, 'found display 2 at 7'],
    [SENT, 'wait 10 display 2 wait 4', 'found display 2 at 8'],
    [SENT, 'wait 1\ndisplay   2\nwait 3', 'found display 2 at 7'],
    [SENT, 'wait 1 display 20 wait 3', 'changed display 2'],
    [SENT, 'wait 1 wait 3', 'changed display 2'],
    [SENT, '', 'changed display 2'],
    ['display 1 display 2 display 1', 'wait 1 display 1 display 2 display 1 wait 1', 'found display 1 at 27'],
    [
      'to show\nrepeat 1 [display 5]\nend\n\nshow',
      'to show\nrepeat 1 [display 5]\nend',
      'found display 5 at 18',
    ],
  ])('sent as %j and now %j is %s', (sent, now, expected) => {
    expect(blamed(imageOf(sent), now)).toBe(expected);
  });

  test('may have been typed, or lie in a procedure that a typed line called', () => {
    const source = 'to show\ndisplay 5\nend';
    const typed = (line: string) => compileRun(jobForScrap(line, parseProgram(source)), 'first').image;
    expect(blamed(typed('display 1 + 1'), source)).toBe('typed display 1 + 1');
    expect(blamed(typed('show'), source)).toBe('found display 5 at 8');
  });
});
