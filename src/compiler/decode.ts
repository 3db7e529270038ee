import { OPERATORS } from '../language/operators.ts';
import { COMPOSITION_KINDS } from '../language/tree.ts';
import { WORDS } from '../language/words/index.ts';
import { ByteReader, type Image, routinesOf } from './image.ts';
import { Op, SMALL_NUMBER } from './opcodes.ts';

export const OPCODE_NAMES = new Map<number | undefined, string>([
  ...Object.entries(Op).map(([name, opcode]) => [opcode, name] as const),
  ...[...OPERATORS, ...WORDS].map(({ name, opcode }) => [opcode, name] as const),
]);
const WITHOUT_OPERAND: readonly number[] = [Op.return, Op.output, Op.noOutput, Op.forever];
const WITH_DATA: readonly number[] = COMPOSITION_KINDS.map((kind) => Op[kind]);

function operandCount(opcode: number): number {
  if (opcode > Op.recording || WITHOUT_OPERAND.includes(opcode)) return 0;
  return opcode === Op.arrayGet || opcode === Op.arraySet ? 2 : 1;
}

/** Every constant is given as `Op.number`, with its value as the operand. */
export interface Instruction {
  readonly address: number;
  readonly opcode: number;
  readonly operands: readonly number[];
}

export type DecodedRoutine =
  | { readonly inputs: number; readonly locals: number; readonly instructions: readonly Instruction[] }
  | { readonly data: Uint8Array };

export function decode(image: Image): DecodedRoutine[] {
  const data = new Set<number | undefined>();
  // A routine is always numbered after its first user, so data is known by the time it is reached.
  return routinesOf(image).map(({ start, end }, number) => {
    if (data.has(number)) return { data: image.bytes.slice(start, end) };
    const reader = new ByteReader(image.bytes, start);
    const [inputs, locals] = [reader.varint(), reader.varint()];
    const instructions: Instruction[] = [];
    while (reader.address < end) {
      const { address } = reader;
      const opcode = reader.byte();
      if (opcode >= SMALL_NUMBER || opcode === Op.number) {
        const value = opcode === Op.number ? reader.int16() : opcode - SMALL_NUMBER;
        instructions.push({ address, opcode: Op.number, operands: [value] });
        continue;
      }
      const operands = Array.from({ length: operandCount(opcode) }, () => reader.varint());
      if (WITH_DATA.includes(opcode)) data.add(operands[0]);
      instructions.push({ address, opcode, operands });
    }
    return { inputs, locals, instructions };
  });
}
