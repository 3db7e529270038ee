import { Op } from '../compiler/opcodes.ts';
import type { DeviceKind, Port } from '../language/kit.ts';
import { OPERATORS } from '../language/operators.ts';
import { type BuiltInWord, WORDS, type WordName } from '../language/words/index.ts';
import type { SerialLine, Timer } from './line.ts';
import { numberOfPart, PART_OF_INSTRUCTION } from './parts.ts';

export interface Limits {
  /** What the two wands' stacks can take together. */
  readonly programBytes: number;
  /** Those and an aside, so that a reporter can be clicked beside the largest program. */
  readonly arenaBytes: number;
  /** The program's own variables and array items; `box1` and `box2` come on top. */
  readonly cells: number;
  /** The numbers that all stacks share for their values and calls. */
  readonly poolWords: number;
  /** How many `when` stacks a program may have, up to 8. */
  readonly whenStacks: number;
  /** What each of them takes of `programBytes`, beside its code. A board with RAM to spare says 0. */
  readonly whenBytes: number;
}

/** What one firmware can do, as its greeting says. */
export interface Abilities {
  readonly limits: Limits;
  readonly partNumbers: readonly number[];
  readonly opcodes: readonly number[];
}

/** All that a board's firmware is built from. */
export interface Hardware {
  /** Its number in the greeting, which never changes. */
  readonly id: number;
  readonly name: string;
  readonly limits: Limits;
  /** Each has a driver of its name. */
  readonly parts: readonly DeviceKind[];
  /** Those of them that it has without a port. */
  readonly builtIn?: readonly DeviceKind[];
  /** Collected points are stored on it, and outlast the power. */
  readonly keepsPoints?: boolean;
  /** Words that it does without, beyond those of the parts that it lacks. */
  readonly missingWords: readonly WordName[];
  /** As they are printed on the board. A part takes as many of its port's as it needs, from the first. */
  readonly portPins: Readonly<Record<Port, readonly string[]>>;
  /** Of what a Cricket has built in. */
  readonly extraPins: Readonly<Record<string, string>>;
  readonly usbVendorIds: readonly number[];
}

export type FlashFailure =
  | { readonly cause: 'no-bootloader' | 'lookalike-chip' | 'unplugged' | 'fell-silent' | 'read-back-differs' }
  | { readonly cause: 'wrong-chip'; readonly signature: string };

/** Told a number from 0 to 1, from when the bootloader has been found. */
export type Progress = (fraction: number) => void;

export interface Firmware {
  readonly version: number;
  readonly abilities: Abilities;
  /** It does not know a load's flags, and its kits were wired from earlier pictures. */
  readonly isFirstRelease: boolean;
}

export interface BoardProfile extends Hardware {
  /** Of the firmware that `flash` writes. */
  readonly firmwareVersion: number;
  /** Firmware from before greetings had a description, which is known by its version alone. */
  readonly undescribedFirmware: readonly Firmware[];
  /** Leaves the board starting, and the line at `BAUD`. A board that is flashed by copying a file has none. */
  flash?(line: SerialLine, timer: Timer, progress?: Progress): Promise<FlashFailure | undefined>;
}

export type Primitive = BuiltInWord & { readonly opcode: number };

export function wordsOf({ parts, missingWords }: Hardware): Primitive[] {
  return WORDS.filter(
    (word): word is Primitive =>
      word.opcode !== undefined &&
      !missingWords.includes(word.name) &&
      (!word.device || parts.includes(word.device)),
  );
}

/** Those of the firmware that is built from today's source. */
export function abilitiesOf(hardware: Hardware): Abilities {
  const words = [...OPERATORS, ...wordsOf(hardware)].map(({ opcode }) => opcode);
  const instructions = Object.values(Op).filter((opcode) => {
    const part = PART_OF_INSTRUCTION[opcode];
    // A recording's samples are never sent.
    return part ? hardware.parts.includes(part) : opcode !== Op.recording;
  });
  return {
    limits: hardware.limits,
    partNumbers: hardware.parts.map(numberOfPart).sort((a, b) => a - b),
    opcodes: [...instructions, ...words].sort((a, b) => a - b),
  };
}
