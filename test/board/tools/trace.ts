// Prints the trace that the firmware gives for a program, on an emulated board.
import { parseArgs } from 'node:util';
import { MICROBIT_HARDWARE } from '../../../src/board/microbit/hardware.ts';
import { UNO_HARDWARE } from '../../../src/board/uno/hardware.ts';
import { CallError, Exit } from '../../../src/cli/exit.ts';
import { forEachFile, readListings } from '../../../src/cli/files.ts';
import { FindingPrinter } from '../../../src/cli/findings.ts';
import { say, TraceWriter } from '../../../src/cli/output.ts';
import { prepare } from '../../../src/scenario/prepare.ts';
import { Simulation } from '../../../src/scenario/simulation.ts';
import { excessOfLoad, traceOnBoard } from '../kit/trace.ts';
import { traceOnMicrobit } from '../microbit/trace.ts';

const BOARDS = {
  uno: { body: 'cricket', hardware: UNO_HARDWARE, trace: traceOnBoard },
  microbit: { body: 'microbit', hardware: MICROBIT_HARDWARE, trace: traceOnMicrobit },
} as const;

const { values, positionals: files } = parseArgs({
  options: { board: { type: 'string', default: 'uno' } },
  allowPositionals: true,
  strict: false,
});
const board = BOARDS[values.board as keyof typeof BOARDS];

async function traceFile(file: string): Promise<Exit> {
  const [source, another] = await readListings(file);
  if (another) throw new CallError(`${file} has several Crickets, and there is one emulated board.`);
  const printer = new FindingPrinter();
  const { script, findings, load } = prepare(source, { overrides: { body: board.body } });
  printer.printAll(findings);
  // Setting up a simulation finds the inputs that nothing would receive.
  if (load)
    new Simulation([{ name: source.cricket, script, load }], {
      event() {},
      finding: (finding) => printer.print(finding),
    });
  if (load && !printer.hasSeenError) {
    const excess = excessOfLoad(load, board.hardware);
    if (excess) {
      const amounts = [excess.bytes && `${excess.bytes} bytes`, excess.cells && `${excess.cells} cells`];
      throw new CallError(`${file} is too big for the board, by ${amounts.filter(Boolean).join(' and ')}.`);
    }
    const result = await board.trace(script, load);
    const writer = new TraceWriter();
    for (const line of result.trace) writer.add(line);
    await writer.flush();
    for (const finding of result.findings) printer.print(finding);
    if (result.slipped > 0)
      say(`katydid: the board was too busy to keep up, and its clock slipped by ${result.slipped} ms.`);
  }
  printer.finish();
  return printer.hasSeenError ? Exit.failed : Exit.fine;
}

// npm runs a script in the package's folder, wherever it was typed.
process.chdir(process.env.INIT_CWD ?? '.');
const isRightCall = board && files.length === 1 && Object.keys(values).length === 1;
if (!isRightCall) say('Usage: npm run --silent board:trace -- [--board uno|microbit] FILE');
process.exitCode = isRightCall ? await forEachFile(files, traceFile) : Exit.wrongCall;
