import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { Room } from '../../src/cricket/room.ts';
import { Stepper } from '../../src/cricket/stepper.ts';
import { World } from '../../src/invention/world/world.ts';
import { box, disc, Rig } from '../support/inventions.ts';
import { longTrace, sideRig } from '../support/long-trace.ts';
import { expectNear } from '../support/near.ts';

const ARM = {
  pieces: [box('arm', 235, 150, 90, 10)],
  parts: [{ port: 'a', x: 200, y: 150, turns: 'arm' }],
} as const;
const BALL = { pieces: [disc('ball', 100, 238, 10)], parts: [{ port: 'a', x: 100, y: 20 }] } as const;

describe('the same bits for ever', () => {
  test('a long trace is as it was released, and needs none of the engine’s own trigonometry', () => {
    const spies = (['sin', 'cos', 'atan2', 'pow', 'hypot', 'exp'] as const).map((name) =>
      vi.spyOn(Math, name),
    );
    const trace = longTrace();
    const calls = spies.flatMap((spy) => spy.mock.calls);
    vi.restoreAllMocks();
    expect(calls).toEqual([]);
    // If this changes, children's inventions behave differently, and teachers' tests of them may fail.
    expect(createHash('sha256').update(trace.join('\n')).digest('hex')).toMatchInlineSnapshot(
      `"cd3d39292757cd543224c0bda2d121aaea47603fae1ab52a93727f615cd7c4f2"`,
    );
  });

  test('the source has no arithmetic that engines disagree on', () => {
    const inexact = /\bMath\.(?!(?:abs|min|max|sqrt|round|floor|ceil|trunc|sign|imul|PI)\b)\w+|\w \*\* /g;
    const files = readdirSync('src/invention', { recursive: true, encoding: 'utf8' }).filter((file) =>
      /^(?:geometry|world|machines).*(?<!\.test)\.ts$/.test(file),
    );
    expect(files.length).toBeGreaterThan(20);
    for (const file of files) {
      const code = readFileSync(`src/invention/${file}`, 'utf8').replace(/\/\/.*/g, '');
      expect(code.match(inexact), file).toBeNull();
    }
  });
});

describe('a run is the same', () => {
  const END = 4000;
  const outcomeOf = (rig: Rig, start = 0) => [
    rig.poses,
    rig.printed,
    rig.events.map((event) => ({ ...event, time: event.time - start })),
  ];
  const inOneGo = () => {
    const rig = sideRig();
    rig.room.runUntil(END);
    return outcomeOf(rig);
  };

  test.each([1, 7, 16])('in frames of %i ms, with another World running beside it', (frame) => {
    const [rig, other] = [sideRig(), sideRig()];
    for (let time = 0; time < END; time += frame) {
      rig.room.runUntil(Math.min(END, time + frame));
      other.room.runUntil(time / 2 - (time % 2) / 2);
      other.world.partAt(3 - (time % 64));
    }
    expect(outcomeOf(rig)).toEqual(inOneGo());
  });

  test('a block at a time', () => {
    const rig = sideRig();
    const stepper = new Stepper(() => true);
    while (!rig.room.runUntil(END, stepper.gate)) stepper.release();
    expect(outcomeOf(rig)).toEqual(inOneGo());
  });

  test('whenever it starts', () => {
    const room = new Room();
    room.runUntil(123);
    const rig = sideRig(room);
    room.runUntil(123 + END);
    expect(outcomeOf(rig, 123)).toEqual(inOneGo());
  });

  test.each([100, 102])('whether an input at %i ms is scheduled, or comes between two frames', (time) => {
    const falling = () =>
      new Rig({ pieces: [...BALL.pieces, ...ARM.pieces], parts: ARM.parts }, ['motor'], 'motoron forever []');
    for (const toWorld of [true, false]) {
      const [live, replay] = [falling(), falling()];
      const act = ({ world, cricket }: Rig) =>
        toWorld
          ? world.feel({ type: 'move', piece: 'ball', x: 50, y: 290 })
          : cricket.feel({ type: 'button' });
      live.room.runUntil(time);
      act(live);
      replay.room.appoint(time, () => act(replay));
      expect(live.at(0.2).poses).toEqual(replay.at(0.2).poses);
    }
  });

  test('for a loop that only calculates, which may skip ahead', () => {
    const rig = new Rig(BALL, ['touch'], 'repeat 300 [setbox1 box1 + 1] print touch?').at(1);
    expect(rig.printed).toEqual([1]);
    expect(rig.all('sensed')[0].time).toBeLessThan(210);
  });
});

test('at rest it has no next time, and a device wakes it', () => {
  const rig = new Rig(ARM, ['motor']).at(1);
  expect(rig.room.nextTime).toBe(Infinity);
  rig.send('motoronfor 5').at(1.001);
  expect(rig.room.nextTime).toBe(1005);
  expect(rig.at(3).room.nextTime).toBe(Infinity);
  expectNear(rig.pose('arm').angle, -360, 5);
});

test('while it is held, sensors read and nothing moves', () => {
  const { room, cricket, invention, world: old } = new Rig(BALL, ['lightsensor']);
  old.leave();
  const world = new World(invention, room, new Map([['Cricket 1', cricket]]), { isHeld: true });
  world.feel({ type: 'daylight', level: 100 });
  room.runUntil(1002);
  expect([world.poseOf('ball').y, world.partAt(0).reading, room.nextTime]).toEqual([238, 80, Infinity]);
  world.letGo();
  expect(room.nextTime).toBe(1007);
});

test('when it leaves, the devices go back to the table', () => {
  const rig = new Rig(BALL, ['touch']).at(0.3);
  rig.world.schedule(400, { type: 'move', piece: 'ball', x: 300, y: 200 });
  expect(rig.reading()).toBe(1);
  rig.world.leave();
  expect([rig.at(0.4).reading(), rig.room.nextTime]).toEqual([0, Infinity]);
});
