import { Op, SMALL_NUMBER } from '../compiler/opcodes.ts';
import { PORTS } from '../language/kit.ts';
import { LARGEST_NUMBER, MAX_CALL_DEPTH, SMALLEST_NUMBER } from '../language/limits.ts';
import { type PrimitiveName, WORDS } from '../language/words/index.ts';
import { showMessage, showPicture } from '../parts/screen/screen.ts';
import type { Range } from '../parts/shared/word.ts';
import { playRecording } from '../parts/soundbox/sound-box.ts';
import { BEHAVIOURS, collect } from './behaviours.ts';
import { calculate } from './calculator.ts';
import { messageIn, pictureIn, recordingIn } from './compositions.ts';
import { playMelodyNote, playOn, playRhythmStep } from './sound.ts';
import type { Gate, Stack } from './stack.ts';
import { CALLS_PER_MILLISECOND } from './timing.ts';

/** Keeps the calculator's count within the engine's small integers. */
const MOST_AT_ONCE = 2 ** 29;
const FIRST_WORD = 0x30;

/**
 * Runs a stack until it waits or ends. The timing rules see to it that one of those comes soon.
 * False if the gate held it first.
 */
export function runStack(stack: Stack, gate?: Gate): boolean {
  const { clock } = stack.host.hardware;
  let leeway = 0;
  while (stack.wakeAt <= clock.now) {
    if (gate?.(stack)) {
      stack.address = stack.code.address;
      return false;
    }
    const outcome = calculate(stack, gate ? 1 : MOST_AT_ONCE, leeway);
    leeway = 0;
    if (outcome === 'other') obey(stack);
    else if (outcome === 'divides-by-zero') stack.fail({ code: 'divide-by-zero' });
    else if (outcome === 'waits') {
      // While nothing else in the room is due, the wait can be over at once.
      leeway = gate ? 0 : clock.leewayOf(stack);
      stack.wait(1);
      if (leeway === 0) break;
      clock.skip(1);
      leeway--;
    }
  }
  return true;
}

/** Runs one instruction that the calculator has left. */
function obey(stack: Stack): void {
  const { code } = stack;
  stack.address = code.address;
  const opcode = code.byte();
  if (opcode >= FIRST_WORD) obeyWord(stack, opcode);
  else obeyMachine(stack, opcode);
}

function obeyMachine(stack: Stack, opcode: number): void {
  const { code } = stack;
  switch (opcode) {
    case Op.arrayGet:
    case Op.arraySet:
      useArray(stack, opcode === Op.arraySet);
      break;
    case Op.waitUntil:
      waitUntil(stack);
      break;
    case Op.call:
    case Op.tailCall:
      call(stack, opcode === Op.tailCall);
      break;
    case Op.return:
      leave(stack);
      break;
    case Op.output:
      output(stack);
      break;
    case Op.noOutput:
      stack.fail({ code: 'no-output' }, stack.frames.at(-1)?.callAddress);
      break;
    case Op.launch:
      stack.host.launch(stack, code.varint());
      break;
    case Op.melody:
      playOn(stack, code.varint(), playMelodyNote);
      break;
    case Op.rhythm:
      playOn(stack, code.varint(), playRhythmStep);
      break;
    case Op.picture:
      showPicture(stack, pictureIn(stack, code.varint()));
      break;
    case Op.message:
      showMessage(stack, messageIn(stack, code.varint()));
      break;
    case Op.recording:
      playRecording(stack, recordingIn(stack, code.varint()));
      break;
    case Op.collectIn:
      collect(stack, stack.pop(), stack.image.columns?.[code.varint()]);
      break;
    case Op.tag:
      stack.tag = PORTS[code.varint()];
      break;
    default:
      obeyWord(stack, opcode);
  }
}

function waitUntil(stack: Stack): void {
  const distance = stack.code.varint();
  if (stack.pop() !== 0) return;
  stack.code.address = stack.address - distance;
  stack.wait(1);
}

function useArray(stack: Stack, isStore: boolean): void {
  const { cells } = stack.host.hardware;
  const first = stack.code.varint();
  const size = stack.code.varint();
  const value = isStore ? stack.pop() : 0;
  const index = stack.pop();
  if (index < 0 || index >= size) stack.fail({ code: 'bad-index', index, size });
  else if (isStore) cells[first + index] = value;
  else stack.push(cells[first + index] ?? 0);
}

function call(stack: Stack, isTail: boolean): void {
  const routine = stack.code.varint();
  const frame = stack.frames.at(-1);
  if (isTail && frame) {
    frame.callAddress = stack.address;
    stack.enter(routine, stack.base);
  } else if (stack.frames.length < MAX_CALL_DEPTH) {
    stack.frames.push({ returnAddress: stack.code.address, base: stack.base, callAddress: stack.address });
    stack.enter(routine);
  } else {
    stack.fail({ code: 'calls-too-deep' });
    return;
  }
  if (++stack.callsThisMillisecond === CALLS_PER_MILLISECOND) stack.wait(1);
}

function leave(stack: Stack): void {
  const frame = stack.frames.pop();
  if (!frame) {
    stack.end();
    return;
  }
  stack.top = stack.base;
  stack.base = frame.base;
  stack.code.address = frame.returnAddress;
}

function output(stack: Stack): void {
  const value = stack.pop();
  leave(stack);
  if (stack.hasEnded) stack.host.hardware.emit({ type: 'answer', image: stack.image, value });
  else stack.push(value);
}

const ANY_NUMBER: Range = [SMALLEST_NUMBER, LARGEST_NUMBER];

/** By opcode. */
const PRIMITIVES = Array.from({ length: SMALL_NUMBER }, (_, opcode) => {
  const word = WORDS.find((candidate) => candidate.opcode === opcode);
  return (
    word && {
      // All of one shape, which the rows of the table are not.
      inputs: (word.inputs ?? []).map(({ range: [low, high] = ANY_NUMBER }) => ({ low, high })),
      reports: word.reports,
      behave: BEHAVIOURS[word.name as PrimitiveName],
    }
  );
});

function popInput(stack: Stack, input: { low: number; high: number } | undefined): number {
  return input ? Math.min(input.high, Math.max(input.low, stack.pop())) : 0;
}

function obeyWord(stack: Stack, opcode: number): void {
  const primitive = PRIMITIVES[opcode];
  if (!primitive) throw new Error(`Unknown opcode ${opcode} at address ${stack.address}`);
  const { inputs, behave } = primitive;
  let result: unknown;
  if (inputs.length > 2) {
    const lastFirst = inputs.toReversed().map((input) => popInput(stack, input));
    result = behave(stack, ...lastFirst.reverse());
  } else {
    // Nearly every word comes this way, which makes no array. Reading past the end of one is slow.
    const second = inputs.length > 1 ? popInput(stack, inputs[1]) : 0;
    result = behave(stack, inputs.length > 0 ? popInput(stack, inputs[0]) : 0, second);
  }
  stack.tag = undefined;
  if (primitive.reports) stack.push(typeof result === 'boolean' ? (result ? 1 : 0) : (result as number));
}
