import { MOST_ERRORS_WITH_SUGGESTIONS, nearest } from './nearest.ts';
import { warnOfUnclearOrder } from './order-warnings.ts';
import type { Diagnostic, Fix, Problem } from './problems.ts';
import type { Patch } from './rewrite.ts';
import { cover, type Lines, type Span } from './span.ts';
import { type AnyNode, type Call, childrenOf, type Item, type Name } from './tree.ts';
import type { Vocabulary } from './vocabulary.ts';

export interface CheckContext {
  readonly source: string;
  readonly lines: Lines;
  readonly vocabulary: Vocabulary;
}

/** Finds what the grammar alone cannot: words and locals used where they mean nothing. */
export function checkItem(item: Item, context: CheckContext): Diagnostic[] {
  return new Checker(item, context).diagnostics;
}

type Place = 'procedure' | 'loose' | 'launch';

class Checker {
  readonly diagnostics: Diagnostic[] = [];
  /** A local can be used from its `let` to the end of the procedure. */
  private readonly declared = new Map<string, string>();
  /** Locals of the lists that are open here. Two branches may each `let` the same name. */
  private readonly openLists: Map<string, Name>[] = [new Map()];
  /** Names whose `let` was already an error. */
  private readonly excused = new Set<string>();
  /** Each is reported once, and the fix for that also mends its later uses. */
  private readonly unknown = new Map<string, { meant: string | undefined; patches: Patch[] }>();

  constructor(
    item: Item,
    private readonly context: CheckContext,
  ) {
    if (item.kind === 'procedure') for (const parameter of item.parameters) this.declare(parameter);
    this.visit(item, item.kind === 'procedure' ? 'procedure' : 'loose');
  }

  private visit(node: AnyNode, place: Place): void {
    const warning = warnOfUnclearOrder(node, this.context.source, this.context.vocabulary);
    if (warning) this.diagnostics.push(warning);

    if (node.kind === 'call') {
      this.call(node, place);
    } else if (node.kind === 'local') {
      this.useLocal(node.name, place);
    } else if (node.kind === 'let') {
      const { start } = node.span;
      const isAllowed = this.needProcedure('let', { start, end: start + 'let'.length }, place);
      for (const { name, value } of node.bindings) {
        this.visit(value, place);
        if (isAllowed) this.declare(name);
        else this.excused.add(name.key);
      }
    } else {
      for (const child of childrenOf(node)) this.visit(child, place);
    }
  }

  private call({ name, inputs, lists }: Call, place: Place): void {
    const word = this.context.vocabulary.builtInWord(name.key)?.name;
    // One that stands where it should has become an item.
    if (word === 'when') this.report({ code: 'misplaced-when', word: name.text }, name.span);
    if (word === 'output') this.needProcedure(name.text, name.span, place);
    for (const input of inputs) {
      if (input.kind !== 'label') this.visit(input, place);
      else if (word === 'make') this.useLocal(input.name, place, name);
      else this.useArray(input.name);
    }
    for (const list of lists) {
      this.openLists.push(new Map());
      for (const statement of list) this.visit(statement, word === 'launch' ? 'launch' : place);
      this.openLists.pop();
    }
  }

  private declare(name: Name): void {
    const earlier = this.openLists.map((locals) => locals.get(name.key)).find(Boolean);
    if (earlier) {
      const line = this.context.lines.numberAt(earlier.span.start);
      this.report({ code: 'defined-twice', word: name.text, line }, name.span);
    }
    this.openLists.at(-1)?.set(name.key, earlier ?? name);
    this.declared.set(name.key, name.text);
  }

  /** `make` is given if the local is being changed, and not read. */
  private useLocal({ key, text, span }: Name, place: Place, make?: Name): void {
    const word = (make ? '"' : ':') + text;
    if (this.declared.has(key)) {
      if (place === 'launch') this.report({ code: 'not-in-launch', word }, span);
      return;
    }
    if (this.excused.has(key)) return;
    const earlier = this.unknown.get(key);
    const meant = earlier ? earlier.meant : this.localLike(key, place);
    const patch = meant ? { span, text: word.charAt(0) + meant } : this.asGlobal({ key, text, span }, make);
    if (earlier) {
      if (patch) earlier.patches.push(patch);
      return;
    }
    const also: Patch[] = [];
    this.unknown.set(key, { meant, patches: also });
    this.report({ code: 'unknown-local', word, suggestion: patch?.text }, span, patch && { ...patch, also });
  }

  private localLike(key: string, place: Place): string | undefined {
    const isWorthIt = place === 'procedure' && this.unknown.size < MOST_ERRORS_WITH_SUGGESTIONS;
    if (!isWorthIt || this.context.vocabulary.meaningOf(key)?.kind === 'variable') return undefined;
    const locals = Array.from(this.declared.keys(), (local) => `:${local}`);
    const best = nearest(`:${key}`, locals);
    return best && this.declared.get(best.slice(1));
  }

  /** `:score` and `make "score`, written as a variable's words. */
  private asGlobal({ key, text, span }: Name, make: Name | undefined): Patch | undefined {
    const kind = this.context.vocabulary.meaningOf(key)?.kind;
    if (make) return kind === 'variable' ? { span: cover(make.span, span), text: `set${text}` } : undefined;
    return kind === 'variable' || kind === 'constant' ? { span, text } : undefined;
  }

  private useArray({ key, text, span }: Name): void {
    if (this.context.vocabulary.meaningOf(key)?.kind !== 'array')
      this.report({ code: 'not-an-array', word: text }, span);
  }

  private needProcedure(word: string, span: Span, place: Place): boolean {
    if (place !== 'procedure')
      this.report({ code: place === 'launch' ? 'not-in-launch' : 'outside-procedure', word }, span);
    return place === 'procedure';
  }

  private report(problem: Problem, span: Span, fix?: Fix): void {
    this.diagnostics.push({ problem, span, fix });
  }
}
