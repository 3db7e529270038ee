import { NEW_FORMS } from '../forms.ts';
import { lex } from '../lexer.ts';
import { type Diagnostic, inTextOrder, isError } from '../problems.ts';
import { contains, type Span } from '../span.ts';
import { type AnyNode, childrenOf, type Item, type Name, type Procedure, type When, walk } from '../tree.ts';
import { BUILT_INS } from '../vocabulary.ts';
import type { Program } from './program.ts';

export function proceduresOf({ items }: Program): Map<string, Procedure> {
  // Reversed, so that the first of two with the same name wins, as it does in the vocabulary.
  const procedures = items.filter((item) => item.kind === 'procedure').reverse();
  return new Map(procedures.map((procedure) => [procedure.name.key, procedure]));
}

export function whensOf({ items }: Program): When[] {
  return items.filter((item) => item.kind === 'when');
}

/** Every word in an item that may be one of the program's own, those in broken text included. */
export function namesUsedIn(item: Item, source: string): Name[] {
  if (item.kind === 'array')
    return item.entries.flatMap(({ size }) => (size.kind === 'label' ? size.name : []));
  const names: Name[] = item.kind === 'when' ? [item.keyword] : [];
  walk(item, (node) => {
    if (node.kind === 'broken') for (const token of lex(source, node.span).tokens) names.push(token);
    if (node.kind !== 'call') return;
    names.push(node.name);
    const [first] = node.inputs;
    if (first?.kind === 'label' && node.name.key !== 'make') names.push(first.name);
  });
  return names;
}

/** The keys that a new name must keep clear of. Taking a built-in word that is in use would change those stacks. */
export function namesTakenIn({ items, source, vocabulary }: Program): Set<string> {
  const used = items.flatMap((item) => namesUsedIn(item, source)).map(({ key }) => key);
  const forms = NEW_FORMS.filter((form) => items.some(({ kind }) => kind === form));
  return new Set([...vocabulary.own.keys(), ...used.filter((key) => BUILT_INS.has(key)), ...forms]);
}

export interface Reach {
  /** The procedures that the code calls, directly or through others. */
  readonly procedures: readonly Procedure[];
  /** Every definition that it depends on, of any kind. */
  readonly definitions: readonly Span[];
}

export function reachOf(roots: readonly AnyNode[], program: Program): Reach {
  const all = proceduresOf(program);
  const procedures = new Set<Procedure>();
  const definitions = new Set<Span>();
  const visit = (node: AnyNode): void => {
    const own =
      node.kind === 'call' || node.kind === 'label' ? program.vocabulary.own.get(node.name.key) : undefined;
    if (!own) return;
    definitions.add(own.definedAt);
    const procedure = own.meaning.kind === 'procedure' ? all.get(own.name.key) : undefined;
    if (procedure) procedures.add(procedure);
  };
  for (const root of roots) walk(root, visit);
  // A set's loop also visits what is added meanwhile.
  for (const procedure of procedures) walk(procedure, visit);
  return { procedures: [...procedures], definitions: [...definitions] };
}

const fingerprints = new WeakMap<Item, string>();

/** The text of an item and of all that it uses, to tell later whether that has changed. */
export function fingerprintOf(item: Item, program: Program): string {
  const fingerprint =
    fingerprints.get(item) ??
    [item.span, ...reachOf([item], program).definitions]
      .map(({ start, end }) => program.source.slice(start, end))
      .join('\n');
  fingerprints.set(item, fingerprint);
  return fingerprint;
}

/** An empty slot is an error only in code that is run, so the parser leaves these to whoever runs it. */
export function emptySlotsIn(roots: readonly AnyNode[]): Diagnostic[] {
  const found: Diagnostic[] = [];
  const visit = (node: AnyNode, word: string | undefined): void => {
    if (node.kind === 'slot') found.push({ problem: { code: 'empty-slot', word }, span: node.span });
    const owner =
      node.kind === 'call' ? node.name.text : node.kind === 'chain' ? node.links[0]?.sign.text : word;
    for (const child of childrenOf(node)) visit(child, owner);
  };
  for (const root of roots) visit(root, root.kind === 'when' ? root.keyword.text : undefined);
  return found;
}

/** The errors that keep one item from running. Errors in stacks that it does not use are left out. */
export function blockingErrors(item: Item, program: Program): Diagnostic[] {
  // Leftover text may have no error of its own, when one earlier slip explains both.
  if (item.kind === 'stack' && item.body.every(({ kind }) => kind === 'broken')) {
    const errors = program.diagnostics.filter(isError);
    const own = errors.filter(({ span }) => contains(item.span, span));
    return own.length > 0
      ? own
      : [errors.findLast(({ span }) => span.start < item.span.start) ?? errors[0] ?? []].flat();
  }
  const { procedures, definitions } = reachOf([item], program);
  const spans = [item.span, ...definitions];
  const errors = program.diagnostics.filter(
    (diagnostic) => isError(diagnostic) && spans.some((span) => contains(span, diagnostic.span)),
  );
  return inTextOrder([...errors, ...emptySlotsIn([...new Set([item, ...procedures])])]);
}
