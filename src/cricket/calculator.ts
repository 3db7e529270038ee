import type { Op, SMALL_NUMBER } from '../compiler/opcodes.ts';
import type { OpcodeOf } from '../language/operators.ts';
import { NO_LOOP, type Stack } from './stack.ts';

/** Why it stopped. `other` is an instruction for the interpreter, and `enough` is the end of its allowance. */
export type Outcome = 'other' | 'waits' | 'divides-by-zero' | 'enough';

function isTrue(opcode: number, left: number, right: number): boolean {
  if (opcode <= (0x28 satisfies OpcodeOf<'>='>)) {
    if (opcode === (0x25 satisfies OpcodeOf<'>'>)) return left > right;
    if (opcode === (0x26 satisfies OpcodeOf<'<'>)) return left < right;
    return opcode === (0x27 satisfies OpcodeOf<'='>) ? left === right : left >= right;
  }
  if (opcode === (0x29 satisfies OpcodeOf<'<='>)) return left <= right;
  if (opcode === (0x2a satisfies OpcodeOf<'<>'>)) return left !== right;
  return opcode === (0x2b satisfies OpcodeOf<'and'>) ? left !== 0 && right !== 0 : left !== 0 || right !== 0;
}

/**
 * Runs the instructions that touch nothing outside the stack and the cells: numbers, variables, operators, jumps
 * and loops. It stops after `most` of them, and may itself wait out `leeway` milliseconds, in which nothing else is due.
 *
 * Programs spend their time here, so it is written for speed. The stack's state is kept in locals. Opcodes are
 * literals, which the type checker holds to their tables. They are told apart a few at a time, since a long `switch`
 * becomes a jump table, and on some processors that one jump costs more than all the rest of an instruction.
 */
export function calculate(stack: Stack, most: number, leeway: number): Outcome {
  const { code, values, host } = stack;
  const { bytes } = code;
  const { cells, clock } = host.hardware;
  const base = stack.base | 0;
  const depth = stack.frames.length;
  const noLoop = NO_LOOP | 0;
  let top = stack.top | 0;
  let freshLoop = stack.freshLoop | 0;
  let next = code.address | 0;
  let at = next;
  let allowed = most | 0;
  let leewayLeft = leeway | 0;
  let outcome: Outcome = 'enough';

  while (allowed > 0) {
    at = next;
    let opcode = bytes[at] as number;
    let operand = 0;
    allowed = (allowed - 1) | 0;

    if (opcode < (0x20 satisfies OpcodeOf<'+'>)) {
      // An image may end with one of these, and a single read past its end would slow every later one.
      if (opcode < (0x05 satisfies typeof Op.number)) {
        outcome = 'other';
        break;
      }
      operand = bytes[at + 1] as number;
      next = at + 2;
      // A varint, of which four bytes are more than the longest program needs.
      if (operand >= 0x80) {
        operand = (operand & 0x7f) | ((bytes[next++] ?? 0) << 7);
        if (operand >= 0x4000) operand = (operand & 0x3fff) | ((bytes[next++] ?? 0) << 14);
        if (operand >= 0x200000) operand = (operand & 0x1fffff) | ((bytes[next++] ?? 0) << 21);
      }
      if (opcode >= (0x0b satisfies typeof Op.waitUntil)) {
        if (opcode === (0x0d satisfies typeof Op.get)) values[top++] = cells[operand] as number;
        else if (opcode === (0x0e satisfies typeof Op.set)) cells[operand] = values[--top] as number;
        else if (opcode === (0x0f satisfies typeof Op.getLocal))
          values[top++] = values[base + operand] as number;
        else if (opcode === (0x10 satisfies typeof Op.setLocal))
          values[base + operand] = values[--top] as number;
        else {
          next = at;
          outcome = 'other';
          break;
        }
      } else if (opcode < (0x08 satisfies typeof Op.forever)) {
        if (opcode === (0x05 satisfies typeof Op.number)) {
          values[top++] = (bytes[at + 1] as number) | ((bytes[at + 2] as number) << 8);
          next = at + 3;
        } else if (opcode === (0x07 satisfies typeof Op.jumpIfFalse))
          next += values[--top] === 0 ? operand : 0;
        else if (opcode === (0x06 satisfies typeof Op.jump)) next += operand;
      } else if (opcode === (0x0a satisfies typeof Op.again)) {
        next = at - operand;
        if (freshLoop > top + depth) continue;
        if (leewayLeft === 0) {
          outcome = 'waits';
          break;
        }
        leewayLeft--;
        freshLoop = noLoop;
      } else {
        if (opcode === (0x08 satisfies typeof Op.forever)) next = at + 1;
        // Otherwise it is `repeat`, whose passes are counted on top.
        else if ((values[top - 1] as number) > 0) values[top - 1] = (values[top - 1] as number) - 1;
        else {
          top--;
          next += operand;
          continue;
        }
        // A loop's level is higher for one inside another, unless only `stopstack` can leave the inner one, which leaves both.
        if (top + depth < freshLoop) freshLoop = top + depth;
      }
      continue;
    }

    if (opcode >= (0x80 satisfies typeof SMALL_NUMBER)) {
      operand = bytes[at + 1] as number;
      if (operand < (0x20 satisfies OpcodeOf<'+'>) || operand > (0x2c satisfies OpcodeOf<'or'>)) {
        values[top++] = opcode - 0x80;
        next++;
        continue;
      }
      // An operator follows, and takes the number without its being pushed.
      const number = opcode - 0x80;
      opcode = operand;
      operand = number;
      next++;
      allowed = (allowed - 1) | 0;
    } else if (opcode > (0x2c satisfies OpcodeOf<'or'>)) {
      outcome = 'other';
      break;
    } else operand = values[--top] as number;
    at = next++;

    // `values` holds 16 bits, so every result wraps as it is stored.
    const left = values[top - 1] as number;
    if (opcode > (0x24 satisfies OpcodeOf<'%'>)) values[top - 1] = isTrue(opcode, left, operand) ? 1 : 0;
    else if (opcode === (0x20 satisfies OpcodeOf<'+'>)) values[top - 1] = left + operand;
    else if (opcode === (0x21 satisfies OpcodeOf<'-'>)) values[top - 1] = left - operand;
    else if (opcode === (0x22 satisfies OpcodeOf<'*'>)) values[top - 1] = Math.imul(left, operand);
    else if (operand === 0) {
      outcome = 'divides-by-zero';
      break;
    } else if (opcode === (0x23 satisfies OpcodeOf<'/'>)) values[top - 1] = (left / operand) | 0;
    else {
      const rest = (left % operand) | 0;
      values[top - 1] = rest < 0 ? rest + Math.abs(operand) : rest;
    }
  }

  const waited = leeway - leewayLeft;
  if (waited > 0) {
    stack.wait(waited);
    clock.skip(waited);
  }
  stack.top = top;
  stack.freshLoop = freshLoop;
  stack.address = at;
  code.address = next;
  host.instructions += most - allowed;
  return outcome;
}
