import type { SerialPort } from 'serialport';
import { BOARDS } from '../board/boards.ts';
import { BAUD, BaseLine, type SerialLine, type Timer } from '../board/line.ts';
import { MICROBIT } from '../board/microbit/profile.ts';
import type { BoardProfile } from '../board/profile.ts';
import { realTime } from '../board/real-time.ts';
import { pulseReset } from '../board/reset-pulse.ts';
import { UNO } from '../board/uno/profile.ts';
import { CallError } from './exit.ts';

export const timer: Timer = realTime<NodeJS.Timeout>(globalThis);

const BRLTTY =
  "On Linux, the braille service brltty can take a board's port away; turn it off if nobody here needs it.";
const DRIVER =
  'A board with a CH340 USB chip needs its driver. On Windows, version 3.8 of that fails with some boards, and 3.5 works.';
const LIKELY_CAUSE = process.platform === 'linux' ? BRLTTY : DRIVER;
/** The call to Windows at which a faulty CH340 driver fails. */
const DRIVER_FAULT = /SetCommState/;

/** `serialport` gives no codes, only the system's words. Windows denies access to a port that is in use. */
const REASONS: readonly (readonly [RegExp, string])[] = [
  [/No such file|File not found/i, `there is no such port. Is the board plugged in? ${LIKELY_CAUSE}`],
  [DRIVER_FAULT, `its driver reported a fault. Unplug the board and plug it in again. ${DRIVER}`],
  [
    /lock port|busy|Access denied/i,
    "it is in use. Close the Arduino IDE, or disconnect Katydid's editor, and try again.",
  ],
  [
    /Permission denied/i,
    'permission was denied. On Linux, join the group that owns it, usually dialout, and log in again.',
  ],
  [/Inappropriate ioctl|Is a directory|not supported by device/i, 'it is not a serial port.'],
];

interface Listed {
  readonly path: string;
  readonly vendorId?: string;
}

export interface PortOptions {
  readonly port?: string;
  readonly board?: keyof typeof BOARD_NAMED;
}

export const BOARD_NAMED = { uno: UNO, microbit: MICROBIT };

/** Whether a port seems to be that board's. */
export function hasPortOf(profile: BoardProfile): Promise<boolean> {
  return listPorts().then(
    (all) => portsOf(profile, all).length > 0,
    () => false,
  );
}

/** Opens the port that was named, or else the one that looks like a board, for as long as `use` takes. */
export async function withPort<Result>(
  { port, board }: PortOptions,
  use: (line: SerialLine, path: string, likelyBoard: BoardProfile) => Promise<Result>,
): Promise<Result> {
  const { path, profile } =
    port === undefined
      ? await findPort(board ? [BOARD_NAMED[board]] : BOARDS)
      : { path: port, profile: BOARD_NAMED[board ?? 'uno'] };
  const line = await openPort(path);
  try {
    return await use(line, path, profile);
  } catch (error) {
    throw line.fault ? refusal(path, line.fault) : error;
  } finally {
    await line.close();
  }
}

async function loadSerialPort(): Promise<typeof SerialPort> {
  try {
    return (await import('serialport')).SerialPort;
  } catch {
    throw new CallError(
      'a real board needs the optional package serialport, which is missing or does not work here. ' +
        'Install Katydid again with its optional packages, or use Real board in the editor.',
    );
  }
}

/** Looks only at the list, because opening a port resets whatever is on it. */
async function listPorts(): Promise<Listed[]> {
  return (await loadSerialPort()).list().catch(() => {
    throw new CallError("this computer's ports can't be listed. Name the board's with --port.");
  });
}

function portsOf({ usbVendorIds }: BoardProfile, all: readonly Listed[]): Listed[] {
  return all.filter(({ vendorId = '' }) => usbVendorIds.includes(Number.parseInt(vendorId, 16)));
}

/** Of the first of these boards that has one. */
async function findPort(boards: readonly BoardProfile[]): Promise<{ path: string; profile: BoardProfile }> {
  const onUsb = (await listPorts()).filter(({ vendorId }) => vendorId);
  const likely =
    boards
      .map((profile) => portsOf(profile, onUsb).map(({ path }) => ({ path, profile })))
      .find(({ length }) => length > 0) ?? [];
  const paths = (ports: readonly { path: string }[]): string => ports.map(({ path }) => path).join(', ');
  if (likely.length > 1)
    throw new CallError(`several ports could be the board: ${paths(likely)}. Choose one with --port.`);
  if (likely[0]) return likely[0];
  const others = onUsb.length > 0 ? ` Other USB ports: ${paths(onUsb)}.` : '';
  throw new CallError(
    `no board was found. Plug it in with a cable that carries data, or name it with --port.${others} ${LIKELY_CAUSE}`,
  );
}

async function openPort(path: string): Promise<PortLine> {
  if (path === '') throw new CallError('--port needs the name of a port, such as /dev/ttyACM0 or COM3.');
  const port = new (await loadSerialPort())({ path, baudRate: BAUD, autoOpen: false });
  const error = await new Promise<Error | null>((resolve) => port.open(resolve));
  if (!error) return new PortLine(port);
  throw refusal(path, error);
}

function refusal(path: string, { message }: Error): CallError {
  const reason = REASONS.find(([pattern]) => pattern.test(message))?.[1] ?? `${message}. ${LIKELY_CAUSE}`;
  return new CallError(`${path} can't be opened: ${reason}`);
}

class PortLine extends BaseLine {
  /** The driver would not change speed, which looks to the line's user like an unplugging. */
  fault: Error | undefined;

  constructor(private readonly port: SerialPort) {
    super();
    port.on('data', (bytes: Buffer) => this.hear(bytes));
    for (const event of ['error', 'close', 'end']) port.on(event, () => this.lose());
  }

  write(bytes: Uint8Array): void {
    if (this.isOpen) this.port.write(bytes);
  }

  async reset(baudRate: number): Promise<void> {
    if (!this.isOpen) return;
    const error = await new Promise<Error | null>((resolve) => this.port.update({ baudRate }, resolve));
    if (error && DRIVER_FAULT.test(error.message)) this.fault = error;
    if (error) return this.lose();
    await pulseReset(
      timer,
      (isOn) => new Promise((resolve) => this.port.set({ dtr: isOn, rts: isOn }, resolve)),
    );
  }

  protected async release(): Promise<void> {
    await new Promise((resolve) => this.port.close(resolve));
  }
}
