import type { Program } from '../language/program/program.ts';
import { proceduresOf } from '../language/program/reach.ts';
import type { Item, Piece } from '../language/tree.ts';
import { charactersOf, readLights, rowsOf } from '../parts/screen/lights.ts';
import { Code, type Maps } from './code.ts';
import { type Image, varint } from './image.ts';
import { MELODY_HOLD, MELODY_REST, RHYTHM_STEP_END } from './opcodes.ts';
import { type Linker, RoutineCompiler } from './routine.ts';

export interface Compiled extends Maps {
  readonly image: Image;
}

/**
 * Compiles stacks to run one after another, or one reporter to answer with its value, together with
 * the definitions they use and no others. None of that may have an error or an empty slot.
 * The items come from `program`, or from `aside` if they were parsed beside it.
 */
export function compile(items: readonly Item[], program: Program, aside: Program = program): Compiled {
  const procedures = proceduresOf(program);
  const builders: (() => Code)[] = [];
  const numberOf = new Map<string, number>();

  const linker: Linker = {
    add: (build) => builders.push(build) - 1,
    routineOf(key) {
      const number = numberOf.get(key) ?? linker.add(() => define(key));
      numberOf.set(key, number);
      return number;
    },
  };

  function define(key: string): Code {
    const meaning = program.vocabulary.meaningOf(key);
    if (meaning?.kind === 'music') return new Code().raw(encodePiece(meaning.piece));
    const procedure = procedures.get(key);
    if (!procedure || meaning?.kind !== 'procedure')
      throw new Error(`There is no definition of ${key} to compile`);
    return new RoutineCompiler(program, linker).procedure(procedure, meaning.reports);
  }

  linker.add(() => new RoutineCompiler(aside, linker).items(items));
  const whole = new Code();
  // Building one routine adds those that it calls to the end of the list.
  for (const build of builders) {
    const routine = build();
    whole.raw(varint(routine.length)).append(routine);
  }
  const { bytes, ...maps } = whole.assemble();
  return { image: { bytes, cellCount: program.vocabulary.cellCount, layout: layoutOf(program) }, ...maps };
}

export function layoutOf({ vocabulary }: Program): string {
  const cells = [...vocabulary.own].flatMap(([key, { meaning }]) => {
    if (meaning.kind === 'array') return [`${key}[${meaning.size}]`];
    return meaning.kind === 'variable' ? [key] : [];
  });
  return cells.join(' ');
}

function encodePiece(piece: Piece): number[] {
  if (piece.kind === 'picture') return rowsOf(piece.lights).map(readLights);
  if (piece.kind === 'message')
    return charactersOf(piece.text).flatMap((character) => varint(character.codePointAt(0) ?? 0));
  if (piece.kind === 'melody') {
    return piece.steps.map(({ plays }) =>
      plays === 'hold' ? MELODY_HOLD : plays === 'rest' ? MELODY_REST : plays,
    );
  }
  const steps: number[][] = [];
  for (const { sound, hits } of piece.rows) {
    hits.forEach((isHit, step) => {
      steps[step] ??= [];
      if (isHit) steps[step].push(sound);
    });
  }
  return steps.flatMap((sounds) => [...sounds.slice(0, -1), (sounds.at(-1) ?? 0) | RHYTHM_STEP_END]);
}
