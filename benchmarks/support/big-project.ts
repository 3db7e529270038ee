import type { CricketSetup } from '../../src/project/project.ts';

/** With its call, ten blocks. Numbers in slots are not counted. */
const namedStack = (number: number): string => `to part${number}
  repeat 2 [
    setlightcolor random 0 100
    if dark? [motoronfor 2]
    display brightness
  ]
end`;

/** Two stacks of one block to click, a loop that calls named stacks, and those: `blocks` in all. */
export function bigCricket(blocks: number): Partial<CricketSetup> {
  const numbers = Array.from({ length: blocks / 10 - 1 }, (_, index) => index + 1);
  const calls = numbers.map((number) => `  part${number}\n`).join('');
  const loose = [
    'setlightcolor 20',
    'setlightcolor 90',
    'repeat 3 [\n  motoron\n  wait 1\n  reverse\n  wait 1\n  motoroff\n]',
  ];
  const stacks = [...loose, `forever [\n${calls}  wait 1\n]`, ...numbers.map(namedStack)];
  return {
    source: `${stacks.join('\n\n')}\n`,
    positions: [
      { x: 24, y: 24 },
      { x: 24, y: 90 },
      { x: 24, y: 160 },
      { x: 240, y: 24 },
      ...numbers.map((number) => ({
        x: 400 + 340 * Math.floor((number - 1) / 5),
        y: 24 + 340 * ((number - 1) % 5),
      })),
    ],
    ports: { a: 'light', b: 'motor', c: 'display', d: 'lightsensor' },
    wands: { first: 3 },
  };
}
