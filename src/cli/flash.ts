import { type InstallFailure, install } from '../board/install.ts';
import type { BoardProfile } from '../board/profile.ts';
import { CallError, Exit } from './exit.ts';
import { deliverHex, findDrives, type HexOptions } from './microbit.ts';
import { say } from './output.ts';
import { BOARD_NAMED, hasPortOf, type PortOptions, timer, withPort } from './serial-port.ts';

export interface FlashOptions extends PortOptions, HexOptions {}

const BAR_LENGTH = 30;

function explain(failure: InstallFailure, path: string, { name }: BoardProfile): string {
  const needs = `This firmware is for the ${name}`;
  switch (failure.cause) {
    case 'no-bootloader':
      return `no bootloader answered on ${path}. ${needs}, with nothing on pins D0 and D1.`;
    case 'wrong-chip':
      return `the chip on ${path} is not an ATmega328P: its signature is ${failure.signature}. ${needs}. Nothing was written.`;
    case 'lookalike-chip':
      return `the chip on ${path} calls itself an ATmega328P, but acts as an LGT8F328P does, which can't run the firmware. Another cable won't help. ${needs}.`;
    case 'unplugged':
      return 'the board was unplugged. That does it no harm: plug it in and run katydid flash again.';
    case 'fell-silent':
      return 'the board stopped answering part-way. Try another cable, and run katydid flash again.';
    case 'read-back-differs':
      return 'the firmware did not read back as it was written. Try another cable, and then another board.';
    case 'does-not-start':
      return `the firmware was written but does not answer. ${needs}, running at 16 MHz.`;
  }
}

/** With no word of which board is meant, an Uno comes first. */
async function isForMicrobit({ board, port, hex, drive }: FlashOptions): Promise<boolean> {
  if (board || hex !== undefined || drive !== undefined) return board !== 'uno';
  if (port !== undefined || (await hasPortOf(BOARD_NAMED.uno))) return false;
  return findDrives().length > 0 || hasPortOf(BOARD_NAMED.microbit);
}

export async function flash(options: FlashOptions): Promise<Exit> {
  if (await isForMicrobit(options)) {
    await deliverHex(options, 'katydid-microbit.hex');
    return Exit.fine;
  }
  return withPort({ ...options, board: 'uno' }, async (line, path, profile) => {
    say(`Installing the firmware on ${path}.`);
    // The bar is one line that grows, which suits a log as well as a terminal.
    let drawn = 0;
    const outcome = await install(line, timer, profile, (fraction) => {
      const length = Math.floor(fraction * BAR_LENGTH);
      if (length > drawn) process.stderr.write('#'.repeat(length - drawn));
      drawn = Math.max(drawn, length);
    });
    if (drawn > 0) say('');
    if ('cause' in outcome) throw new CallError(explain(outcome, path, profile));
    await outcome.close();
    say('The firmware is installed, and it answers.');
    return Exit.fine;
  });
}
