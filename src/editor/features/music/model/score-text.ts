import { lex, type Token } from '../../../../language/lexer.ts';
import { printItem } from '../../../../language/printer.ts';
import { isError } from '../../../../language/problems.ts';
import type { Program } from '../../../../language/program/program.ts';
import { type Patch, patched } from '../../../../language/rewrite.ts';
import { contains, NOWHERE } from '../../../../language/span.ts';
import { makeName } from '../../../../language/tree.ts';
import type { Row, Rows } from './rhythm.ts';
import type { Composition, Score } from './score.ts';

/** One word such as `x.x.` or `--` may hold several steps. */
const RUN_OF_STEPS = /^[.\-ーx*]+$/;

export function printScore(name: string, score: Score): string {
  const heading = { name: makeName(name, NOWHERE), span: NOWHERE };
  if (score.kind === 'melody') return printItem({ ...heading, ...score });
  const rows = score.rows.map((row) => ({ ...row, name: makeName(row.text, NOWHERE) }));
  return printItem({ ...heading, kind: 'rhythm', rows });
}

/** The source with a new score for one composition. Comments, line breaks and untouched steps stay as typed. */
export function withScore({ source, diagnostics }: Program, composition: Composition, score: Score): string {
  const { tokens, comments } = lex(source, composition.span);
  const old = composition.score;
  const list = tokens.slice(2);
  const isWellFormed =
    list[0]?.kind === '[' &&
    list.at(-1)?.kind === ']' &&
    !diagnostics.some((found) => isError(found) && contains(composition.span, found.span));
  if (isWellFormed && old.kind === 'melody' && score.kind === 'melody') {
    const textsOf = ({ steps }: typeof old): string[] => steps.map(({ text }) => text);
    return patched(source, patchSteps(source, list, textsOf(old), textsOf(score)));
  }
  if (isWellFormed && old.kind === 'rhythm' && score.kind === 'rhythm')
    return patched(source, patchRows(source, list, old.rows, score.rows));
  // Where there are mistakes, words and steps do not line up.
  const text = [...comments.map((comment) => comment.text), printScore(composition.name, score)].join('\n');
  return patched(source, [{ span: composition.span, text }]);
}

function after(token: Token | undefined, text: string): Patch {
  const end = token?.span.end ?? 0;
  return { span: { start: end, end }, text };
}

/** It takes the space before it along, unless that is what ends a comment. */
function removal(source: string, token: Token, previous: Token | undefined): Patch {
  const start = previous?.span.end ?? token.span.start;
  const isOnlySpace = source.slice(start, token.span.start).trim() === '';
  return { span: isOnlySpace ? { start, end: token.span.end } : token.span, text: '' };
}

/** `list` includes its brackets. */
function patchSteps(source: string, list: readonly Token[], old: string[], wanted: string[]): Patch[] {
  const patches: Patch[] = [];
  let step = 0;
  list.slice(1, -1).forEach((token, index) => {
    const end = step + (RUN_OF_STEPS.test(token.key) ? token.key.length : 1);
    const text = wanted.slice(step, end).join(' ');
    if (text === '') patches.push(removal(source, token, list[index]));
    else if (text !== old.slice(step, end).join(' ')) patches.push({ span: token.span, text });
    step = end;
  });
  const added = wanted.slice(old.length).join(' ');
  return added ? [...patches, after(list.at(-2), old.length > 0 ? ` ${added}` : added)] : patches;
}

function signsOf({ hits }: Row): string[] {
  return hits.map((isHit) => (isHit ? 'x' : '.'));
}

function printRow(row: Row): string {
  return `${row.text} [${signsOf(row).join(' ')}]`;
}

function patchRows(source: string, list: readonly Token[], old: Rows, wanted: Rows): Patch[] {
  const waiting = [...wanted];
  let start = 1;
  const patches = old.flatMap((row, index) => {
    const previous = start - 1;
    const end = list.findIndex(({ kind }, at) => at > previous && kind === ']') + 1;
    const tokens = list.slice(start, end);
    start = end;
    const isRemoved = old.length - index > waiting.length && waiting[0]?.text !== row.text;
    const next = isRemoved ? undefined : waiting.shift();
    const [name, ...steps] = tokens;
    if (!next || !name) return tokens.map((token, at) => removal(source, token, list[previous + at]));
    return [{ span: name.span, text: next.text }, ...patchSteps(source, steps, signsOf(row), signsOf(next))];
  });
  // New rows go below any comment that trails the last one.
  const lastEnd = list.at(-2)?.span.end ?? 0;
  const end = lastEnd + source.slice(lastEnd, list.at(-1)?.span.start).trimEnd().length;
  const added = waiting.map((row) => `\n  ${printRow(row)}`).join('');
  return [...patches, { span: { start: end, end }, text: added }];
}
