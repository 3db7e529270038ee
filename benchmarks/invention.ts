// How fast inventions run in Node, in processor time.
import { box, disc, Rig } from '../test/support/inventions.ts';
import { linkedLegs } from './support/inventions.ts';
import { median, report } from './support/report.ts';

const SECONDS = 10;
const RUNS = 5;

/** They are dropped again twice a second, when they have landed in a heap, so that neither lot gets to rest. */
function loose(count: number, columns: number): Rig {
  const pieces = Array.from({ length: count }, (_, index) => {
    const row = Math.floor(index / columns);
    const [x, y] = [20 + 38 * (index % columns) + 3 * row, 100 + 30 * row];
    return index % 2 ? disc(`p${index}`, x, y, 11) : box(`p${index}`, x, y, 24, 14, { angle: 17 * index });
  });
  const rig = new Rig({ size: [38 * columns + 20, 297], pieces });
  for (let time = 500; time < SECONDS * 1000; time += 500)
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

const linkedRig = (): Rig => new Rig(linkedLegs(10), ['motor'], 'motoron');
report('a second of 50 linked pieces, in the first 50 seconds, while Node compiles', costOf(linkedRig), 'ms');
const linked = costOf(linkedRig);
report(
  `a second of 50 linked pieces at full power: ${(1000 / linked).toFixed(0)} times real time`,
  linked,
  'ms',
  33.3,
);

const many = costOf(() => loose(60, 10));
report('a second of 60 loose pieces, falling in a heap six deep', many, 'ms');
report('that, against 6 that fall as deep on a narrow mat', many / costOf(() => loose(6, 1)), 'times', 15);
const few = costOf(() => loose(6, 6));
report('that, against 6 that fall side by side and never meet', many / few, 'times');
report('60 that fall side by side, against those 6', costOf(() => loose(60, 60)) / few, 'times', 15);

const resting = loose(60, 10).at(SECONDS + 30);
let steps = 0;
resting.world.listen(() => steps++);
resting.at(3600);
report('steps that 60 resting pieces take in an hour', steps, '', 0);
