import { layoutOf } from '../../../compiler/compile.ts';
import type { Cricket } from '../../../cricket/cricket.ts';
import { timerAt } from '../../../cricket/timing.ts';
import type { Program } from '../../../language/program/program.ts';
import { BOXES } from '../../../language/vocabulary.ts';
import { runOf } from '../../runtime/runs.ts';

export interface Shown {
  readonly name: string;
  /** An array has several. */
  readonly values: readonly number[];
  /** The size of an array. */
  readonly size?: number;
}

/** More of an array could not be taken in. */
const MOST_ITEMS = 40;

export function builtInsOf({ hardware, isOn }: Cricket, now: number): Shown[] {
  return [
    { name: 'timer', values: [isOn ? timerAt(now, hardware.timerStart) : 0] },
    ...BOXES.map((name, cell) => ({ name, values: [hardware.cells[cell] ?? 0] })),
    { name: 'ir', values: [hardware.infrared] },
  ];
}

/** Those of the program that is running, or else of `written`, whose variables start at 0 if it has not been sent. */
export function variablesOf(cricket: Cricket, written: Program): Shown[] {
  const [stack] = cricket.running;
  const program = (stack && runOf(stack.image)?.job.program) ?? written;
  const isLaidOut = layoutOf(program) === cricket.layout;
  const read = (cell: number, count: number): number[] =>
    Array.from({ length: count }, (_, index) =>
      isLaidOut ? (cricket.hardware.cells[cell + index] ?? 0) : 0,
    );
  return [...program.vocabulary.own.values()].flatMap(({ name: { text: name }, meaning }): Shown[] => {
    if (meaning.kind === 'variable') return [{ name, values: read(meaning.cell, 1) }];
    if (meaning.kind !== 'array') return [];
    return [{ name, values: read(meaning.cell, Math.min(meaning.size, MOST_ITEMS)), size: meaning.size }];
  });
}

/** The inputs and locals of the procedure that the Cricket is held in. */
export function localsOf({ tracks }: Cricket): Shown[] {
  const stack = tracks.heldStack;
  const slots = stack && runOf(stack.image)?.blockStarts.get(stack.address)?.slots;
  return [...(slots ?? [])].map(([name, slot]) => ({
    name: `:${name}`,
    values: [stack?.values[stack.base + slot] ?? 0],
  }));
}
