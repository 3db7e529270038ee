// Compares each emulated board with the simulator on every case, and on as many random programs as the argument says.
import { isDeepStrictEqual } from 'node:util';
import { cStackOf } from '../kit/c-stack.ts';
import { CASES, MISFITS, onBoth } from '../kit/compare.ts';
import { randomPrograms } from '../kit/random-programs.ts';
import * as microbit from '../microbit/compare.ts';

const SEED = 1;
const random = randomPrograms(Number(process.argv[2] ?? 1000), SEED).map((text, index) => ({
  name: `random ${index}`,
  text,
}));

const SWEEPS = [
  { title: 'Uno, cases', programs: CASES, onBoth, misfits: MISFITS },
  { title: 'Uno, random programs', programs: random, onBoth, misfits: {} },
  { title: 'micro:bit, cases', programs: microbit.CASES, onBoth: microbit.onBoth, misfits: microbit.MISFITS },
  {
    title: 'micro:bit, random programs',
    programs: microbit.randomCases(random.length, SEED),
    onBoth: microbit.onBoth,
    misfits: {},
  },
];

for (const { title, programs, onBoth, misfits } of SWEEPS) {
  const tally = { equal: 0, misfits: 0, different: 0, lines: 0, slipped: 0, cStack: 0 };
  for (const { name, text } of programs) {
    const { simulator, board, slipped, kit } = await onBoth(text);
    if (kit)
      tally.cStack = Math.max(
        tally.cStack,
        'chip' in kit ? cStackOf(kit.chip).used : (kit.board.chip?.cStackBytes ?? 0),
      );
    if (isDeepStrictEqual(simulator, board)) {
      tally.equal++;
      tally.lines += simulator.trace.length;
      if (slipped) tally.slipped++;
    } else if (
      name in misfits
        ? isDeepStrictEqual(board, misfits[name](simulator))
        : board === 'too-big' && programs === random
    ) {
      tally.misfits++;
    } else {
      tally.different++;
      process.exitCode = 1;
      const found = board === 'too-big' ? { trace: [], troubles: [board] } : board;
      const at = simulator.trace.findIndex((line, index) => line !== found.trace[index]);
      const [wanted, got] = [simulator, found].map(({ trace, troubles }) => `${trace.at(at)}; ${troubles}`);
      console.log(`${name} differs:\n${text}\nsimulator: ${wanted}\nboard:     ${got}\n`);
    }
  }
  console.log(
    `${title}: ${tally.equal} equal (${tally.lines} lines; ${tally.slipped} slipped), ${tally.misfits} do not fit,`,
    `${tally.different} differ. The C stack reached ${tally.cStack} bytes.`,
  );
}
