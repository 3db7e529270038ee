import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { box, disc, Rig, spread } from '../../../../../test/support/inventions.ts';
import { faultIn } from '../../../../invention/format/faults.ts';
import { distanceBetween } from '../../../../invention/geometry/space.ts';
import { EMPTY_INVENTION, type Invention, type Piece, type Vertex } from '../../../../invention/invention.ts';
import { MACHINES, type MachineName } from '../../../../invention/machines/index.ts';
import { EMPTY_PORTS } from '../../../../language/kit.ts';
import { english } from '../../../../messages/english.ts';
import { blankCricket, type CricketSetup } from '../../../../project/project.ts';
import { speak } from '../../../i18n/translate.ts';
import { leaveShaft } from '../edits/holding.ts';
import { movePiece } from '../edits/placing.ts';
import { portFor, sparePort } from '../parts/devices.ts';
import { placeLabels } from '../parts/label-places.ts';
import { putPart } from '../parts/placing.ts';
import { handlesOf } from './handles.ts';
import { stringPath } from './lines.ts';
import { addMachine, startFor } from './machines.ts';
import { planGear } from './rules/gears.ts';
import { planGlue } from './rules/glue.ts';
import { planPin } from './rules/pin.ts';
import type { Rule } from './rules/plan.ts';
import { planSlide } from './rules/slide.ts';
import { tieRule } from './rules/ties.ts';
import { planBelt } from './rules/wheels.ts';
import { settlePiece } from './settle.ts';

speak('en', english);

const REACH = 6;
const FIXED = { fixed: true };
const BODY = box('body', 100, 50, 120, 80);
const JAW = box('jaw', 180, 80, 80, 16);

const made = (...pieces: Piece[]): Invention => ({ ...EMPTY_INVENTION, pieces });
const at = ([x, y]: Vertex) => ({ x, y });
const plan = (rule: Rule, invention: Invention, from: Vertex, to = from) =>
  rule(invention, at(from), at(to), REACH);
const use = (...gesture: Parameters<typeof plan>) => plan(...gesture).result as Invention;
const fixedOf = ({ pieces }: Invention) => pieces.filter(({ fixed }) => fixed).map(({ name }) => name);
const typesOf = ({ joints }: Invention) => joints.map(({ type }) => type).sort();
const motorAt = (invention: Invention, spot: Vertex) =>
  putPart(invention, invention.parts.length, { port: 'a' }, 'shaft', at(spot), REACH);
const cricket = (ports: Partial<CricketSetup['ports']>, source = ''): CricketSetup => ({
  ...blankCricket('Cricket 1'),
  source,
  ports: { ...EMPTY_PORTS, ...ports },
});

describe('a pin', () => {
  test('hinges the top two pieces, and pins one alone to the mat at a disc’s centre', () => {
    const stack = made(BODY, disc('crank', 100, 50, 30), box('rod', 150, 50, 80, 8));
    expect(use(planPin, stack, [120, 50]).joints).toEqual([
      { type: 'pin', between: ['rod', 'crank'], x: 120, y: 50 },
    ]);
    expect(use(planPin, made(disc('wheel', 100, 50, 30)), [103, 48]).joints).toEqual([
      { type: 'pin', between: ['wheel', null], x: 100, y: 50 },
    ]);
  });

  test('is refused in the air, and where there is one already', () => {
    expect(plan(planPin, made(BODY), [300, 200])).toEqual({
      says: 'pinNeedsPiece',
      spot: { x: 300, y: 200 },
    });
    expect(plan(planPin, use(planPin, made(BODY, JAW), [150, 80]), [152, 81]).says).toBe('pinnedAlready');
    expect(plan(planPin, motorAt(made(JAW), [150, 80]), [150, 80]).says).toBe('onShaftAlready');
  });

  test('frees only what has to move', () => {
    const [body, jaw] = [
      { ...BODY, ...FIXED },
      { ...JAW, ...FIXED },
    ];
    for (const pieces of [
      [body, jaw],
      [jaw, body],
      [body, JAW],
    ])
      expect(fixedOf(use(planPin, made(...pieces), [150, 80]))).toEqual(['body']);
    expect(fixedOf(use(planPin, made(body, jaw), [210, 80]))).toEqual(['body']);
    expect(typesOf(use(planPin, use(planGlue, made(JAW), [200, 80]), [150, 80]))).toEqual(['pin']);
  });

  test('goes past what is glued on', () => {
    const withEye = use(planGlue, made(BODY, JAW, disc('eye', 150, 80, 5)), [150, 80]);
    expect(use(planPin, withEye, [150, 80]).joints[1]?.between).toEqual(['eye', 'body']);
  });
});

test('glue joins pieces that overlap or touch, once, and no others', () => {
  const row = made(box('a', 50, 50, 40, 40), box('b', 91, 50, 40, 40), box('c', 200, 50, 40, 40));
  const glued = use(planGlue, row, [40, 50], [100, 50]);
  expect(glued.joints).toMatchObject([{ type: 'glue', between: ['a', 'b'], x: 70 }]);
  expect(use(planGlue, row, [68, 60]).joints[0]?.between).toEqual(['a', 'b']);
  expect(plan(planGlue, glued, [68, 60]).says).toBe('gluedAlready');
  expect(plan(planGlue, row, [40, 50], [200, 50]).says).toBe('glueNeedsTouch');
  expect(plan(planGlue, use(planGlue, row, [200, 50]), [210, 50]).says).toBe('heldAlready');
});

test('a slide snaps upright, takes the place of the last, and is not on the cam that drives it', () => {
  const cam = motorAt(made(disc('cam', 100, 100, 30), box('lifter', 100, 150, 20, 60, FIXED)), [100, 90]);
  const slid = use(planSlide, use(planSlide, cam, [100, 125], [150, 125]), [100, 125], [106, 60]);
  expect(slid.joints).toEqual([{ type: 'slide', between: ['lifter', null], angle: 90 }]);
  expect(fixedOf(slid)).toEqual([]);
  expect(plan(planSlide, cam, [100, 160]).says).toBe('more');
});

test('a string hangs straight from either end, needs a piece, and sags only when slack', () => {
  const string = tieRule('string');
  const fish = made(box('fish', 100, 100, 60, 20, FIXED));
  const hung = { type: 'string', between: ['fish', null], x: 100, y: 100, x2: 100, y2: 200 };
  expect(use(string, fish, [100, 100], [102, 200])).toMatchObject({
    joints: [hung],
    pieces: [{ fixed: undefined }],
  });
  expect(use(string, fish, [102, 200], [100, 100]).joints).toEqual([hung]);
  expect(plan(string, fish, [200, 200], [300, 200]).says).toBe('tieNeedsPiece');
  expect(plan(string, fish, [80, 100], [120, 100]).says).toBe('tieNeedsTwo');
  const bend = (length: number) => Number(stringPath(at([0, 100]), at([100, 100]), length).split(/[Q ]/)[3]);
  expect(bend(100)).toBe(100);
  expect(bend(120)).toBeLessThan(60);
});

describe('gears and belts', () => {
  const WHEELS = made(disc('big', 100, 150, 40, FIXED), disc('small', 250, 170, 20));
  const ratioOf = (invention: Invention, driven: string, other: string) => {
    const rig = new Rig(invention, ['motor'], 'setpower 30 motoron').at(1);
    const [a = 0, b = 0] = [driven, other].map((name) => rig.pose(name).angle);
    expect(a).toBeLessThan(-150);
    return b / a;
  };

  test('a drag brings two discs together on axles, and they turn each other', () => {
    const geared = use(planGear, motorAt(WHEELS, [102, 150]), [250, 170], [100, 150]);
    expect(typesOf(geared)).toEqual(['gear', 'pin']);
    expect(geared.pieces[0]).toMatchObject({ x: 100, y: 150, toothed: true });
    expect(distanceBetween(geared.pieces[0] as Piece, geared.pieces[1] as Piece)).toBeCloseTo(60, 1);
    expect(ratioOf(geared, 'big', 'small')).toBeCloseTo(-2, 0);
    expect(plan(planGear, geared, [100, 150]).says).toBe('gearAlready');
  });

  test('a belt turns both one way, and needs two round pieces', () => {
    expect(
      ratioOf(motorAt(use(planBelt, WHEELS, [100, 150], [250, 170]), [110, 140]), 'big', 'small'),
    ).toBeCloseTo(2, 1);
    expect(plan(planBelt, made(BODY), [100, 50], [200, 50]).says).toBe('beltNeedsWheel');
    expect(plan(planBelt, WHEELS, [100, 150], [300, 50]).says).toBe('beltNeedsSecond');
  });

  test('a new gear meshes with its neighbour, on the body that both are on, and leaves it when pulled away', () => {
    const pair = use(planGear, use(planGear, made(box('wall', 200, 150, 200, 100)), [150, 150]), [185, 150]);
    expect(pair.joints.map(({ between }) => between.join()).sort()).toEqual([
      'gear,gear2',
      'gear,wall',
      'gear2,wall',
    ]);
    expect(pair.pieces[0]?.x).toBe(200);
    const free = use(planGear, use(planGear, made(), [150, 150]), [185, 150]);
    const shifted = (invention: Invention, x: number) =>
      settlePiece(movePiece(invention, invention.pieces[1] as Piece, { x, y: 0 }), 'gear2', REACH, []);
    expect(typesOf(shifted(free, 40))).toEqual(['pin', 'pin']);
    expect(shifted(shifted(free, 40), -36)).toMatchObject({
      pieces: [{ x: 150 }, { x: 200 }],
      joints: { length: 3 },
    });
  });

  test('a circle that is drawn by hand becomes a disc, and a square does not', () => {
    const outline = Array.from(
      { length: 20 },
      (_, step): Vertex => [10 + (30 + (step % 3)) * Math.cos(step * 0.314), 30 * Math.sin(step * 0.314)],
    );
    expect(use(planGear, made({ name: 'blob', x: 90, y: 100, outline }), [100, 100]).pieces).toMatchObject([
      { name: 'blob', radius: 30, outline: undefined },
    ]);
    expect(plan(planGear, made(box('square', 100, 100, 60, 60)), [100, 100]).says).toBe('newGear');
  });
});

describe('a part', () => {
  test('on a hinged piece takes the hinge’s place, and gives it back to a machine', () => {
    const driven = motorAt(use(planPin, made({ ...BODY, ...FIXED }, JAW), [150, 80]), [200, 82]);
    expect(driven).toMatchObject({ joints: [], parts: [{ x: 150, y: 80, turns: 'jaw', on: 'body' }] });
    const gears = addMachine(made(), 'gears', at([200, 150]), { port: 'a' });
    expect(typesOf(leaveShaft(gears, 0))).toEqual(['gear', 'pin', 'pin']);
  });

  test('takes a piece that is dropped on its shaft only if it is a free motor', () => {
    const near = (x: number) => ({
      ...motorAt(made(), [100, 100]),
      pieces: [disc('wheel', x, 100, 30, FIXED)],
    });
    const motors = [cricket({ a: 'motor' })];
    expect(settlePiece(near(104), 'wheel', REACH, motors)).toMatchObject({
      pieces: [{ x: 100, fixed: undefined }],
      parts: [{ turns: 'wheel' }],
    });
    expect(settlePiece(near(115), 'wheel', REACH, motors)).toMatchObject({
      pieces: [{ x: 115 }],
      parts: [{ turns: 'wheel' }],
    });
    expect(settlePiece(near(140), 'wheel', REACH, motors)).toEqual(near(140));
    expect(settlePiece(near(104), 'wheel', REACH, [cricket({ a: 'light' })])).toEqual(near(104));
  });

  test('is the device on the table, or else a new one, and never swaps out one that is used', () => {
    const placed = motorAt(made(), [100, 100]);
    const two = cricket({ a: 'motor', c: 'motor' });
    expect([
      portFor(made(), [two], two, 'motor'),
      portFor(placed, [two], two, 'motor'),
      portFor(placed, [two], two, 'light'),
    ]).toEqual(['a', 'c', 'b']);
    const full = cricket({ a: 'motor', b: 'touch', c: 'light', d: 'display' }, 'setlightcolor 1 display 1');
    expect([portFor(placed, [full], full, 'motor'), sparePort(placed, [full], full, 'motor')]).toEqual([
      undefined,
      'b',
    ]);
    const busy = { ...full, source: 'if touch? [setlightcolor 1 display 1]' };
    expect(sparePort(placed, [busy], busy, 'motor')).toBeUndefined();
  });

  test('has its label off the pieces, on the mat and clear of the next', () => {
    const parts = [20, 30].map((x) => ({ x, y: 100, radius: 8, width: 120 }));
    const [first, second] = placeLabels(made(box('shelf', 60, 80, 120, 20)), parts, 0.5) as [Piece, Piece];
    for (const { x, y } of [first, second]) expect([x >= 30, y > 94]).toEqual([true, true]);
    expect(Math.abs(first.y - second.y) >= 9 || Math.abs(first.x - second.x) >= 60).toBe(true);
  });
});

describe('a machine', () => {
  const MOTORISED = (Object.keys(MACHINES) as MachineName[]).filter(
    (name) => MACHINES[name].parts.length > 0,
  );

  test.each(MOTORISED)('%s turns freely in any corner, with the stack that comes with it', (name) => {
    for (const corner of [
      [0, 0],
      [420, 297],
    ] as const) {
      const invention = addMachine(made(), name, at(corner), { port: 'a' });
      const rig = new Rig(invention, ['motor'], startFor(cricket({ a: 'motor' }), 'a')?.change.source);
      expect(
        spread(rig.watch(0, 1.5, () => rig.pose(invention.parts[0]?.turns ?? '').angle)),
      ).toBeGreaterThan(400);
      expect(rig.all('stall')).toEqual([]);
    }
  });

  test('gets names of its own each time', () => {
    const all = [...Object.keys(MACHINES), ...Object.keys(MACHINES)].reduce(
      (so, name) => addMachine(so, name as MachineName, at([200, 150])),
      made(),
    );
    expect(faultIn(all, 'Cricket 1')).toBeUndefined();
    expect(all.pieces.filter(({ name }) => name.includes('.'))).toEqual([]);
  });

  test.each([
    ['', { a: 'motor' }, 'setpower 40\nmotoron\n'],
    ['forever [chirp]', { a: 'motor' }, 'setpower 40\nmotoron\nforever [chirp]'],
    ['motoronb', { a: 'motor', b: 'motor' }, 'setpowera 40\nmotorona\nmotoronb'],
    ['to go motoron end', { a: 'motor' }, 'to go motoron end\n\nsetpower 40\nmotoron\n'],
    ['to go motoron end go', { a: 'motor' }, undefined],
    ['motoronfor 10', { a: 'motor', b: 'motor' }, undefined],
  ] as const)('starts its motor in %j only if that does not', (source, ports, expected) => {
    expect(startFor(cricket(ports, source), 'a')?.change.source).toBe(expected);
  });
});

test('no run of gestures makes an invention that a file could not hold', () => {
  const rules = [planPin, planGlue, planGear, planBelt, planSlide, tieRule('spring')];
  const spot = fc.tuple(fc.integer({ min: 60, max: 240 }), fc.integer({ min: 30, max: 130 }));
  const crickets = [cricket({ a: 'motor' })];
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(rules.length + 2), spot, spot, fc.nat()), { minLength: 8, maxLength: 16 }),
      (gestures) => {
        let invention = motorAt(
          made(BODY, JAW, disc('wheel', 110, 70, 30), disc('ball', 200, 100, 20, FIXED)),
          [110, 70],
        );
        for (const [which, from, to, pick] of gestures) {
          const [rule, handles] = [rules[which], handlesOf(invention, crickets)];
          const after = rule
            ? plan(rule, invention, from, pick % 2 ? to : from)
            : handles[pick % handles.length]?.moveTo?.(at(to), REACH);
          invention = (after && 'says' in after ? after.result : after) ?? invention;
          expect(faultIn(invention, 'Cricket 1')).toBeUndefined();
          expect(
            JSON.stringify(invention, (_, value) => (Number.isNaN(value) ? 'NaN' : value)),
          ).not.toContain('NaN');
        }
      },
    ),
    { seed: 17, numRuns: 60 },
  );
});
