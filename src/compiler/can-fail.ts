import { MAX_CALL_DEPTH } from '../language/limits.ts';
import { OPERATORS } from '../language/operators.ts';
import { decode, type Instruction } from './decode.ts';
import type { Image } from './image.ts';
import { Op } from './opcodes.ts';

const DIVISIONS = new Set<number>(
  OPERATORS.filter(({ name }) => name === '/' || name === '%').map(({ opcode }) => opcode),
);

function isRisky(
  { opcode, operands: [target = 0] }: Instruction,
  previous: Instruction | undefined,
  routine: number,
): boolean {
  if (DIVISIONS.has(opcode)) return previous?.opcode !== Op.number || previous.operands[0] === 0;
  // Calls that only ever go on to later routines cannot come round again.
  if (opcode === Op.call) return target <= routine;
  if (opcode === Op.tailCall) return target < routine;
  return opcode === Op.arrayGet || opcode === Op.arraySet || opcode === Op.noOutput;
}

/** False only if no run of this image, or of its `when` stacks, can end in an error, whatever its inputs. */
export function canFail(image: Image): boolean {
  const routines = decode(image);
  return (
    image.whens?.slice(0, 1).some(canFail) ||
    routines.length >= MAX_CALL_DEPTH ||
    routines.some(
      (routine, number) =>
        'instructions' in routine &&
        routine.instructions.some((each, index, all) => isRisky(each, all[index - 1], number)),
    )
  );
}
