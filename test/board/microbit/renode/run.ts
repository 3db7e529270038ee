// Runs a hex on Renode, which somebody else wrote, and prints the values that each register was given. docs/maintainers/firmware.md says how.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { FrameReader } from '../../../../src/board/frames.ts';
import { hexFile } from '../../../../src/board/microbit/hex-file.ts';
import { ReportType } from '../../../../src/board/protocol.ts';
import { encodeHello } from '../../../../src/board/requests.ts';
import { prepare } from '../../../../src/scenario/prepare.ts';

const PROGRAM = `picture heart [.x.x. xxxxx xxxxx .xxx. ..x..]
to sum :n if :n = 0 [output 0] output :n + sum :n - 1 end
heart setservo 30 setlightcolor 20 wait 1 print sum 150 print timer collect 7 setchannel 9 beamir 42 print timer playsound 1
;; body microbit
;; ports servo light resistance`;

const MODELLED = {
  clock: 0x4000_0000,
  radio: 0x4000_1000,
  uart0: 0x4000_2000,
  gpiote: 0x4000_6000,
  timer0: 0x4000_8000,
  timer2: 0x4000_a000,
  timer3: 0x4001_a000,
  timer4: 0x4001_b000,
  ppi: 0x4001_f000,
  gpio0: 0x5000_0500,
  gpio1: 0x5000_0800,
};
const STAND_INS = {
  twim0: 0x4000_3000,
  twim1: 0x4000_4000,
  saadc: 0x4000_7000,
  temp: 0x4000_c000,
  nvmc: 0x4001_e000,
  pwm0: 0x4001_c000,
  pwm1: 0x4002_1000,
  pwm2: 0x4002_2000,
};

const [renode, otherHex, ...commands] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'katydid-renode-'));

/** Gives the file's name as Renode takes it. */
function write(name: string, contents: string | Uint8Array): string {
  writeFileSync(join(folder, name), contents);
  return `@${join(folder, name)}`;
}

// Renode's serial port does not tell the PPI of its bytes, so for our firmware the timer that counts them is stood in for too.
const standIns = { ...STAND_INS, ...(!otherHex && { counter: 0x4000_9000 }) };
const platform = readFileSync(join(renode, 'share/renode-cli/platforms/cpus/nrf52840.repl'), 'utf8')
  // This has the line that downloads a file.
  .replace(/^sysbus:[\s\S]*/m, '')
  .replace(otherHex ? /^twi[01]:.*\n(.+\n)*/gm : /^(twi[01]|timer1):.*\n(.+\n)*/gm, '');
const added = Object.entries(standIns).map(
  ([name, address]) =>
    `${name}: Python.PythonPeripheral @ sysbus ${address}\n    size: 0x1000\n    initable: true\n    filename: "${join(import.meta.dirname, 'stand-in.py')}"\n`,
);

const { first, ports } = prepare({ name: 'program', text: PROGRAM }).load;
const hello = [...encodeHello(true)];
const script = [
  'mach create',
  `machine LoadPlatformDescription ${write('board.repl', [platform, ...added, 'factory: Memory.MappedMemory @ sysbus 0x10000000\n    size: 0x2000\n'].join('\n'))}`,
  `sysbus LoadBinary ${write('blank', new Uint8Array(0x8_0000).fill(0xff))} 0`,
  `sysbus LoadBinary ${write('uicr', new Uint8Array(0x1000).fill(0xff))} 0x10001000`,
  `sysbus LoadHEX ${otherHex ? `@${resolve(otherHex)}` : write('ours.hex', hexFile({ first: first.image, ports }))}`,
  // The size of a page and their number; then the buttons and the I2C's data line, which are pulled up.
  ...['sysbus WriteDoubleWord 0x10000010 4096', 'sysbus WriteDoubleWord 0x10000014 128'],
  ...[14, 23, 16].map((pin) => `gpio0 OnGPIO ${pin} true`),
  'cpu VectorTableOffset 0',
  'cpu PerformanceInMips 48',
  `logFile @${join(folder, 'log')}`,
  'logLevel 3 console',
  ...Object.keys({ ...MODELLED, ...standIns }).map((name) => `sysbus LogPeripheralAccess ${name}`),
  `uart0 CreateFileBackend @${join(folder, 'serial')} true`,
  ...(otherHex
    ? commands
    : [
        'emulation RunFor "0.05"',
        ...hello.map((byte) => `uart0 WriteChar ${byte}`),
        `counter WriteDoubleWord 0x540 ${hello.length}`,
        'emulation RunFor "0.3"',
      ]),
  'cpu PC',
  'quit',
];
spawnSync(
  'micromamba',
  [
    'run',
    '-p',
    renode,
    'renode',
    '--disable-gui',
    '--console',
    '--plain',
    write('run.resc', script.join('\n')).slice(1),
  ],
  { stdio: ['ignore', 2, 2] },
);

const written = new Map<string, Set<string>>();
for (const [, name, offset, value] of readFileSync(join(folder, 'log'), 'utf8').matchAll(
  /(\w+): .*WriteUInt32 to (0x\w+).*value (0x\w+)/g,
)) {
  const register = `${name} ${offset}`;
  written.set(register, (written.get(register) ?? new Set()).add(value));
}
for (const [register, values] of [...written].sort())
  console.log(register, [...values].slice(0, 6).join(' '));
for (const [type, low, high, ...body] of new FrameReader().read(readFileSync(join(folder, 'serial'))))
  console.log(low + 256 * high, Object.keys(ReportType)[type - 1], body.join(' '));
rmSync(folder, { recursive: true });
