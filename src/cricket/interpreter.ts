import { Op, SMALL_NUMBER } from '../compiler/opcodes.ts';
import { PORTS } from '../language/kit.ts';
import { MAX_CALL_DEPTH } from '../language/limits.ts';
import { type PrimitiveName, WORDS } from '../language/words/index.ts';
import { clamp, type Input } from '../language/words/word.ts';
import { BEHAVIOURS } from './behaviours.ts';
import { OPERATIONS } from './operations.ts';
import { playMelodyNote, playOn, playRhythmStep } from './sound.ts';
import type { Gate, Stack } from './stack.ts';
import { CALLS_PER_MILLISECOND } from './timing.ts';

/**
 * Runs a stack until it waits or ends. The timing rules see to it that one of those comes soon.
 * False if the gate held it first.
 */
export function runStack(stack: Stack, gate?: Gate): boolean {
  const { code, values } = stack;
  const { cells, clock } = stack.host.hardware;
  while (stack.wakeAt <= clock.now) {
    if (gate?.(stack)) return false;
    stack.address = code.address;
    const opcode = code.byte();
    switch (opcode) {
      case Op.number:
        values.push(code.int16());
        break;
      case Op.get:
        values.push(cells[code.varint()] ?? 0);
        break;
      case Op.set:
        cells[code.varint()] = stack.pop();
        break;
      case Op.getLocal:
        values.push(values[stack.base + code.varint()] ?? 0);
        break;
      case Op.setLocal:
        values[stack.base + code.varint()] = stack.pop();
        break;
      case Op.arrayGet:
      case Op.arraySet:
        useArray(stack, opcode === Op.arraySet);
        break;
      case Op.jump:
        jumpForward(stack, true);
        break;
      case Op.jumpIfFalse:
        jumpForward(stack, stack.pop() === 0);
        break;
      case Op.forever:
        stack.startPass();
        break;
      case Op.repeat:
        countDown(stack);
        break;
      case Op.again:
        code.address = stack.address - code.varint();
        stack.endPass();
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
      case Op.tag:
        stack.tag = PORTS[code.varint()];
        break;
      default:
        if (opcode >= SMALL_NUMBER) values.push(opcode - SMALL_NUMBER);
        else operateOrObey(stack, opcode);
    }
  }
  return true;
}

function jumpForward({ code }: Stack, isTaken: boolean): void {
  const distance = code.varint();
  if (isTaken) code.address += distance;
}

function countDown(stack: Stack): void {
  const passesLeft = stack.pop();
  jumpForward(stack, passesLeft <= 0);
  if (passesLeft <= 0) return;
  stack.values.push(passesLeft - 1);
  stack.startPass();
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
  else stack.values.push(cells[first + index] ?? 0);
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
  stack.values.length = stack.base;
  stack.base = frame.base;
  stack.code.address = frame.returnAddress;
}

function output(stack: Stack): void {
  const value = stack.pop();
  leave(stack);
  if (stack.hasEnded) stack.host.hardware.emit({ type: 'answer', image: stack.image, value });
  else stack.values.push(value);
}

/** By opcode. */
const PRIMITIVES = Array.from({ length: SMALL_NUMBER }, (_, opcode) => {
  const word = WORDS.find((candidate) => candidate.opcode === opcode);
  return (
    word && {
      inputs: word.inputs ?? [],
      reports: word.reports,
      behave: BEHAVIOURS[word.name as PrimitiveName],
    }
  );
});

function popInput(stack: Stack, input: Input | undefined): number {
  if (!input) return 0;
  return input.range ? clamp(stack.pop(), input.range) : stack.pop();
}

function operateOrObey(stack: Stack, opcode: number): void {
  const operation = OPERATIONS[opcode];
  if (operation) {
    const right = stack.pop();
    const result = operation(stack.pop(), right);
    if (result === undefined) stack.fail({ code: 'divide-by-zero' });
    else stack.values.push(result);
    return;
  }
  const primitive = PRIMITIVES[opcode];
  if (!primitive) throw new Error(`Unknown opcode ${opcode} at address ${stack.address}`);
  const second = popInput(stack, primitive.inputs[1]);
  const result = primitive.behave(stack, popInput(stack, primitive.inputs[0]), second);
  stack.tag = undefined;
  if (primitive.reports) stack.values.push(Number(result));
}
