/** Higher binds tighter. */
export const Level = { or: 1, and: 2, not: 3, comparison: 4, sum: 5, product: 6 } as const;
export type Level = (typeof Level)[keyof typeof Level];

export interface Operator {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** As shown on its block. */
  readonly label: string;
  readonly level: Level;
  readonly opcode: number;
  /** The numbers its block starts with; `and` and `or` start empty. */
  readonly defaults?: readonly [number, number];
  readonly category: 'numbers' | 'more';
  readonly help: string;
  readonly example: string;
}

// biome-ignore format: a table reads best with one row to a line
const TABLE = [
  { name: '+', label: '+', level: Level.sum, opcode: 0x20, defaults: [1, 1], category: 'numbers', help: 'Adds two numbers.', example: 'display 2 + 3' },
  { name: '-', label: '−', level: Level.sum, opcode: 0x21, defaults: [2, 1], category: 'numbers', help: 'Takes the second number away from the first.', example: 'display 100 - brightness' },
  { name: '*', label: '×', level: Level.product, opcode: 0x22, defaults: [2, 3], category: 'numbers', help: 'Multiplies two numbers.', example: 'display 6 * 7' },
  { name: '/', label: '÷', level: Level.product, opcode: 0x23, defaults: [6, 2], category: 'numbers', help: 'Divides the first number by the second, and drops what is left over.', example: 'display 7 / 2' },
  { name: '%', label: '%', level: Level.product, opcode: 0x24, defaults: [7, 3], category: 'more', help: 'Gives what is left over after dividing. It is never negative.', example: 'display 7 % 3' },
  { name: '>', label: '>', level: Level.comparison, opcode: 0x25, defaults: [0, 50], category: 'numbers', help: 'True if the first number is bigger.', example: 'waituntil [loudness > 40] chirp' },
  { name: '<', label: '<', level: Level.comparison, opcode: 0x26, defaults: [0, 50], category: 'numbers', help: 'True if the first number is smaller.', example: 'waituntil [brightness < 30] chirp' },
  { name: '=', label: '=', level: Level.comparison, opcode: 0x27, defaults: [0, 50], category: 'numbers', help: 'True if both numbers are the same.', example: 'if box1 = 0 [chirp]' },
  { name: '>=', aliases: ['≥'], label: '≥', level: Level.comparison, opcode: 0x28, defaults: [0, 50], category: 'more', help: 'True if the first number is bigger, or the same.', example: 'if brightness >= 50 [chirp]' },
  { name: '<=', aliases: ['≤'], label: '≤', level: Level.comparison, opcode: 0x29, defaults: [0, 50], category: 'more', help: 'True if the first number is smaller, or the same.', example: 'if brightness <= 50 [chirp]' },
  { name: '<>', aliases: ['!=', '≠'], label: '≠', level: Level.comparison, opcode: 0x2a, defaults: [0, 50], category: 'more', help: 'True if the two numbers differ.', example: 'if brightness <> 0 [chirp]' },
  { name: 'and', label: 'and', level: Level.and, opcode: 0x2b, category: 'numbers', help: 'True only if both sides are true.', example: 'waituntil [touch? and (brightness > 20)] chirp' },
  { name: 'or', label: 'or', level: Level.or, opcode: 0x2c, category: 'numbers', help: 'True if one side is true, or both are.', example: 'waituntil [touch? or loud?] chirp' },
] as const satisfies readonly Operator[];

export type OperatorName = (typeof TABLE)[number]['name'];
export type OpcodeOf<Name extends OperatorName> = Extract<(typeof TABLE)[number], { name: Name }>['opcode'];
export const OPERATORS: readonly (Operator & { readonly name: OperatorName })[] = TABLE;

const BY_SPELLING = new Map<string, Operator>(
  OPERATORS.flatMap((operator) =>
    [operator.name, ...(operator.aliases ?? [])].map((spelling) => [spelling, operator] as const),
  ),
);

export function findOperator(key: string): Operator | undefined {
  return BY_SPELLING.get(key);
}

export function isArithmetic(operator: Operator): boolean {
  return operator.level >= Level.sum;
}

export function isLogical(operator: Operator): boolean {
  return operator.level <= Level.and;
}
