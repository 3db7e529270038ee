import type { PortOrBoard } from './port.ts';
import type { Range, Word } from './word.ts';

/** One thing that a sensor measures. */
export interface Sense {
  /** What an `at` line calls it. */
  readonly name: string;
  /** Absent for something that only happens, such as a shake. */
  readonly range?: Range;
  /** Absent if its range is only a scale. */
  readonly unit?: string;
  /** What it reads while nobody touches it. */
  readonly resting: number;
}

/** A simulated part, in its port. */
export interface PluggedDevice {
  readonly kind: string;
  readonly port: PortOrBoard;
  /** The Cricket has been switched off, or the device unplugged. */
  losePower?(): void;
  /** Stop has been pressed. */
  halt?(): void;
  /** `sense` is a place in its part's `senses`. */
  feel?(reading: number, sense: number): void;
  /** Does as one of its own trace lines says, so that it can stand for a real board's device. */
  follow?(output: object): void;
}

/** What a device gets from the Cricket that it is plugged into. */
export interface Socket<Output = never> {
  readonly port: PortOrBoard;
  readonly emit: (output: Output) => void;
  /** In milliseconds. */
  readonly clock: { readonly now: number };
}

/** A device that has trace lines of its own, as a sensor has not. */
export abstract class OutputDevice<Output> {
  readonly port: PortOrBoard;

  constructor(protected readonly socket: Socket<Output>) {
    this.port = socket.port;
  }
}

/** A word seems to do nothing, because the word `setting` has set something to 0. */
export interface SilentTrap<Setting extends string> {
  readonly type: 'silent-trap';
  readonly setting: Setting;
  readonly port?: PortOrBoard;
}

/** What a part's word may ask of the stack that runs it. */
export interface Caller<Device extends PluggedDevice, Setting extends string = never> {
  /** The devices that the word reaches, with a warning if there are none. */
  devices(kind: Device['kind']): readonly Device[];
  notice(notice: SilentTrap<Setting>): void;
  wait(ms: number): void;
}

/** What a word does, given inputs that are already clamped. A reporter returns its value. */
export type Behaviour<Stack> = (stack: Stack, ...inputs: number[]) => unknown;

/** One for each word that has an opcode. */
export type Behaviours<Words extends readonly Word[], Stack> = Readonly<
  Record<Extract<Words[number], { opcode: number }>['name'], Behaviour<Stack>>
>;

/** All that the language and the Cricket know of a part. What only tests need is in its folder's `marking.ts`. */
export interface Part {
  readonly kind: string;
  /** What a board calls it, from 1 to 64. It never changes, and is never used again. */
  readonly number: number;
  /** The format version that brought it and its words, if not the first. */
  readonly since?: 2;
  /** How a micro:bit has it, if it can. One that is `only` there is in no kit, and plugs in nowhere. */
  readonly onMicrobit?: 'ring' | 'built-in' | 'only';
  readonly words: readonly Word[];
  readonly behaviours: Readonly<Record<string, Behaviour<never>>>;
  /** For a sensor. The first is its `reading`. */
  readonly senses?: readonly Sense[];
  /** The word that can set it to 0, so that its other words seem to do nothing. */
  readonly silentSetting?: string;
  create(socket: Socket<unknown>): PluggedDevice;
}

/** The behaviour of a command that does the same to every device it reaches. */
export function toEach<Device extends PluggedDevice>(
  kind: Device['kind'],
  act: (device: Device, input: number) => void,
): Behaviour<Caller<Device>> {
  return (stack, input) => {
    for (const device of stack.devices(kind)) act(device, input);
  };
}
