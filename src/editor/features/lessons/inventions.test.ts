// The challenges that are about an invention, with other right answers and with wrong ones.
import { describe, expect, test } from 'vitest';
import { COURSE } from '../../../../lessons/index.ts';
import { plank } from '../../../../lessons/mats.ts';
import { MACHINES } from '../../../invention/machines/index.ts';
import { roundedBox } from '../../../invention/machines/shapes.ts';
import { EMPTY_PORTS } from '../../../language/kit.ts';
import { english } from '../../../messages/english.ts';
import { blankCricket } from '../../../project/project.ts';
import { speak } from '../../i18n/translate.ts';
import { readLesson } from './format/read-lesson.ts';
import { tryChallenge } from './format/try-challenge.ts';
import { missWords } from './miss-words.ts';

speak('en', english);

function challengeOf(id) {
  const { start, steps } = readLesson(COURSE.find((each) => each.id === id).write(english), {
    cricketName: 'Cricket 1',
  });
  return { start, challenge: steps.find((step) => step.challenge).challenge };
}

/** What the card says to the answer after some changes: a program, a Cricket's fields, or a function of the invention. */
function said(id, ...changes) {
  const { start, challenge } = challengeOf(id);
  let cricket = { ...start[0], source: challenge.answers[0] };
  let invention = challenge.built;
  for (const change of changes) {
    if (typeof change === 'function') invention = change(invention);
    else cricket = { ...cricket, ...(typeof change === 'string' ? { source: change } : change) };
  }
  const miss = tryChallenge(challenge, { crickets: [cricket], invention });
  return miss ? missWords(miss, challenge).join(' ') : 'met';
}

const change = (list, index, fields) => (all) => ({
  ...all,
  [list]: all[list].with(index, { ...all[list].at(index), ...fields }),
});
const drop =
  (list, index, count = 1) =>
  (all) => ({ ...all, [list]: all[list].toSpliced(index, count) });
const add =
  (list, ...more) =>
  (all) => ({ ...all, [list]: [...all[list], ...more] });
const machine = (name) => () => MACHINES[name];
const renamed = (all) =>
  JSON.parse(
    all.pieces.reduce(
      (text, { name }, index) => text.replaceAll(`"${name}"`, `"ding${9 - index}"`),
      JSON.stringify(all),
    ),
  );
const table = (ports) => ({ ports: { ...EMPTY_PORTS, ...ports } });
const pin = (first, second, x, y) => ({ type: 'pin', between: [first, second], x, y });
const card = (name, x, y = 24.1) => ({ name, x, y, outline: roundedBox(6, 48, 0.1) });
const SHINE = 'setpower 15 motoron setlightcolor 40';
const side = (ticks, turn = 3) => `thisway motoronfor ${ticks} reverseb motoronfor ${turn} `;
const steer = (onTape, onFloor, power = 60) =>
  `setpower ${power} forever [ifelse dark? [${onTape}] [${onFloor}]]`;
const [RIGHT, LEFT] = ['motorona motoroffb', 'motoronb motoroffa'];

/** Each row has what it is, what the card says, and the changes. */
const CASES = {
  spin: [
    ['other names', 'met', renamed],
    ['exactly one turn each way', 'met', 'thatway motoronfor 5 thisway motoronfor 5'],
    ['slowly, for ever', 'met', 'setpower 10 forever [motoronfor 60 reverse]'],
    ['with no stop between', 'met', 'chirp motoron wait 20 reverse'],
    ['a motor near the edge', 'met', change('parts', 0, { x: 160 })],
    ['gears', 'met', machine('gears')],
    ['a motor in another port', 'met', change('parts', 0, { port: 'c' }), table({ c: 'motor' })],
    ['a second motor', 'met', change('parts', 0, { port: 'b' }), table({ a: 'motor', b: 'motor' })],
    ['a scrap on the ground', 'met', add('pieces', card('scrap', 20))],
    ['`when` beside a scrap', 'met', 'motoroff\n\nwhen [1 = 1] [motoronfor 10 reverse motoronfor 10]'],
    ['nothing built', 'There is nothing on the mat yet.', () => undefined],
    ['no program', 'There are no blocks to try yet.', ''],
    ['no motor', 'There is no motor on the mat.', drop('parts', 0)],
    [
      'a servo',
      'There is no motor on the mat.',
      change('parts', 0, { port: 'b' }),
      table({ a: 'motor', b: 'servo' }),
    ],
    [
      'the motor beside it',
      'The motor has no piece to turn.',
      change('parts', 0, { x: 30, turns: undefined }),
    ],
    ['the piece fixed', '“fish” is fixed', change('pieces', 0, { fixed: true })],
    [
      'too near the ground',
      '“fish” got stuck',
      change('pieces', 0, { y: 50 }),
      change('parts', 0, { y: 50 }),
    ],
    ['no motor block', '“fish” did not turn.', 'chirp'],
    ['a wiggle', 'not all the way round', 'repeat 9 [motoronfor 2 reverse]'],
    ['one way', 'only spun one way', 'motoronfor 10 reverse'],
    ['half way back', 'one way it did not go all the way round', 'motoronfor 10 reverse motoronfor 3'],
    ['an empty slot', 'empty', 'motoronfor _'],
    ['an error on the way', 'zero', 'motoronfor 10 / (timer * 0)'],
  ],
  crank: [
    ['other names', 'met', renamed],
    ['a small wag', 'met', change('joints', 1, { y: 128 })],
    ['slowly', 'met', 'setpower 10 motoron'],
    ['backwards at full power', 'met', 'thatway motoron'],
    ['a long run', 'met', 'setpower 40 motoronfor 150'],
    ['a tail pinned to the mat', 'met', change('joints', 0, { between: ['tail', null] })],
    ['a slider', 'met', machine('crank')],
    ['a cam', 'met', machine('cam')],
    ['wings', 'met', machine('wings')],
    ['no motor', 'There is no motor on the mat.', drop('parts', 0)],
    ['no pin on the tail', '“tail” only gets bumped', drop('joints', 2)],
    ['no pin on the wheel', 'it did not move “tail” to and fro', drop('joints', 1)],
    ['no hinge', '“wheel” got stuck', drop('joints', 0)],
    ['a rod alone', 'nothing has a hinge', drop('joints', 2), drop('joints', 0), drop('pieces', 2)],
    ['no rod', 'it did not move “tail” to and fro', drop('joints', 1, 2), drop('pieces', 3)],
    ['a pin on the shaft', 'away from the wheel', change('joints', 1, { y: 115 })],
    ['the tail fixed', '“wheel” got stuck', change('pieces', 2, { fixed: true })],
    ['glue for a pin', '“wheel” got stuck', change('joints', 2, { type: 'glue' })],
    ['the wheel fixed', '“wheel” is fixed', change('pieces', 1, { fixed: true })],
    ['a motor that rocks', 'not all the way round', 'forever [motoronfor 2 reverse]'],
    ['one turn only', 'The motor stopped turning.', 'motoronfor 10'],
    ['gears', 'went round and round', machine('gears')],
    [
      'a pendulum',
      '“swing” swings by itself',
      drop('joints', 1, 2),
      drop('pieces', 3),
      add('pieces', plank('swing', { x: 200, y: 290 }, { x: 260, y: 240 })),
      add('joints', pin('swing', null, 203, 287)),
    ],
  ],
  shadow: [
    ['other names', 'met', renamed],
    ['once for each shadow', 'met', `${SHINE} forever [waituntil [dark?] chirp waituntil [not dark?]]`],
    ['`when`', 'met', `${SHINE}\n\nwhen [dark?] [chirp]`],
    ['a long tune', 'met', `${SHINE} forever [if dark? [note 60 20 note 64 20]]`],
    ['a greeting', 'met', `chirp ${SHINE} forever [if dark? [chirp]]`],
    ['a colour that changes', 'met', `${SHINE} forever [setlightcolor random 0 100 if dark? [chirp]]`],
    [
      'two wands',
      'met',
      { source: `${SHINE}\n\nforever [if dark? [chirp]]`, wands: { first: 0, second: 1 } },
    ],
    [
      'a far sensor, with its own number',
      'met',
      change('parts', 2, { x: 310 }),
      `${SHINE} forever [if brightness < 5 [chirp]]`,
    ],
    ['a far sensor', 'in the light too, when the sensor read 12', change('parts', 2, { x: 310 })],
    ['a sensor on the table', 'There is no light sensor on the mat.', drop('parts', 2)],
    [
      'both above the sails',
      'No shadow fell',
      change('parts', 1, { y: 230 }),
      change('parts', 2, { y: 230 }),
    ],
    ['a sensor behind the mill', 'No light reached the sensor.', change('parts', 2, { x: 210, y: 10 })],
    ['no lamp', 'No light reached the sensor.', drop('parts', 1)],
    ['clear sails', 'No shadow fell', change('pieces', 1, { material: 'clear' })],
    ['fixed sails', 'No shadow fell', change('pieces', 1, { fixed: true })],
    [
      'a lamp that blinks',
      'No shadow fell',
      'forever [setlightcolor 40 wait 5 lightoff if dark? [chirp] wait 5]',
    ],
    ['no sound', 'from 35 to 0, but the Cricket made no sound', SHINE],
    ['one sound', 'but not for the later shadows', `${SHINE} waituntil [dark?] chirp`],
    ['sounds all the time', 'in the light too', `${SHINE} forever [chirp wait 15]`],
    ['sounds in the light', 'in the light too', `${SHINE} forever [if not dark? [chirp]]`],
  ],
  chain: [
    ['other names', 'met', renamed],
    ['two rows', 'met', drop('pieces', 5, 3), add('pieces', card('x', 250), card('y', 276), card('z', 302))],
    ['a nearer sensor', 'met', drop('pieces', 6, 2), change('parts', 1, { x: 272 })],
    ['`when`', 'met', 'when [touch?] [setlightcolor 20]'],
    ['a flash', 'met', 'waituntil [touch?] repeat 3 [setlightcolor 20 wait 2 lightoff wait 2]'],
    ['the lamp on the table', 'met', drop('parts', 0)],
    ['the first three cards', '3 pieces were knocked, but nothing pressed', drop('pieces', 5, 3)],
    ['a gap that the marble crosses', 'met', drop('pieces', 4, 2)],
    ['a card fixed', 'but nothing pressed the touch sensor', change('pieces', 5, { fixed: true })],
    ['the marble fixed', 'No piece was knocked', change('pieces', 1, { fixed: true })],
    ['a sensor up high', '6 pieces were knocked, but nothing pressed', change('parts', 1, { y: 150 })],
    ['a sensor on the table', 'There is no touch sensor on the mat.', drop('parts', 1)],
    ['a sensor on the ramp', 'before any piece had been knocked', change('parts', 1, { x: 100, y: 58 })],
    ['a sensor against a card', 'from the very start', change('parts', 1, { x: 305 })],
    [
      'a short chain',
      'only 2 pieces had been knocked. The chain needs 4.',
      drop('pieces', 4, 4),
      change('parts', 1, { x: 220 }),
    ],
    [
      'a shower of marbles',
      'before any piece had been knocked',
      drop('pieces', 1, 7),
      add('pieces', ...[200, 240, 280, 328, 370].map((x) => ({ name: `m${x}`, x, y: 200, radius: 9 }))),
    ],
    ['no light block', 'The light did not turn on. The chain works!', 'waituntil [touch?] chirp'],
    ['a light on a timer', 'The light must wait', 'wait 15 setlightcolor 40'],
  ],
  square: [
    ['to the left', 'met', 'repeat 4 [thisway motoronfor 10 thatwaya motoronfor 3]'],
    ['a small one', 'met', `repeat 4 [${side(4)}]`],
    ['with no loop or last turn', 'met', `${side(8).repeat(3)} thisway motoronfor 8`],
    ['for ever', 'met', `forever [${side(10)}]`],
    ['turning first', 'met', 'repeat 4 [thisway reverseb motoronfor 3 thisway motoronfor 9]'],
    ['turning on one wheel', 'met', 'repeat 4 [motoronfor 7 motoronfora 6]'],
    ['three quarters of a turn', 'met', `repeat 4 [${side(10, 9)}]`],
    [
      'slowly, with rests',
      'met',
      'setpower 50 repeat 4 [thisway motoronfor 15 wait 5 chirp reverseb motoronfor 6 wait 5]',
    ],
    ['backwards', 'met', 'repeat 4 [thatway motoronfor 10 reverseb motoronfor 3]'],
    ['after a run-up', 'met', `motoronfor 15 reverseb motoronfor 3 repeat 4 [${side(6)}]`],
    ['whatever she has done to the floor', 'met', () => MACHINES.cam],
    ['three sides', 'The robot drove only 3 sides. It needs 4.', `repeat 3 [${side(10)}]`],
    ['one side', 'The robot drove only 1 side.', 'motoronfor 10'],
    ['spinning', 'only spun on the spot', 'reverseb motoronfor 40'],
    ['standing', 'did not drive anywhere', 'chirp'],
    ['a circle', 'never drove straight', 'setpowerb 50 motoronfor 100'],
    [
      'a hexagon',
      'about 60° at a corner, and it needs 90°. Let it turn for longer.',
      `repeat 6 [${side(5, 2)}]`,
    ],
    [
      'a triangle',
      'about 120° at a corner, and it needs 90°. Make the turn shorter.',
      `repeat 4 [${side(10, 4)}]`,
    ],
    ['there and back', 'about 180°', 'repeat 4 [motoronfor 10 reverse]'],
    ['a rectangle', 'some sides were longer', `repeat 2 [${side(12)} ${side(6)}]`],
    ['a long last side', 'some sides were longer', `repeat 3 [${side(5)}] ${side(12)}`],
    ['stairs', 'left at one corner and right at another', `repeat 2 [${side(5)} ${side(5, 9)}]`],
    ['too big', 'ran into the edge', `repeat 4 [${side(20)}]`],
  ],
  line: [
    ['along the other edge', 'met', steer(LEFT, RIGHT)],
    ['at full power', 'met', steer(RIGHT, LEFT, 100)],
    ['by a number', 'met', `setpower 60 forever [ifelse brightness < 45 [${RIGHT}] [${LEFT}]]`],
    ['by waiting', 'met', `setpower 60 forever [${LEFT} waituntil [dark?] ${RIGHT} waituntil [not dark?]]`],
    ['smoothly', 'met', 'motoron forever [setpowera 90 - brightness setpowerb brightness]'],
    [
      '`when` beside a scrap',
      'met',
      `thatway motoron\n\nwhen [dark?] [${RIGHT}]\n\nwhen [not dark?] [${LEFT}]`,
    ],
    ['straight on', 'The robot left the line after', 'motoron'],
    ['cutting across', 'The robot left the line after', `${side(12, 9)} thisway motoron`],
    ['spinning', 'only spun on the spot', 'reverseb motoron'],
    ['one wheel', 'little circles', steer(RIGHT, RIGHT)],
    ['standing', 'did not drive anywhere', 'forever [if loud? [motoron]]'],
    [
      'half a lap',
      'stopped getting any further',
      `setpower 60 repeat 150 [ifelse dark? [${RIGHT}] [${LEFT}] wait 1] motoroff`,
    ],
    [
      'by heart',
      'without looking at the line',
      'motoronfor 13 repeat 2 [setpowera 61 motoronfor 31 setpower 100 motoronfor 16]',
    ],
  ],
};

describe.each(Object.keys(CASES))('the challenge of %s', (id) => {
  test.each(CASES[id])('with %s: %s', (_, words, ...changes) => {
    if (words === 'met') expect(said(id, ...changes)).toBe('met');
    else expect(said(id, ...changes)).toContain(words);
  });
});

test("a part is its own Cricket's, whichever is on the screen", () => {
  const { start, challenge } = challengeOf('spin');
  const [source] = challenge.answers;
  const other = { ...blankCricket('Other'), ports: start[0].ports, source };
  const missWith = (first, invention) =>
    tryChallenge(challenge, { crickets: [first, other], facing: other, invention });
  expect(missWith({ ...start[0], source }, challenge.built)).toBeUndefined();
  expect(missWith(start[0], challenge.built)?.shortfall.what).toBe('no-motor');
  expect(missWith(start[0], change('parts', 0, { cricket: 'Other' })(challenge.built))).toBeUndefined();
});
