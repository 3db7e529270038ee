import { type Compiled, compileToStart } from '../compiler/compile.ts';
import { canHave, type Kit } from '../language/body.ts';
import { devicesNamedIn } from '../language/devices-named.ts';
import { EMPTY_PORTS, PORTS } from '../language/kit.ts';
import { type Diagnostic, isError, type ScriptWord } from '../language/problems.ts';
import { type Program, parseAside, parseProgram } from '../language/program/program.ts';
import { emptySlotsIn, reachOf } from '../language/program/reach.ts';
import { silentRecordings } from '../language/recordings.ts';
import type { Item } from '../language/tree.ts';
import type { Sounds } from '../parts/soundbox/recorded.ts';
import { plugWhatIsNamed } from './auto-ports.ts';
import { type Finding, type Place, readScript, type Script, type Source, scriptLinesIn } from './script.ts';

/** A checked file and, unless it has errors, all that one Cricket needs to run it. */
export interface Prepared {
  readonly source: Source;
  readonly script: Script;
  /** In the order of the text. */
  readonly findings: readonly Finding[];
  readonly load?: Load;
}

export interface Load extends Kit {
  readonly first: Compiled;
  readonly second: Compiled | undefined;
  readonly sourceOf: ReadonlyMap<Program, Source>;
}

export interface ScriptChanges {
  /** Wins over the file's `;;` lines, kind by kind. */
  readonly overrides?: Script;
  /** If given, the file's `;;` lines of any other kind are left out. */
  readonly ownKinds?: readonly ScriptWord[];
}

function isLoose({ kind }: Item): boolean {
  return kind === 'stack';
}

function stacksThatRun({ items }: Program): Item[] {
  return items.filter(({ kind }) => kind === 'stack' || kind === 'when');
}

export function prepare(
  source: Source & Pick<Script, 'invention'> & { readonly sounds?: Sounds },
  { overrides, ownKinds }: ScriptChanges = {},
): Prepared {
  const program = parseProgram(source.text);
  const ownLines = scriptLinesIn(source).filter(({ word }) => ownKinds?.includes(word) ?? true);
  const own = readScript(ownLines);
  const script = { ...(source.invention && { invention: source.invention }), ...own.script, ...overrides };
  const second = script.second && !program.limit ? parseSecond(script.second, program) : undefined;

  const sourceOf = new Map([[program, source]]);
  if (second && script.second) sourceOf.set(second, script.second.source);
  const findings = [...own.findings];
  const add = (diagnostics: readonly Diagnostic[], to: Source): void => {
    for (const { problem, span, fix } of diagnostics) findings.push({ problem, span, fix, source: to });
  };

  for (const [part, partSource] of sourceOf)
    add([...part.diagnostics, ...emptySlotsIn(stacksThatRun(part))], partSource);
  add(emptySlotsIn(reachOf([...sourceOf.keys()].flatMap(stacksThatRun), program).procedures), source);
  add(silentRecordings(program, source.sounds), source);

  const needs = [...sourceOf].flatMap(([part, from]) =>
    devicesNamedIn(part.items, program.vocabulary).map((mention) => ({ ...mention, from })),
  );
  const hasBadPortsLine = ownLines.some((line) => line.word === 'ports') && !script.ports;
  const { body } = script;
  const given = { ...(script.ports ?? EMPTY_PORTS) };
  for (const port of PORTS) if (given[port] && !canHave(body, given[port])) given[port] = null;
  const { ports, misfits } = plugWhatIsNamed(
    script.ports || hasBadPortsLine ? needs.filter(({ device }) => !canHave(body, device)) : needs,
    given,
    body,
  );
  for (const { need, problem } of misfits) add([{ problem, span: need.span }], need.from);

  findings.sort(
    (a, b) => Number(a.source !== source) - Number(b.source !== source) || a.span.start - b.span.start,
  );
  if (findings.some(isError)) return { source, script, findings };
  const first = compileToStart(program.items.filter(isLoose), program);
  const load = {
    body,
    ports,
    first,
    second: second && compileToStart(second.items.filter(isLoose), program, second),
    sourceOf,
  };
  return { source, script, findings, load };
}

/** The Second Wand's stack is there to be run, so a value alone in it is a slip and not a loose block. */
function parseSecond({ source, span }: Place, { vocabulary }: Program): Program {
  const second = parseAside(source.text, span, vocabulary);
  const unused = second.items.flatMap((item): Diagnostic[] => {
    if (item.kind !== 'reporter' || second.diagnostics.some(isError)) return [];
    const { span: at } = item.value;
    return [{ problem: { code: 'unused-value', word: source.text.slice(at.start, at.end) }, span: at }];
  });
  return { ...second, diagnostics: [...second.diagnostics, ...unused] };
}
