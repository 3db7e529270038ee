import { isArithmetic } from '../../language/operators.ts';
import { type Program, parseAside } from '../../language/program/program.ts';
import { fingerprintOf, reachOf, whensOf } from '../../language/program/reach.ts';
import type { Span } from '../../language/span.ts';
import { type Item, type Procedure, withoutParentheses } from '../../language/tree.ts';
import { trailOf } from './trail.ts';

/** A place in a program, or in a scrap of text beside it. */
export interface Spot {
  readonly program: Program;
  readonly span: Span;
}

/** Something to run: a stack in either view, a palette block, or a line from the Command Center. */
export interface Job {
  /** Where the definitions are. */
  readonly program: Program;
  /** The item of the program that a wand was used on, if it was one. */
  readonly own: Item | undefined;
  /** Where `items` are: the program itself, or a scrap of text beside it. */
  readonly home: Program;
  readonly items: readonly Item[];
  /** Those that it calls, directly or through others. */
  readonly procedures: readonly Procedure[];
  /** The text of all that it runs, to tell later whether that has changed. */
  readonly fingerprint: string;
  /** Present if it was started from a block: the top one of its stack. */
  readonly clicked?: { readonly id: string; readonly isDefinition: boolean };
}

export function jobForScrap(scrap: string, program: Program): Job {
  const home = parseAside(scrap, { start: 0, end: scrap.length }, program.vocabulary);
  const { procedures } = reachOf(home.items, program);
  return { program, own: undefined, home, items: home.items, procedures, fingerprint: '' };
}

export function jobForItem(own: Item, program: Program): Job {
  // A named stack is run by calling it, a tune by playing it, and a variable by reading it.
  const name = 'name' in own ? own.name : own.kind === 'global' ? own.names[0] : undefined;
  const { home, items } = name ? jobForScrap(name.text, program) : { home: program, items: [own] };
  const { procedures } = reachOf([own], program);
  return { program, own, home, items, procedures, fingerprint: fingerprintOf(own, program) };
}

/** The same job in the program as it is now, unless its stack has gone. */
export function renewed(job: Job, program: Program): Job | undefined {
  if (!job.own) return { ...jobForScrap(job.home.source, program), clicked: job.clicked };
  const own = trailOf(job.program, program).item(job.own);
  return own && jobForItem(own, program);
}

/** Trying a block or asking a question starts no program, and so none of its `when` stacks. */
export function startsProgram(job: Job): boolean {
  return !!job.own && !isQuestion(job);
}

/** The jobs of the `when` stacks that start to watch along with this one. */
export function whensWith(job: Job): Job[] {
  return startsProgram(job) ? whensOf(job.program).map((when) => jobForItem(when, job.program)) : [];
}

export function jobsStartedBy(job: Job): Job[] {
  return [job, ...whensWith(job)];
}

export function isWhen({ own }: Job): boolean {
  return own?.kind === 'when';
}

/** The Cricket runs what was sent, not what the stack says now. */
export function hasChanged(job: Job, now: Item | undefined, program: Program): boolean {
  return !!job.own && (!now || fingerprintOf(now, program) !== job.fingerprint);
}

/** The spot that stands for the whole job. */
export function wholeOf({ own, program, home }: Job): Spot {
  return own ? { program, span: own.span } : { program: home, span: { start: 0, end: home.source.length } };
}

/** Where a spot shows in the program's text. The call that runs a named stack shows as that stack's name. */
export function spanInProgram({ own, program }: Job, spot: Spot): Span | undefined {
  if (spot.program === program) return spot.span;
  return own && 'name' in own ? own.name.span : own?.span;
}

/** Whether it reads or sets one of the program's own variables or arrays. */
export function usesCells({ items, program }: Job): boolean {
  const reached = new Set(reachOf(items, program).definitions);
  return [...program.vocabulary.own.values()].some(
    ({ meaning, definedAt }) => 'cell' in meaning && reached.has(definedAt),
  );
}

export function isTyped({ own, clicked }: Job): boolean {
  return !own && !clicked;
}

export function isQuestion({ items }: Job): boolean {
  return items[0]?.kind === 'reporter';
}

export function answersTrueOrFalse({ items: [item], program }: Job): boolean {
  const value = item?.kind === 'reporter' ? withoutParentheses(item.value) : undefined;
  if (value?.kind === 'chain') return value.links.some(({ operator }) => !isArithmetic(operator));
  return value?.kind === 'call' && program.vocabulary.builtInWord(value.name.key)?.reports === 'boolean';
}
