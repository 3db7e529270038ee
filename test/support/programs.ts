import { compile } from '../../src/compiler/compile.ts';
import type { Image } from '../../src/compiler/image.ts';
import { lex } from '../../src/language/lexer.ts';
import { explain } from '../../src/language/messages.ts';
import type { Diagnostic } from '../../src/language/problems.ts';
import { parseProgram } from '../../src/language/program/program.ts';
import { mended as withFix } from '../../src/language/rewrite.ts';
import { Lines } from '../../src/language/span.ts';
import { english } from '../../src/messages/english.ts';
import { prepare } from '../../src/scenario/prepare.ts';
import type { Finding } from '../../src/scenario/script.ts';
import { Simulation } from '../../src/scenario/simulation.ts';
import { traceLine } from '../../src/scenario/trace.ts';

export interface Outcome {
  readonly trace: string[];
  /** Errors and warnings, from before the run and during it. */
  readonly findings: Finding[];
}

/** Runs one Cricket for each text, named by its key. */
export function runRoom(texts: Readonly<Record<string, string>>): Outcome {
  const prepared = Object.entries(texts).map(([name, text]) => prepare({ name, text }));
  const findings = prepared.flatMap((file) => file.findings);
  const trace: string[] = [];
  const participants = prepared.flatMap(({ source, script, load }) =>
    load ? [{ name: source.name, script, load }] : [],
  );
  if (participants.length === prepared.length) {
    new Simulation(participants, {
      event: (event) => trace.push(traceLine(event)),
      finding: (finding) => findings.push(finding),
    }).runToEnd();
  }
  return { trace, findings };
}

export function run(text: string): Outcome {
  return runRoom({ program: text });
}

export function commentsOf(text: string): string[] {
  return lex(text)
    .comments.map((comment) => comment.text)
    .sort();
}

export function codesOf(diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics.map(({ problem }) => problem.code);
}

/** Each error and warning as `LINE:COLUMN message`. */
export function messagesOf(text: string): string[] {
  return run(text).findings.map(({ span, problem }) => {
    const { line, column } = new Lines(text).positionAt(span.start);
    return `${line}:${column} ${explain(problem, english)}`;
  });
}

/** The text after its first fix has been taken. */
export function mended(text: string): string {
  const fix = parseProgram(text).diagnostics[0]?.fix;
  if (!fix) throw new Error(`No fix is offered for: ${text}`);
  return withFix(text, fix);
}

/** The loose stacks and reporters of a text, compiled. */
export function imageOf(text: string): Image {
  const program = parseProgram(text);
  return compile(program.items, program).image;
}

/** The same for programs that differ only in their names and comments, and so run alike. */
export function codeOf(text: string): string {
  const image = imageOf(text);
  return [image, ...(image.whens ?? [])].map(({ bytes }) => bytes).join(' ');
}
