// How fast inventions run in Node, in processor time.
import type { Invention, Joint, Piece } from '../src/invention/invention.ts';
import { box, disc, Rig } from '../test/support/inventions.ts';
import { median, report } from './support/report.ts';

const SECONDS = 20;
const RUNS = 5;

/** One motor turns a row of ten gears. Each swings a leg of four pieces, through a rod, a rocker and two that dangle. */
function fiftyLinked(): Partial<Invention> {
  const pieces: Piece[] = [];
  const joints: Joint[] = [];
  for (let leg = 0; leg < 10; leg++) {
    const x = 100 + 80 * leg;
    const [gear, rod, rocker, shin, foot] = ['gear', 'rod', 'rocker', 'shin', 'foot'].map(
      (name) => name + leg,
    ) as [string, string, string, string, string];
    const pin = (first: string, second: string | null, dx: number, y: number): Joint => ({
      type: 'pin',
      between: [first, second],
      x: x + dx,
      y,
    });
    pieces.push(
      disc(gear, x, 250, 40),
      box(rod, x + 12, 205, 8, 100, { layer: 2 }),
      box(rocker, x - 8, 160, 50, 8),
      box(shin, x + 12, 140, 8, 50, { layer: 3 }),
      box(foot, x + 12, 105, 8, 40, { layer: 3 }),
    );
    joints.push(pin(rod, gear, 12, 250), pin(rod, rocker, 12, 160), pin(rocker, null, -28, 160));
    joints.push(pin(shin, rocker, 12, 160), pin(foot, shin, 12, 120));
    if (leg > 0) joints.push(pin(gear, null, 0, 250), { type: 'gear', between: [`gear${leg - 1}`, gear] });
  }
  return { size: [1000, 300], pieces, joints, parts: [{ port: 'a', x: 100, y: 250, turns: 'gear0' }] };
}

/** They are dropped again every two seconds, so that they never rest. */
function loose(count: number): Rig {
  const pieces = Array.from({ length: count }, (_, index) => {
    const [x, y] = [30 + 38 * (index % 10) + 3 * Math.floor(index / 10), 100 + 30 * Math.floor(index / 10)];
    return index % 2 ? disc(`p${index}`, x, y, 11) : box(`p${index}`, x, y, 24, 14, { angle: 17 * index });
  });
  const rig = new Rig({ pieces });
  for (let time = 2000; time < SECONDS * 1000; time += 2000)
    for (const { name, x, y } of pieces) rig.world.schedule(time, { type: 'move', piece: name, x, y });
  return rig;
}

/** In milliseconds for each second. */
function costOf(make: () => Rig): number {
  return median(
    Array.from({ length: RUNS }, () => {
      const rig = make();
      const before = process.cpuUsage();
      rig.at(SECONDS);
      const { user, system } = process.cpuUsage(before);
      if (rig.all('stall').length > 0) throw new Error('It stalled, so this measures nothing.');
      return (user + system) / 1000 / SECONDS;
    }),
  );
}

const linked = costOf(() => new Rig(fiftyLinked(), ['motor'], 'motoron'));
report(
  `a second of 50 linked pieces at full power: ${(1000 / linked).toFixed(0)} times real time`,
  linked,
  'ms',
  33.3,
);

const [few = 0, many = 0] = [6, 60].map((count) => costOf(() => loose(count)));
report(
  `a second of 60 loose pieces against 6: ${many.toFixed(1)} ms and ${few.toFixed(1)} ms`,
  many / few,
  'times',
  15,
);

const resting = loose(60).at(SECONDS + 30);
let steps = 0;
resting.world.listen(() => steps++);
resting.at(3600);
report('steps that 60 resting pieces take in an hour', steps, '', 0);
