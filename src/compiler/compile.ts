import type { Program } from '../language/program/program.ts';
import { fingerprintOf, proceduresOf, whensOf } from '../language/program/reach.ts';
import type { Composition, Item } from '../language/tree.ts';
import { charactersOf, readLights, rowsOf } from '../parts/screen/lights.ts';
import { MOST_SHIFT } from '../parts/soundbox/recorded.ts';
import { Code, type Maps } from './code.ts';
import { type Image, varint, type WhenImage } from './image.ts';
import { MELODY_HOLD, MELODY_REST, RHYTHM_STEP_END } from './opcodes.ts';
import { type Linker, RoutineCompiler } from './routine.ts';

export interface Compiled extends Maps {
  readonly image: Image;
  /** For each of its image's `whens`. */
  readonly whens?: readonly CompiledWhen[];
}

interface CompiledWhen extends Maps {
  readonly image: WhenImage;
}

/**
 * Compiles stacks to run one after another, or one reporter to answer with its value, together with
 * the definitions they use and no others. None of that may have an error or an empty slot.
 * The items come from `program`, or from `aside` if they were parsed beside it.
 */
export function compile(items: readonly Item[], program: Program, aside: Program = program): Compiled {
  return link(program, [(linker) => new RoutineCompiler(aside, linker).items(items)]);
}

/** The same for stacks that start the program, and so its `when` stacks, which may have no error either. */
export function compileToStart(items: readonly Item[], program: Program, aside: Program = program): Compiled {
  const compiled = compile(items, program, aside);
  const stacks = whensOf(program);
  if (stacks.length === 0) return compiled;
  const { image, ...maps } = link(
    program,
    stacks.map((when) => (linker) => new RoutineCompiler(program, linker).when(when)),
  );
  const whens = stacks.map((when, routine) => ({
    ...maps,
    image: { ...image, routine, text: fingerprintOf(when, program) },
  }));
  return { ...compiled, whens, image: { ...compiled.image, whens: whens.map((when) => when.image) } };
}

/** An image whose first routines are those of `roots`. */
function link(program: Program, roots: readonly ((linker: Linker) => Code)[]): Compiled {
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
    if (meaning?.kind === 'composition') return new Code().raw(encodeComposition(meaning.composition));
    const procedure = procedures.get(key);
    if (!procedure || meaning?.kind !== 'procedure')
      throw new Error(`There is no definition of ${key} to compile`);
    return new RoutineCompiler(program, linker).procedure(procedure, meaning.reports);
  }

  for (const root of roots) linker.add(() => root(linker));
  const whole = new Code();
  // Building one routine adds those that it calls to the end of the list.
  for (const build of builders) {
    const routine = build();
    whole.raw(varint(routine.length)).append(routine);
  }
  const { bytes, ...maps } = whole.assemble();
  const { cellCount } = program.vocabulary;
  const columns = columnsOf(program);
  return {
    image: { bytes, cellCount, layout: layoutOf(program), ...(columns.length > 0 && { columns }) },
    ...maps,
  };
}

/** Their names, by the numbers that the bytecode has for them. */
export function columnsOf({ vocabulary }: Program): string[] {
  return [...vocabulary.own.values()].flatMap(({ meaning }) =>
    meaning.kind === 'column' ? meaning.heading : [],
  );
}

export function layoutOf({ vocabulary }: Program): string {
  const cells = [...vocabulary.own].flatMap(([key, { meaning }]) => {
    if (meaning.kind === 'array') return [`${key}[${meaning.size}]`];
    return meaning.kind === 'variable' ? [key] : [];
  });
  return cells.join(' ');
}

function encodeText(characters: readonly string[]): number[] {
  return characters.flatMap((character) => varint(character.codePointAt(0) ?? 0));
}

function encodeComposition(composition: Composition): number[] {
  if (composition.kind === 'picture') return rowsOf(composition.lights).map(readLights);
  if (composition.kind === 'message') return encodeText(charactersOf(composition.text));
  if (composition.kind === 'recording') {
    const { key, start, end, shift, isBackwards } = composition.cut;
    const numbers = [start, end, shift + MOST_SHIFT, Number(isBackwards)];
    return [...numbers.flatMap(varint), ...encodeText([...`${key} ${composition.name.text}`])];
  }
  if (composition.kind === 'melody') {
    return composition.steps.map(({ plays }) =>
      plays === 'hold' ? MELODY_HOLD : plays === 'rest' ? MELODY_REST : plays,
    );
  }
  const steps: number[][] = [];
  for (const { sound, hits } of composition.rows) {
    hits.forEach((isHit, step) => {
      steps[step] ??= [];
      if (isHit) steps[step].push(sound);
    });
  }
  return steps.flatMap((sounds) => [...sounds.slice(0, -1), (sounds.at(-1) ?? 0) | RHYTHM_STEP_END]);
}
