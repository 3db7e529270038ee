import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { distanceBetween } from '../src/invention/geometry/space.ts';
import type { Pose } from '../src/invention/invention.ts';
import { readProject, simulate } from '../src/library/index.ts';
import { spread } from './support/inventions.ts';

/** Runs an example's file with its invention. The only inputs are those that a child has on the screen. */
function play(id: string, seconds: number, inputs: string[] = [], seed = 1) {
  const project = readProject(readFileSync(`examples/${id}.katydid`));
  const pieces = project.invention?.pieces ?? [];
  const { events } = simulate(project, {
    seconds: seconds + 0.05,
    inputs,
    seed,
    follow: pieces.map(({ name }) => name),
  });
  const lines = events.filter(({ type }) => type !== 'piece').map(({ text }) => text);
  const path = (name: string, from = 0, to = seconds) =>
    events
      .filter((event) => event.type === 'piece' && event.piece === name)
      .slice(Math.round(from * 10), Math.round(to * 10) + 1) as unknown as Pose[];
  return {
    pieces,
    path,
    at: (name: string, time: number) => path(name, time, time)[0],
    range: (name: string, field: keyof Pose, from?: number, to?: number) =>
      spread(path(name, from, to).map((pose) => pose[field])),
    /** When each line with these words came. */
    times: (words: string) => lines.filter((line) => line.includes(words)).map(Number.parseFloat),
  };
}

const clap = (time: number, loudness = 90) => [`${time} loudness ${loudness}`, `${time}.3 loudness 0`];

test.each(['alligator', 'cat', 'cake', 'lantern', 'dancer', 'racer'])(
  'left alone, the %s stays as it was built',
  (id) => {
    const { pieces, range, times } = play(id, 4);
    const moved = pieces.filter(({ name }) => range(name, 'x') + range(name, 'y') > 3);
    expect(moved.map(({ name }) => name)).toEqual([]);
    expect(['stall', 'note', 'sound', 'motor'].flatMap(times)).toEqual([]);
  },
);

test("the alligator snaps at the fish's shadow, and opens again when it has gone", () => {
  const { path, at, times } = play('alligator', 9, [
    '1 grab fish 378 128',
    '1.1 drag 304 140',
    '2 drag 378 128',
    '3 letgo',
  ]);
  expect(times('sound')[0]).toBeCloseTo(1.2, 0);
  expect(Math.min(...path('jaw', 1, 2).map(({ angle }) => angle))).toBeCloseTo(0, 0);
  expect(at('jaw', 9).angle).toBeCloseTo(58, 0);
  expect([...times('sound').filter((time) => time > 4), ...times('stall')]).toEqual([]);
});

test('the cat purrs and waves her tail under a hand, and miaows when it goes', () => {
  const { range, times } = play('cat', 6, ['1 cover 190 194', '3 letgo']);
  expect(times('note')[0]).toBe(1);
  expect(range('tail', 'angle', 1, 3)).toBeGreaterThan(20);
  expect(times('sound b 24')).toEqual([expect.closeTo(3.5, 0)]);
  expect(times('stall')).toEqual([]);
});

test('the octopus bobs, and more often in a loud room', () => {
  const { path, range, times } = play('octopus', 10, ['5 loudness 80']);
  const bobs = (from: number, to: number) =>
    path('octopus', from, to).filter(({ y }, at, all) => y > 211 && all[at - 1]?.y <= 211).length;
  expect(range('octopus', 'y', 0, 5)).toBeCloseTo(26, -0.5);
  expect([bobs(0, 5), bobs(5, 10)]).toEqual([2, 10]);
  expect(times('stall')).toEqual([]);
});

test("a puff puts out both of the cake's candles, and it sings", () => {
  const { times } = play('cake', 4, clap(2));
  for (const words of ['light a off', 'light d off', 'note c']) expect(times(words)[0]).toBeCloseTo(2.1, 0);
});

test('each link of the chain reaction sets off the next', () => {
  const { at, range, times } = play('chain', 6);
  const [[freed], [lit], [seen]] = [times('servo a 170'), times('light c'), times('Cricket 2: motor b')];
  expect(at('marble', freed).x).toBeLessThan(45);
  expect(lit).toBeGreaterThan(freed + 0.5);
  for (const card of ['card', 'card2', 'card3', 'card4', 'card5'])
    expect(at(card, 6).angle).toBeLessThan(-45);
  expect(seen - lit).toBeGreaterThanOrEqual(0);
  expect(range('rocket', 'angle', 0, lit - 0.1)).toBeLessThan(2);
  expect(range('rocket', 'angle')).toBeGreaterThan(360);
  expect(times('stall')).toEqual([]);
  // Without the marble, nothing follows.
  expect(play('chain', 6, ['0.5 move marble 30 10']).times('motor')).toEqual([]);
});

test.each([
  ['at dusk', '1 daylight 10', '3 daylight 50'],
  ['under a hand', '1 cover 375 66', '3 letgo'],
])('the lantern glows %s, and its own light does not put it out', (_when, ...inputs) => {
  const { times } = play('lantern', 5, inputs);
  expect(times('light a color')[0]).toBe(1);
  expect(times('light a off')).toEqual([expect.closeTo(3.2, 0)]);
});

test('the dancer turns a cartwheel at a loud clap, less at a soft one, and comes back upright', () => {
  const { at, range, times } = play('dancer', 8, [...clap(1, 20), ...clap(4)]);
  expect(range('dancer', 'angle', 0, 4)).toBeLessThan(200);
  expect(range('dancer', 'angle', 4, 8)).toBeGreaterThan(300);
  expect(Math.abs(at('dancer', 8).angle)).toBeLessThan(25);
  expect(times('stall')).toEqual([]);
});

test('the racer goes further for a longer wind, and a full one takes it up the ramp to the flag', () => {
  const [short, full] = [1.5, 5].map((end) => play('racer', 14, ['1 touch 1', `${end} touch 0`]));
  expect(short.at('car', 14).x).toBeGreaterThan(140);
  expect(short.at('car', 14).y).toBeCloseTo(38, 0);
  expect(full.at('car', 14).x).toBeGreaterThan(540);
  expect(full.at('car', 14).y).toBeCloseTo(38 + 56, 0);
  expect(full.times('stall')).toEqual([]);
});

test('the line follower goes round both loops of the eight, and never strays', () => {
  const path = play('follower', 45).path('robot');
  const fromTape = (pose: Pose) =>
    Math.min(...[310, 890].map((x) => Math.abs(distanceBetween(pose, { x, y: 400 }) - 205)));
  expect(spread(path.map(({ x }) => x))).toBeGreaterThan(940);
  // Where the lines cross, they leave the two circles by 85 mm.
  expect(Math.max(...path.map(fromTape))).toBeLessThan(100);
});

test('the drawing robot visits twelve points round one middle, and ends where it began', () => {
  const { at } = play('artist', 30.5);
  const points = Array.from({ length: 12 }, (_, index) => at('robot', 2.3 + 2.5 * index));
  for (const point of points) expect(distanceBetween(point, { x: 601, y: 400 })).toBeCloseTo(260, -1);
  expect(new Set(points.map(({ x, y }) => Math.round(Math.atan2(y - 400, x - 601) * 1.91 + 0.5))).size).toBe(
    12,
  );
  expect(distanceBetween(at('robot', 30.5), at('robot', 0))).toBeLessThan(5);
});

test('the maze solver reaches the finish, and sticks on no wall', () => {
  const { path, at, times } = play('maze', 30);
  expect(Math.min(...path('robot').map((pose) => distanceBetween(pose, at('finish', 0))))).toBeLessThan(40);
  expect(times('stall')).toEqual([]);
});

test('the light seeker finds the star, and finds it again behind itself', () => {
  const { at, times } = play('seeker', 14, ['6 move star 150 150']);
  for (const time of [5.9, 14])
    expect(distanceBetween(at('robot', time), at('star', time))).toBeLessThan(160);
  expect(times('chirp')).toHaveLength(2);
});

test('the sumo robots meet, and either may be pushed out', () => {
  const losers = [1, 4].map((seed) => {
    const { path, at } = play('sumo', 15, [], seed);
    const isOut = (pose: Pose) => distanceBetween(pose, at('ring', 0)) > 310;
    expect(distanceBetween(at('robot', 0), at('robot2', 0))).toBeGreaterThan(200);
    expect(path('robot').some((pose, index) => distanceBetween(pose, path('robot2')[index]) < 122)).toBe(
      true,
    );
    return ['robot', 'robot2'].filter((name) => path(name).some(isOut));
  });
  expect(losers).toEqual([['robot2'], ['robot']]);
});
