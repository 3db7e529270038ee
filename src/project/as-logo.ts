import type { Memory } from '../cricket/cricket.ts';
import { PORTS, writePorts } from '../language/kit.ts';
import { lex } from '../language/lexer.ts';
import { isError } from '../language/problems.ts';
import { type Program, parseProgram, textOf } from '../language/program/program.ts';
import { reachOf, whensOf } from '../language/program/reach.ts';
import { type Piece, patched, rewrite } from '../language/rewrite.ts';
import { contains, LINE_END } from '../language/span.ts';
import type { Item } from '../language/tree.ts';
import { scriptLinesIn } from '../scenario/script.ts';
import type { CricketSetup } from './project.ts';
import { stacksToRun } from './stacks-to-run.ts';

function oneLine(item: Item, { source }: Program): string {
  if (item.kind === 'procedure') return item.name.text;
  const words = lex(source, item.span).tokens.map(({ text }) => text);
  return words.join(' ').replace(/(?<=[[(]) | (?=[\])])/g, '');
}

/** A `;;` line must stay one, even behind a character that cannot be seen. */
function asComments(text: string): string {
  return text
    .split(new RegExp(`(${LINE_END.source})`))
    .map((line) => (/^[\s\x85\p{Default_Ignorable_Code_Point}]*(?:;|$)/u.test(line) ? line : `; ${line}`))
    .join('');
}

/** Loose stacks that the file does not run, and broken definitions that its stacks do not use. */
function commentedOut(program: Program, { first, second }: Memory<Item>): Item[] {
  if (program.limit) return [];
  const sent = [...[first, second].flatMap((item) => item ?? []), ...whensOf(program)];
  const used = reachOf(sent, program).definitions;
  const errors = program.diagnostics.filter(isError);
  return program.items.filter((item) => {
    if (item.kind === 'stack') return item !== first;
    if (sent.includes(item) || used.some((span) => contains(item.span, span))) return false;
    return errors.some(({ span }) => contains(item.span, span));
  });
}

/** What a Cricket's `.logo` file runs, and what is only a comment in it, each as one line. */
export function logoSummary({ source, wands }: CricketSetup): { runs?: string; comments: string[] } {
  const program = parseProgram(source);
  const stacks = stacksToRun(program, wands);
  const runs = stacks.first ?? stacks.second ?? stacks.whens;
  return {
    runs: runs && oneLine(runs, program),
    comments: commentedOut(program, stacks)
      .map((item) => oneLine(item, program))
      .filter(Boolean),
  };
}

/** A Cricket's program as a `.logo` file that runs what the wands last sent, or else the first loose stack. */
export function asLogo({ source, body, ports, wands }: CricketSetup): string {
  const program = parseProgram(source);
  const { items } = program;
  const { first, second } = stacksToRun(program, wands);
  const comments = new Set(commentedOut(program, { first, second }));
  const pieces = items.map((item): Piece => {
    return { was: item.span, text: comments.has(item) ? asComments(textOf(item, program)) : undefined };
  });
  const added = [
    ...(first?.kind === 'procedure' ? [first.name.text] : []),
    ...(second ? [`;; second ${oneLine(second, program)}`] : []),
    ...(body === 'microbit' ? [';; body microbit'] : []),
    // With nothing on the table, the command is left to plug in what the program names.
    ...(PORTS.some((port) => ports[port]) ? [`;; ports ${writePorts(ports)}`] : []),
  ];
  const ending = added.join('\n');
  if (ending) pieces.push({ was: undefined, text: ending });
  const spans = items.map(({ span }) => span);
  const { source: text } = rewrite(source, spans, pieces);
  // The table has the last word on the body, whatever the file that the text came from said.
  const stale =
    body === 'microbit' ? [] : scriptLinesIn({ name: '', text }).filter(({ word }) => word === 'body');
  const mended = patched(
    text,
    stale.map(({ span }) => ({ span, text: 'cricket' })),
  );
  // A file that was opened and saved again still has the lines from last time, and only the last of each counts.
  return mended.replace(/^;; (ports |second |body microbit).*(?:\r\n?|\n)+(?=[\s\S]*^;; \1)/gm, '');
}
