import type { ByteReader } from '../compiler/image.ts';
import type { Op, SMALL_NUMBER } from '../compiler/opcodes.ts';
import type { OpcodeOf } from '../language/operators.ts';
import { type Gate, NO_LOOP, type Stack } from './stack.ts';

/** Why it stopped. `other` is an instruction for the interpreter, which the gate has let through. */
export type Outcome = 'other' | 'waits' | 'divides-by-zero' | 'held';

/** The varint at `at`, if it is more than a byte long. The reader is left after it. */
function longOperand(code: ByteReader, at: number): number {
  code.address = at;
  return code.varint();
}

/**
 * Runs the instructions that touch nothing outside the stack and the cells: numbers, variables, operators, jumps
 * and loops. Programs spend their time here, so it is written for speed. The stack's state is kept in locals, and
 * each case is a literal, which lets the engine build a jump table; the type checker holds them to their tables.
 */
export function calculate(stack: Stack, gate: Gate | undefined): Outcome {
  const { code, values, base, host } = stack;
  const { bytes } = code;
  const { cells, clock } = host.hardware;
  const depth = stack.frames.length;
  let top = stack.top | 0;
  let freshLoop = stack.freshLoop | 0;
  let last = stack.address | 0;
  const noLoop = NO_LOOP | 0;
  let next = code.address | 0;
  let count = 0;
  /** Milliseconds that have been waited and not yet put on the clock, and how many may be. */
  let waited = 0;
  let leeway = -1;
  let outcome: Outcome = 'other';

  run: for (;;) {
    if (gate !== undefined) {
      stack.address = last;
      code.address = next;
      if (gate(stack)) {
        outcome = 'held';
        last = next;
        break;
      }
    }
    const at = next;
    let opcode = bytes[at] as number;
    let operand = bytes[at + 1] ?? 0;
    count++;

    if (opcode < (0x20 satisfies OpcodeOf<'+'>)) {
      next = at + 2;
      if (operand >= 0x80) {
        operand = longOperand(code, at + 1) | 0;
        next = code.address | 0;
      }
      switch (opcode) {
        case 0x05 satisfies typeof Op.number:
          values[top++] = (bytes[at + 1] as number) | ((bytes[at + 2] as number) << 8);
          next = at + 3;
          break;
        case 0x06 satisfies typeof Op.jump:
          next += operand;
          break;
        case 0x07 satisfies typeof Op.jumpIfFalse:
          if (values[--top] === 0) next += operand;
          break;
        // A loop's level is higher for one inside another, unless only `stopstack` can leave the inner one, which leaves both.
        case 0x08 satisfies typeof Op.forever:
          if (top + depth < freshLoop) freshLoop = top + depth;
          next = at + 1;
          break;
        case 0x09 satisfies typeof Op.repeat: {
          const passesLeft = values[top - 1] as number;
          if (passesLeft > 0) {
            values[top - 1] = passesLeft - 1;
            if (top + depth < freshLoop) freshLoop = top + depth;
          } else {
            top--;
            next += operand;
          }
          break;
        }
        case 0x0a satisfies typeof Op.again:
          next = at - operand;
          if (freshLoop > top + depth) break;
          // While nothing else in the room is due, the wait can be over at once.
          if (leeway < 0) leeway = gate === undefined ? clock.leewayOf(stack) | 0 : 0;
          if (waited === leeway) {
            outcome = 'waits';
            last = at;
            break run;
          }
          waited++;
          freshLoop = noLoop;
          break;
        case 0x0d satisfies typeof Op.get:
          values[top++] = cells[operand] as number;
          break;
        case 0x0e satisfies typeof Op.set:
          cells[operand] = values[--top] as number;
          break;
        case 0x0f satisfies typeof Op.getLocal:
          values[top++] = values[base + operand] as number;
          break;
        case 0x10 satisfies typeof Op.setLocal:
          values[base + operand] = values[--top] as number;
          break;
        default:
          next = at;
          break run;
      }
      last = at;
      continue;
    }

    if (opcode >= (0x80 satisfies typeof SMALL_NUMBER)) {
      if (operand < (0x20 satisfies OpcodeOf<'+'>) || operand > (0x2c satisfies OpcodeOf<'or'>)) {
        values[top++] = opcode - 0x80;
        last = next++;
        continue;
      }
      // An operator follows, and takes the number without its being pushed.
      const number = opcode - 0x80;
      opcode = operand;
      operand = number;
      next++;
      count++;
    } else if (opcode > (0x2c satisfies OpcodeOf<'or'>)) break;
    else operand = values[--top] as number;
    last = next++;

    // `values` holds 16 bits, so every result wraps as it is stored.
    switch (opcode) {
      case 0x20 satisfies OpcodeOf<'+'>:
        values[top - 1] = (values[top - 1] as number) + operand;
        break;
      case 0x21 satisfies OpcodeOf<'-'>:
        values[top - 1] = (values[top - 1] as number) - operand;
        break;
      case 0x22 satisfies OpcodeOf<'*'>:
        values[top - 1] = Math.imul(values[top - 1] as number, operand);
        break;
      case 0x23 satisfies OpcodeOf<'/'>:
      case 0x24 satisfies OpcodeOf<'%'>: {
        if (operand === 0) {
          outcome = 'divides-by-zero';
          break run;
        }
        const left = values[top - 1] as number;
        if (opcode === 0x23) values[top - 1] = (left / operand) | 0;
        else {
          const rest = (left % operand) | 0;
          values[top - 1] = rest < 0 ? rest + Math.abs(operand) : rest;
        }
        break;
      }
      case 0x25 satisfies OpcodeOf<'>'>:
        values[top - 1] = (values[top - 1] as number) > operand ? 1 : 0;
        break;
      case 0x26 satisfies OpcodeOf<'<'>:
        values[top - 1] = (values[top - 1] as number) < operand ? 1 : 0;
        break;
      case 0x27 satisfies OpcodeOf<'='>:
        values[top - 1] = values[top - 1] === operand ? 1 : 0;
        break;
      case 0x28 satisfies OpcodeOf<'>='>:
        values[top - 1] = (values[top - 1] as number) >= operand ? 1 : 0;
        break;
      case 0x29 satisfies OpcodeOf<'<='>:
        values[top - 1] = (values[top - 1] as number) <= operand ? 1 : 0;
        break;
      case 0x2a satisfies OpcodeOf<'<>'>:
        values[top - 1] = values[top - 1] !== operand ? 1 : 0;
        break;
      case 0x2b satisfies OpcodeOf<'and'>:
        values[top - 1] = values[top - 1] !== 0 && operand !== 0 ? 1 : 0;
        break;
      case 0x2c satisfies OpcodeOf<'or'>:
        values[top - 1] = values[top - 1] !== 0 || operand !== 0 ? 1 : 0;
        break;
    }
  }

  if (waited > 0) {
    stack.wait(waited);
    clock.skip(waited);
  }
  stack.top = top;
  stack.freshLoop = freshLoop;
  stack.address = last;
  code.address = next;
  host.instructions += count;
  return outcome;
}
