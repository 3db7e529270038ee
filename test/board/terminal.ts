import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import type { Chip } from './emulator/chip.ts';

/** A bootloader's greeting. A pseudo-terminal has no DTR line, so this stands for the reset that comes before it. */
const SYNC = Buffer.from([0x30, 0x20]);
const TICK = 10;

/** Makes a pseudo-terminal with an emulated chip at its far end, until the test ends. `script` is in every Linux. */
export async function terminalTo(chip: Pick<Chip, 'clock' | 'open' | 'pressReset'>) {
  const holder = spawn('script', ['-qfc', 'stty raw -echo; tty; exec sleep 300', '/dev/null'], {
    env: { ...process.env, SHELL: '/bin/sh' },
  });
  holder.stdin.on('error', () => {});
  let said = '';
  while (!said.includes('\n')) said += (await once(holder.stdout, 'data'))[0];
  const path = said.trim();
  if (!/^\/dev\/pts\/\d+$/.test(path)) throw new Error(`script made no pseudo-terminal: ${said}`);

  const cable = chip.open();
  cable.listen((bytes) => holder.stdin.write(bytes));
  const terminal = { path, bytesHeard: 0, onBytes: () => {}, unplug: () => holder.kill('SIGKILL') };
  let running = Promise.resolve();
  const run = (work: () => Promise<unknown>) => {
    running = running.then(async () => void (await work()));
    return running;
  };

  holder.stdout.on('data', (bytes: Buffer) =>
    run(async () => {
      terminal.bytesHeard += bytes.length;
      if (bytes.equals(SYNC)) chip.pressReset();
      cable.write(bytes);
      await chip.clock.until(() => cable.nextArrival === Infinity);
      await chip.clock.run(2);
      terminal.onBytes();
    }),
  );
  // The command keeps real time, so the chip must go on between its bytes.
  let isTicking = false;
  const ticker = setInterval(async () => {
    if (isTicking) return;
    isTicking = true;
    await run(() => chip.clock.run(TICK));
    isTicking = false;
  }, TICK);

  const stop = () => {
    clearInterval(ticker);
    terminal.unplug();
    return running;
  };
  onTestFinished(stop);
  return Object.assign(terminal, { stop });
}
